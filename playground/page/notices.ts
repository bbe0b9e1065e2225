/** Messages above the grid, which stay until they are dismissed. */

export function element<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function showNotice(text: string, kind: "news" | "error" = "news"): void {
  const notices = element("notices");
  if ([...notices.querySelectorAll("span")].some(({ textContent }) => textContent === text)) return;
  const notice = Object.assign(document.createElement("div"), { className: `notice ${kind}` });
  const words = Object.assign(document.createElement("span"), { textContent: text });
  const dismiss = Object.assign(document.createElement("button"), { type: "button", textContent: "Dismiss" });
  dismiss.addEventListener("click", () => notice.remove());
  notice.append(words, dismiss);
  notices.append(notice);
}

export function showError(error: unknown): void {
  showNotice(error instanceof Error ? error.message : String(error), "error");
}
