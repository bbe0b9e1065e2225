/** A seeded stream of draws: a Weyl sequence through MurmurHash3's finaliser. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = mix(seed + 1);
  }

  /** From 0 up to, not including, 1. */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return mix(this.state) / 2 ** 32;
  }

  /** Both ends included. */
  integer(least: number, most: number): number {
    return least + Math.floor((most - least + 1) * this.fraction());
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.integer(0, items.length - 1)];
  }

  /** Different indices below `size`. With an exponent of 2, the first 1% of them get 10% of the draws. */
  sample(count: number, size: number, exponent = 1): number[] {
    const indices = new Set<number>();
    while (indices.size < Math.min(count, size)) indices.add(Math.floor(this.fraction() ** exponent * size));
    return Array.from(indices);
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return this.sample(items.length, items.length).map((index) => items[index]);
  }
}

function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

export function listOf<Item>(length: number, make: (index: number) => Item): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < length; index++) items.push(make(index));
  return items;
}
