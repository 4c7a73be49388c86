import { bothDirs, linkOf, type Dir } from '../graph/direction.ts';
import { DownCause, type NetworkState } from '../graph/network-state.ts';
import { DEFAULT_DETECTION_SECONDS } from '../model/scenario.ts';
import type { Channels } from './channels.ts';
import type { Clock, Recipient } from './clock.ts';

const CONFIGURED_DOWN = DownCause.shut | DownCause.standby;

export interface DetectionListener {
  /** A link is up, or down. `dirs` are those of the ends that find it so. They may have known already. */
  detected(link: number, up: boolean, dirs: readonly Dir[]): void;
  /** The same for one end of a link that gives no loss of signal. */
  endDetected(dir: Dir, up: boolean): void;
}

interface Change {
  /** Of a whole link, or of the end that sends on a direction. */
  of: 'link' | 'end';
  up: boolean;
  number: number;
}

/** On a link that gives no loss of signal, an end is down only if it is shut or its router is down. */
export function hasSignal(state: NetworkState, dir: Dir): boolean {
  if (!isSilent(state, linkOf(dir))) return state.linkUp(linkOf(dir));
  return state.nodeUp[state.network.tail[dir]] === 1 && state.disabled[dir] === 0;
}

function isSilent({ network }: NetworkState, link: number): boolean {
  return network.scenario.links[link].signal === false;
}

/** Tells routers that a link has gone down or come up: after the detection delay, or at once if it was shut. */
export class FailureDetection implements Recipient<Change> {
  private readonly state: NetworkState;
  private readonly clock: Clock;
  private readonly channels: Channels;
  private readonly listener: DetectionListener;
  /** By link: its true state when last looked at, and how often that has changed. */
  private readonly wasUp: Uint8Array;
  private readonly changes: Float64Array;
  private readonly lastReportAt: Float64Array;
  /** By direction: the last change to each end of a link that gives no loss of signal. */
  private readonly silentEnds = new Map<Dir, Change>();

  constructor(state: NetworkState, clock: Clock, channels: Channels, listener: DetectionListener) {
    this.state = state;
    this.clock = clock;
    this.channels = channels;
    this.listener = listener;
    this.wasUp = state.downCauses.map((causes) => Number(causes === 0));
    this.changes = new Float64Array(this.wasUp.length);
    this.lastReportAt = new Float64Array(this.wasUp.length).fill(-Infinity);
    this.wasUp.forEach((up, link) => {
      if (up) channels.open(link);
      for (const dir of isSilent(state, link) ? bothDirs(link) : []) {
        this.silentEnds.set(dir, { of: 'end', up: hasSignal(state, dir), number: 0 });
      }
    });
  }

  get hasSilentLinks(): boolean {
    return this.silentEnds.size > 0;
  }

  /** True while some router has yet to be told of a change to one of its links. */
  get pending(): boolean {
    return this.lastReportAt.some((at) => at > this.clock.now);
  }

  /** Looks at the true state, after an event. */
  sync(): void {
    const { state } = this;
    this.wasUp.forEach(
      (was, link) => Boolean(was) !== state.linkUp(link) && this.linkChanged(link),
    );
    for (const [dir, { up, number }] of this.silentEnds) {
      if (up === hasSignal(state, dir)) continue;
      const change: Change = { of: 'end', up: !up, number: number + 1 };
      this.silentEnds.set(dir, change);
      this.clock.schedule(this.reportAt(linkOf(dir), !change.up), this, dir, change);
    }
  }

  /** A link that fails again before it is reported up stays down in both routers' eyes. */
  due(index: number, { of, up, number }: Change): void {
    const latest = of === 'link' ? this.changes[index] : this.silentEnds.get(index)?.number;
    if (up && number !== latest) return;
    if (of === 'end') return this.listener.endDetected(index, up);
    if (up) this.channels.open(index);
    this.listener.detected(index, up, isSilent(this.state, index) ? [] : bothDirs(index));
  }

  private linkChanged(link: number): void {
    const { state } = this;
    const up = state.linkUp(link);
    this.wasUp[link] = Number(up);
    if (!up) this.channels.close(link);
    const at = this.reportAt(link, (state.downCauses[link] & CONFIGURED_DOWN) !== 0);
    this.clock.schedule(at, this, link, { of: 'link', up, number: ++this.changes[link] });
  }

  /** The reports on one link keep their order. */
  private reportAt(link: number, atOnce: boolean): number {
    const { detectionDelay = DEFAULT_DETECTION_SECONDS } = this.state.network.scenario;
    const at = this.clock.now + (atOnce ? 0 : detectionDelay);
    return (this.lastReportAt[link] = Math.max(this.lastReportAt[link], at));
  }
}
