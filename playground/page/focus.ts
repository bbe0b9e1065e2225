/** The grid keeps Tab for itself, so as in Excel F6 moves between it and the task pane. */
export function switchFocusOnF6(pane: HTMLIFrameElement): void {
  let lastInGrid: HTMLElement | undefined;

  function onF6(page: Window, move: () => void): void {
    const listener = (event: KeyboardEvent): void => {
      if (event.key !== "F6") return;
      event.preventDefault();
      move();
    };
    page.addEventListener("keydown", listener, { capture: true });
  }

  onF6(window, () => {
    lastInGrid = document.activeElement as HTMLElement;
    pane.focus();
  });
  pane.addEventListener("load", () => onF6(pane.contentWindow!, () => lastInGrid?.focus()));
}
