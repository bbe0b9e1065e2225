import { Link } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";

const MORE_AT_ONCE = 50;

interface Props<Item> {
  items: readonly Item[];
  first: number;
  children(shown: readonly Item[]): ReactNode;
}

/** Shows the first few of what may be thousands, and more on request. */
export function Paged<Item>({ items, first, children }: Props<Item>): ReactNode {
  const [count, setCount] = useState(first);
  const rest = items.length - count;
  return (
    <>
      {children(items.slice(0, count))}
      {rest > 0 && (
        <Link as="button" onClick={() => setCount(count + MORE_AT_ONCE)}>
          Show {rest > MORE_AT_ONCE ? `${MORE_AT_ONCE} of ${rest.toLocaleString()}` : rest} more
        </Link>
      )}
    </>
  );
}
