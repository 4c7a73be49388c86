/**
 * A seeded stream of chance (sfc32). Each source of chance names its own stream, so that drawing
 * more from one never shifts another.
 */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number, stream: string) {
    const key = `${seed}/${stream}`;
    for (let word = 0; word < 4; word++) {
      let hash = 0x811c9dc5 ^ Math.imul(word + 1, 0x9e3779b9);
      for (let index = 0; index < key.length; index++) {
        hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
        hash ^= hash >>> 15;
      }
      this.state[word] = hash;
    }
    for (let round = 0; round < 16; round++) this.next();
  }

  /** Uniform on the open interval (0, 1). */
  next(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return ((result >>> 0) + 0.5) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** A whole number from 0 up to, but not including, `count`. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  exponential(mean: number): number {
    return -mean * Math.log(this.next());
  }
}
