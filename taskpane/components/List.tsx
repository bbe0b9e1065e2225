import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Hint } from "./Section";
import { Paged } from "./Paged";

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  item: { padding: "6px 0", ":not(:last-child)": { borderBottom: `1px solid ${tokens.colorNeutralStroke3}` } },
  line: { display: "flex", justifyContent: "space-between", columnGap: "12px" },
  figure: { flexShrink: 0, maxWidth: "60%", textAlign: "end", fontWeight: tokens.fontWeightSemibold },
});

export interface ListItem {
  name: ReactNode;
  figure?: ReactNode;
  detail?: ReactNode;
}

/** Names with a figure beside each, and perhaps a line beneath. */
export function List({ items, first = 6 }: { items: readonly ListItem[]; first?: number }): ReactNode {
  const styles = useStyles();
  return (
    <Paged items={items} first={first}>
      {(shown) => (
        <ul className={styles.list}>
          {shown.map(({ name, figure, detail }, index) => (
            <li key={index} className={styles.item}>
              <div className={styles.line}>
                <span>{name}</span>
                <span className={styles.figure}>{figure}</span>
              </div>
              {detail && <Hint>{detail}</Hint>}
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
