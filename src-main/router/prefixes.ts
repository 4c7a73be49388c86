import { HOST_LENGTH, subnetOf, type Prefix } from '../model/address.ts';

/** A prefix's number in a run. It is only a short way to write the prefix, and tells a router nothing. */
export type PrefixId = number;

/** Numbers the prefixes of a run, so that tables can be arrays and messages small. */
export class PrefixIndex {
  private readonly all: Prefix[] = [];
  /** By length, then by address as a signed number, which a map holds without boxing it. */
  private readonly byLength = Array.from(
    { length: HOST_LENGTH + 1 },
    () => new Map<number, PrefixId>(),
  );
  /** Those in use, the longest first. */
  private readonly lengths: number[] = [];

  get count(): number {
    return this.all.length;
  }

  at(id: PrefixId): Prefix {
    return this.all[id];
  }

  /** Host bits are dropped. It adds a prefix that is new, so what only looks at a run uses `find`. */
  idOf(given: Prefix): PrefixId {
    const known = this.find(given);
    if (known !== undefined) return known;
    const prefix = Object.freeze(subnetOf(given));
    const ids = this.byLength[prefix.length];
    if (ids.size === 0) {
      this.lengths.push(prefix.length);
      this.lengths.sort((a, b) => b - a);
    }
    ids.set(prefix.address | 0, this.all.length);
    return this.all.push(prefix) - 1;
  }

  find({ address, length }: Prefix): PrefixId | undefined {
    return this.byLength[length].get(masked(address, length));
  }

  /** The prefixes that contain an address, the longest first. */
  covering(address: number): PrefixId[] {
    const ids: PrefixId[] = [];
    for (const length of this.lengths) {
      const id = this.byLength[length].get(masked(address, length));
      if (id !== undefined) ids.push(id);
    }
    return ids;
  }
}

function masked(address: number, length: number): number {
  return length === 0 ? 0 : address & (-1 << (HOST_LENGTH - length));
}
