import { FluentProvider, makeStyles } from "@fluentui/react-components";
import { useSyncExternalStore, type ReactNode } from "react";
import { officeBackground } from "../excel/host";
import { DARK_THEME, isDark, LIGHT_THEME } from "../theme";

const useStyles = makeStyles({
  root: { height: "100vh", display: "flex", flexDirection: "column", overflowWrap: "anywhere" },
});

const darkScheme = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

/** Excel raises no event for a new theme, so the pane looks again whenever the user comes back to it. */
function subscribe(listener: () => void): () => void {
  const query = darkScheme();
  query.addEventListener("change", listener);
  window.addEventListener("focus", listener);
  return () => {
    query.removeEventListener("change", listener);
    window.removeEventListener("focus", listener);
  };
}

function wantsDark(): boolean {
  const background = officeBackground();
  return background ? isDark(background) : darkScheme().matches;
}

export function Themed({ children }: { children: ReactNode }): ReactNode {
  const dark = useSyncExternalStore(subscribe, wantsDark);
  return (
    <FluentProvider
      theme={dark ? DARK_THEME : LIGHT_THEME}
      className={useStyles().root}
      style={{ colorScheme: dark ? "dark" : "light" }}
    >
      {children}
    </FluentProvider>
  );
}
