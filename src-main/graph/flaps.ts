import { DueQueue } from './due-queue.ts';

interface Flap {
  link: number;
  start: number;
  period: number;
  until: number;
  /** How many half periods have begun. The link is down in the first half of each period. */
  begun: number;
}

/** The flaps that are running. Several may overlap on one link, which is down while any says so. */
export class Flaps {
  private readonly queue = new DueQueue<Flap>();
  private readonly byLink = new Map<number, Set<Flap>>();
  /** By link: how many of its flaps are in their down half. */
  private readonly holding: Int32Array;

  constructor(linkCount: number) {
    this.holding = new Int32Array(linkCount);
  }

  /** When a flap next turns or ends; Infinity if none is running. */
  get nextAt(): number {
    return this.queue.nextAt;
  }

  runningOn(link: number): boolean {
    return (this.byLink.get(link)?.size ?? 0) > 0;
  }

  holdsDown(link: number): boolean {
    return this.holding[link] > 0;
  }

  start(link: number, start: number, period: number, until: number): void {
    const flap = { link, start, period, until, begun: 1 };
    this.byLink.set(link, (this.byLink.get(link) ?? new Set<Flap>()).add(flap));
    this.holding[link]++;
    this.queue.add(nextTurnAt(flap), flap);
  }

  stop(link: number): void {
    this.byLink.delete(link);
    this.holding[link] = 0;
    this.dropStopped();
  }

  /** Brings every flap up to `now`, however many turns that is, and returns the links concerned. */
  advance(now: number): number[] {
    const due = this.queue.takeDue(now).filter((flap) => this.isRunning(flap));
    for (const flap of due) {
      this.holding[flap.link] -= flap.begun % 2;
      if (flap.until <= now) {
        this.byLink.get(flap.link)?.delete(flap);
        continue;
      }
      // The quotient may be rounded either way, so the last turns are counted one by one.
      flap.begun = Math.max(flap.begun, Math.floor((2 * (now - flap.start)) / flap.period) - 1);
      while (nextTurnAt(flap) <= now) flap.begun++;
      this.holding[flap.link] += flap.begun % 2;
      this.queue.add(nextTurnAt(flap), flap);
    }
    this.dropStopped();
    return due.map(({ link }) => link);
  }

  private isRunning(flap: Flap): boolean {
    return this.byLink.get(flap.link)?.has(flap) ?? false;
  }

  private dropStopped(): void {
    const { queue } = this;
    while (queue.next && !this.isRunning(queue.next)) queue.removeNext();
  }
}

function nextTurnAt(flap: Flap): number {
  return Math.min(flap.until, flap.start + (flap.begun * flap.period) / 2);
}
