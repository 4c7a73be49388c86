/** Things that fall due at known times, as a binary heap. Those due at one time come in any order. */
export class DueQueue<T> {
  private readonly entries: { at: number; item: T }[] = [];

  /** Infinity when it is empty. */
  get nextAt(): number {
    return this.entries[0]?.at ?? Infinity;
  }

  get next(): T | undefined {
    return this.entries[0]?.item;
  }

  get items(): T[] {
    return this.entries.map(({ item }) => item);
  }

  add(at: number, item: T): void {
    const { entries } = this;
    let place = entries.length;
    for (; place > 0 && entries[(place - 1) >> 1].at > at; place = (place - 1) >> 1) {
      entries[place] = entries[(place - 1) >> 1];
    }
    entries[place] = { at, item };
  }

  removeNext(): void {
    const { entries } = this;
    const last = entries.pop();
    if (!last || entries.length === 0) return;
    let place = 0;
    for (let child = 1; child < entries.length; child = 2 * place + 1) {
      if (child + 1 < entries.length && entries[child + 1].at < entries[child].at) child++;
      if (entries[child].at >= last.at) break;
      entries[place] = entries[child];
      place = child;
    }
    entries[place] = last;
  }

  /** Removes and returns all that are due by `now`. */
  takeDue(now: number): T[] {
    const due: T[] = [];
    for (; this.entries.length > 0 && this.nextAt <= now; this.removeNext()) {
      due.push(this.entries[0].item);
    }
    return due;
  }
}
