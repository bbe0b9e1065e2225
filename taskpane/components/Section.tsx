/** The parts that a page is made of. */

import { Body1Strong, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";

const useStyles = makeStyles({
  stack: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: "8px" },
  heading: { margin: 0 },
  hint: { margin: 0, color: tokens.colorNeutralForeground3 },
  summary: {
    display: "flex",
    alignItems: "center",
    columnGap: "4px",
    minHeight: "24px",
    cursor: "pointer",
    fontWeight: tokens.fontWeightSemibold,
    "::-webkit-details-marker": { display: "none" },
  },
  turned: { transform: "rotate(90deg)" },
  opened: { paddingTop: "8px" },
});

export function Stack({ children }: { children: ReactNode }): ReactNode {
  return <div className={useStyles().stack}>{children}</div>;
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <section className={styles.stack} aria-label={title}>
      <Body1Strong as="h2" className={styles.heading}>
        {title}
      </Body1Strong>
      {children}
    </section>
  );
}

export function Hint({ children }: { children: ReactNode }): ReactNode {
  return (
    <Caption1 as="p" block className={useStyles().hint}>
      {children}
    </Caption1>
  );
}

/** Its children are not made until it is opened. */
export function Disclosure(props: { title: string; startOpen?: boolean; children: ReactNode }): ReactNode {
  const styles = useStyles();
  const [open, setOpen] = useState(props.startOpen ?? false);
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className={styles.summary}>
        <ChevronRight16Regular className={open ? styles.turned : undefined} />
        {props.title}
      </summary>
      {open && (
        <div className={styles.opened}>
          <Stack>{props.children}</Stack>
        </div>
      )}
    </details>
  );
}
