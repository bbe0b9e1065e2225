/**
 * Lets the page handle clicks and Excel's messages, then throws if the signal has been aborted. It uses a message
 * because timers slow to one a second while the task pane is hidden.
 */
export async function pause(signal?: AbortSignal): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
  if (signal?.aborted) throw cancellation();
}

export function cancellation(): DOMException {
  return new DOMException("The solve was cancelled.", "AbortError");
}
