import type { Flight } from '../../../src-main/app/runs/live-run.ts';
import { linkOf } from '../../../src-main/graph/direction.ts';
import type { MapMessage } from '../../map/types.ts';

/** A message crosses a link in milliseconds. It is drawn no quicker than this, so it can be seen. */
const QUICKEST_CROSSING_MS = 350;
const MAX_SHOWN = 400;
/** Keeps a message that has just left, or is just arriving, from under its router. */
const CLEARANCE = 0.08;

/** The control messages that the map is showing. */
export class Flights {
  private readonly shown = new Map<number, { flight: Flight; seenMs: number }>();

  add(flights: readonly Flight[], nowMs: number): void {
    for (const flight of flights) {
      if (this.shown.size >= MAX_SHOWN) return;

      this.shown.set(flight.serial, {
        flight,
        seenMs: this.shown.get(flight.serial)?.seenMs ?? nowMs,
      });
    }
  }

  clear(): void {
    this.shown.clear();
  }

  /**
   * Where each is at simulated time `at`, and whether any has yet to catch up with that. Of those
   * that have in truth arrived, one a direction stands for them all.
   */
  positions(
    at: number,
    nowMs: number,
    linkUp: (link: number) => boolean,
  ): { messages: MapMessage[]; catchingUp: boolean } {
    const messages: MapMessage[] = [];
    const trailing = new Set<number>();
    let catchingUp = false;
    for (const [serial, { flight, seenMs }] of this.shown) {
      const { dir, sentAt, arrivesAt, routine } = flight;
      const real = at >= arrivesAt ? 1 : (at - sentAt) / (arrivesAt - sentAt);
      const progress = Math.min(real, Math.max(0, nowMs - seenMs) / QUICKEST_CROSSING_MS);
      const overtaken = real === 1 && trailing.has(dir);
      if (progress >= 1 || progress < 0 || overtaken || !linkUp(linkOf(dir))) {
        this.shown.delete(serial);
        continue;
      }
      if (real === 1) trailing.add(dir);
      catchingUp ||= progress < real;
      messages.push({ dir, routine, progress: CLEARANCE + progress * (1 - 2 * CLEARANCE) });
    }
    return { messages, catchingUp };
  }
}
