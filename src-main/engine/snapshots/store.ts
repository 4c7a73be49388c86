import type { Image } from './format.ts';
import { pack } from './pack.ts';
import { unpack } from './unpack.ts';

/** A snapshot only refers to a string or a frozen object, which is there with or without it. */
const REFERENCE_BYTES = 8;

export interface Snapshot<Label> {
  readonly label: Label;
  /** What it takes to get here from the snapshot before, in any one unit. */
  readonly work: number;
  readonly image: Image;
}

/**
 * Snapshots of one graph of objects as it changes. Past its budget it drops the snapshot that is
 * least missed, so the work between those that are left stays even. The first and the latest are
 * kept whatever their size.
 */
export class SnapshotStore<Roots extends Record<string, object>, Label> {
  /** The most work that thinning has left between two snapshots. Closer ones would not last. */
  thinnedToWork = 0;

  private readonly shared: readonly object[];
  private readonly budgetBytes: number;
  private list: Snapshot<Label>[] = [];

  /** `shared` are the objects that never change. Snapshots refer to them, and do not copy them. */
  constructor(shared: readonly object[], budgetBytes: number) {
    this.shared = shared;
    this.budgetBytes = budgetBytes;
  }

  /** In the order taken. */
  get snapshots(): readonly Snapshot<Label>[] {
    return this.list;
  }

  get bytes(): number {
    return this.list.reduce((sum, { image }) => sum + sizeOf(image), 0);
  }

  take(roots: Roots, label: Label, work: number): void {
    this.list.push({ label, work, image: pack(roots, this.shared) });
    while (this.list.length > 2 && this.bytes > this.budgetBytes) this.thin();
  }

  /** A new copy of some of the roots. References to the others become undefined. */
  restore<Name extends keyof Roots & string>(index: number, names: Name[]): Pick<Roots, Name> {
    return unpack<Roots, Name>(this.list[index].image, names, this.shared);
  }

  /** A store for a copy that goes its own way from a snapshot. It shares those up to there. */
  fork(index: number): SnapshotStore<Roots, Label> {
    const fork = new SnapshotStore<Roots, Label>(this.shared, this.budgetBytes);
    fork.list = this.list.slice(0, index + 1);
    return fork;
  }

  private thin(): void {
    const { list } = this;
    const gapWithout = (index: number): number => list[index].work + list[index + 1].work;
    let dropped = 1;
    for (let index = 2; index < list.length - 1; index++) {
      if (gapWithout(index) < gapWithout(dropped)) dropped = index;
    }
    const work = gapWithout(dropped);
    list.splice(dropped, 2, { ...list[dropped + 1], work });
    this.thinnedToWork = Math.max(this.thinnedToWork, work);
  }
}

function sizeOf({ bytes, starts, constants }: Image): number {
  return bytes.length + starts.byteLength + REFERENCE_BYTES * constants.length;
}
