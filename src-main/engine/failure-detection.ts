import { DownCause, type NetworkState } from '../graph/network-state.ts';
import { DEFAULT_DETECTION_SECONDS } from '../model/scenario.ts';
import type { Channels } from './channels.ts';
import type { Clock, Recipient } from './clock.ts';

const CONFIGURED_DOWN = DownCause.shut | DownCause.standby;

export interface DetectionListener {
  /** Both ends of a link find that it is up, or down. They may have known already. */
  detected(link: number, up: boolean): void;
}

interface Change {
  up: boolean;
  number: number;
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

  constructor(state: NetworkState, clock: Clock, channels: Channels, listener: DetectionListener) {
    this.state = state;
    this.clock = clock;
    this.channels = channels;
    this.listener = listener;
    this.wasUp = state.downCauses.map((causes) => Number(causes === 0));
    this.changes = new Float64Array(this.wasUp.length);
    this.lastReportAt = new Float64Array(this.wasUp.length).fill(-Infinity);
    this.wasUp.forEach((up, link) => up && channels.open(link));
  }

  /** True while some router has yet to be told of a change to one of its links. */
  get pending(): boolean {
    return this.lastReportAt.some((at) => at > this.clock.now);
  }

  /** Looks at the true state, after an event. */
  sync(): void {
    this.wasUp.forEach(
      (was, link) => Boolean(was) !== this.state.linkUp(link) && this.linkChanged(link),
    );
  }

  /** A link that fails again before it is reported up stays down in both routers' eyes. */
  due(link: number, { up, number }: Change): void {
    if (!up || number === this.changes[link]) this.listener.detected(link, up);
  }

  private linkChanged(link: number): void {
    const { state, clock } = this;
    const up = state.linkUp(link);
    this.wasUp[link] = Number(up);
    if (!up) this.channels.close(link);
    const seconds =
      state.downCauses[link] & CONFIGURED_DOWN
        ? 0
        : (state.network.scenario.detectionDelay ?? DEFAULT_DETECTION_SECONDS);
    this.lastReportAt[link] = Math.max(this.lastReportAt[link], clock.now + seconds);
    clock.schedule(this.lastReportAt[link], this, link, { up, number: ++this.changes[link] });
  }
}
