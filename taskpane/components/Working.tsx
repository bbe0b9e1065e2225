import { Button, Caption1, makeStyles, ProgressBar } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  root: { display: "flex", alignItems: "center", columnGap: "12px" },
  progress: { flexGrow: 1, display: "grid", rowGap: "4px" },
});

interface Props {
  task: string;
  fraction?: number;
  onCancel?(): void;
}

export function Working({ task, fraction, onCancel }: Props): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.root}>
      <div className={styles.progress}>
        <Caption1 role="status">{task}…</Caption1>
        <ProgressBar aria-label={task} value={fraction || undefined} thickness="large" />
      </div>
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}
