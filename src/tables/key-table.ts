const foldCase = (code: number): number => (code >= 65 && code <= 90 ? code + 32 : code);

/**
 * Finds keys in a growing list. Unlike a Map, it looks up a part of a text, in any ASCII case, without making a string
 * of it, and it is several times as fast to fill with 100,000 new names.
 */
export class KeyTable {
  /** Open addressing: each slot holds 1 + an index into `keys`, or 0. */
  private slots: Int32Array;

  constructor(
    private readonly keys: readonly string[],
    expected = 8,
  ) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * expected + 2)));
  }

  find(text: string, start = 0, end = text.length): number | undefined {
    const entry = this.slots[this.slotOf(text, start, end)];
    return entry > 0 ? entry - 1 : undefined;
  }

  /** The index of an earlier key like this. If there is none, the caller must append the key to `keys` next. */
  claim(key: string): number | undefined {
    const { keys } = this;
    if (2 * keys.length >= this.slots.length) {
      this.slots = new Int32Array(8 * this.slots.length);
      keys.forEach((each, index) => (this.slots[this.slotOf(each, 0, each.length)] = index + 1));
    }
    const slot = this.slotOf(key, 0, key.length);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    this.slots[slot] = keys.length + 1;
    return undefined;
  }

  private slotOf(text: string, start: number, end: number): number {
    const { slots, keys } = this;
    // FNV-1a.
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ foldCase(text.charCodeAt(at)), 0x01000193);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      slot &= slots.length - 1;
      if (slots[slot] === 0) return slot;
      const key = keys[slots[slot] - 1];
      if (key.length !== end - start) continue;
      let at = 0;
      while (at < key.length && foldCase(key.charCodeAt(at)) === foldCase(text.charCodeAt(start + at))) at++;
      if (at === key.length) return slot;
    }
  }
}
