import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useEffect, useRef, type ReactNode } from "react";
import type { Action } from "../hooks/use-action";
import { Confirm } from "./Confirm";
import { Notice } from "./Notice";

const useStyles = makeStyles({
  root: { flexGrow: 1, minHeight: 0, display: "flex", flexDirection: "column" },
  body: {
    flexGrow: 1,
    overflowY: "auto",
    position: "relative",
    padding: "12px 16px 20px",
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gridAutoRows: "max-content",
    rowGap: "16px",
  },
  title: { ...typographyStyles.subtitle1, margin: 0, outlineStyle: "none" },
  footer: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    rowGap: "8px",
    padding: "10px 16px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    ":empty": { display: "none" },
  },
  buttons: { display: "flex", justifyContent: "flex-end", flexWrap: "wrap", gap: "8px" },
});

interface Props {
  title: string;
  /** A line right under the title. */
  subtitle?: ReactNode;
  children: ReactNode;
  buttons?: ReactNode;
  /** Shown above the buttons. */
  message?: ReactNode;
  /** Its question or its failure shows above the buttons, where it is never scrolled out of sight. */
  action?: Action;
  /** Whether what the page shows is about to change. */
  busy?: boolean;
}

export function Page({ title, subtitle, children, buttons, message, action, busy = false }: Props): ReactNode {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // A page that opens because a cell was selected leaves the keyboard with the sheet.
    if (document.hasFocus()) heading.current?.focus();
  }, []);
  return (
    <main className={styles.root} aria-busy={busy || (action?.busy && !action.question)}>
      <div className={styles.body}>
        <div>
          <h1 ref={heading} tabIndex={-1} className={styles.title}>
            {title}
          </h1>
          {subtitle}
        </div>
        {children}
      </div>
      <div className={styles.footer}>
        {message}
        {action?.error && <Notice intent="error">{action.error}</Notice>}
        {action?.question && <Confirm {...action.question} />}
        {buttons && <div className={styles.buttons}>{buttons}</div>}
      </div>
    </main>
  );
}
