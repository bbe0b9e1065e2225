/** The standard streams. */
export interface Terminal {
  input(): AsyncIterable<Uint8Array> & { isTTY?: boolean };
  print(text: string): void;
  warn(text: string): void;
}
