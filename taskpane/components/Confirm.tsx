import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type ReactNode } from "react";
import type { Question } from "../hooks/use-action";
import { Notice } from "./Notice";

/** Takes the focus to the answer that loses nothing, and gives it back afterwards. */
export function Confirm({ text, agree, answer }: Question): ReactNode {
  const refuse = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const before = document.activeElement as HTMLElement | null;
    refuse.current?.focus();
    return () => before?.focus();
  }, []);
  return (
    <div role="alertdialog" aria-label={text} onKeyDown={({ key }) => key === "Escape" && answer(false)}>
      <Notice
        intent="warning"
        actions={
          <>
            <Button onClick={() => answer(true)}>{agree}</Button>
            <Button ref={refuse} onClick={() => answer(false)}>
              Cancel
            </Button>
          </>
        }
      >
        {text}
      </Notice>
    </div>
  );
}
