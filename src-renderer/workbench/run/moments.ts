// Finding one's way in a recording: what held at a moment, and where the next thing happens.
import type { Frame } from '../../../src-main/engine/frame.ts';
import { settingsSetBy, type NetworkEvent } from '../../../src-main/model/events.ts';
import { stateAt, type NetworkState } from '../../../src-main/graph/network-state.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import type { ParameterValues } from '../../../src-main/model/parameters.ts';

const MIN_ZOOM_SECONDS = 0.02;

type Timed = { readonly at: number };

/** How many of some things, in time order, have happened by `at`. */
export function countBy(items: readonly Timed[], at: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].at <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function latestBy<T extends Timed>(items: readonly T[], at: number): T | undefined {
  return items[countBy(items, at) - 1];
}

export function nextAfter<T extends Timed>(items: readonly T[], at: number): T | undefined {
  return items[countBy(items, at)];
}

export function lastBefore<T extends Timed>(items: readonly T[], at: number): T | undefined {
  return items.findLast((item) => item.at < at);
}

/** The frames of a recording, with one more in its place if they have none for that moment. */
export function withFrame(frames: readonly Frame[], frame: Frame | undefined): readonly Frame[] {
  if (!frame || latestBy(frames, frame.at)?.at === frame.at) return frames;
  return frames.toSpliced(countBy(frames, frame.at), 0, frame);
}

/** A stretch of time made longer or shorter around a moment. Undefined once it is the whole run. */
export function zoomedAround(
  [from, to]: readonly [number, number],
  at: number,
  factor: number,
  end: number,
): [number, number] | undefined {
  const seconds = Math.max(MIN_ZOOM_SECONDS, (to - from) * factor);
  if (seconds >= end) return undefined;
  const start = Math.max(0, Math.min(end - seconds, at - ((at - from) / (to - from)) * seconds));
  return [start, start + seconds];
}

/** What is lost because routers' tables are wrong, and not because of load or bad links. */
export function routingLossBps({ lost }: Frame): number {
  return lost.deadLink + lost.noRoute + lost.loop;
}

export function parametersAfter(
  initial: Readonly<ParameterValues>,
  events: readonly NetworkEvent[],
): ParameterValues {
  const set = Object.entries(Object.assign({}, ...events.map(settingsSetBy)));
  return {
    ...initial,
    ...Object.fromEntries(set.filter(([, value]) => value !== null)),
  } as ParameterValues;
}

/** The network's condition at any moment. It is the same object for as long as nothing changes. */
export class StateCache {
  private readonly network: Network;
  private held:
    | { state: NetworkState; actions: readonly NetworkEvent[]; from: number; until: number }
    | undefined;

  constructor(network: Network) {
    this.network = network;
  }

  at(at: number, actions: readonly NetworkEvent[]): NetworkState {
    const { held } = this;
    if (held?.actions === actions && at >= held.from && at < held.until) return held.state;
    const state = stateAt(this.network, at, actions);
    let [from, until] = [0, state.nextChangeAt()];
    for (const event of [...this.network.scenario.events, ...actions]) {
      if (event.at > at) until = Math.min(until, event.at);
      else from = Math.max(from, Math.min(at, lastChangeOf(event)));
    }
    this.held = { state, actions, from, until };
    return state;
  }
}

function lastChangeOf(event: NetworkEvent): number {
  if (event.type === 'link-flap') return Math.max(event.at, event.until);
  return event.at + (event.type === 'demand-scale' ? (event.over ?? 0) : 0);
}

export const SLOW_SPEED = 0.1;
const MAX_SLOW_SECONDS = 1;

/** Whether a recording is at a moment when routing is still mending after an event. */
export function converging(
  frames: readonly Frame[],
  events: readonly Timed[],
  at: number,
): boolean {
  const [frame, event] = [latestBy(frames, at), latestBy(events, at)];
  if (!frame || !event || at - event.at >= MAX_SLOW_SECONDS) return false;
  return frame.loops > 0 || routingLossBps(frame) > 0;
}
