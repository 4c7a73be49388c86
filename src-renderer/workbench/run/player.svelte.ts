import type { Frame } from '../../../src-main/engine/frame.ts';
import type { NetworkState } from '../../../src-main/graph/network-state.ts';
import { call } from '../../api.ts';
import { Preference } from '../../ui/preferences.svelte.ts';
import { tryTo } from '../../ui/toasts.svelte.ts';
import {
  converging,
  countBy,
  lastBefore,
  latestBy,
  nextAfter,
  SLOW_SPEED,
  StateCache,
} from './moments.ts';
import type { Run } from './run.svelte.ts';

export const SPEEDS = [0.01, 0.1, 0.5, 1, 2, 5, 10, 30, 100];
/** Time lost to a stall or a hidden window is not made up. */
const MAX_TICK_SECONDS = 0.2;

export const playback = {
  speed: new Preference<number>('operate.speed', 2),
  slowMotion: new Preference<boolean>('operate.slowMotion', true),
  showMessages: new Preference<boolean>('operate.showMessages', true),
};

/** Where in a run the user is looking, and how that moves: with the simulator, or through the recording. */
export class Player {
  readonly run: Run;
  /** A moment of the recording. Undefined at its end, which for a live run is the present. */
  cursor = $state<number>();
  /** The network at the cursor itself, where the recording has no frame for it. */
  exactFrame = $state.raw<Frame>();
  /** Questions about the past that are still being simulated, while their old answers show. */
  overdueAnswers = $state(0);
  private replaying = $state(false);
  private ticker = 0;

  readonly at: number;
  readonly frame: Frame;
  readonly loadBps: Float32Array;
  readonly state: NetworkState;
  /** How many of the run's events, and of its log's entries, have happened. */
  readonly eventCount: number;
  readonly logCount: number;
  readonly playing: boolean;
  readonly slowed: boolean;

  constructor(run: Run) {
    const states = new StateCache(run.network);
    this.run = run;
    this.at = $derived(this.cursor ?? run.end);
    this.frame = $derived(
      (this.cursor === undefined ? run.live?.current : undefined) ??
        (this.exactFrame?.at === this.cursor ? this.exactFrame : undefined) ??
        latestBy(run.frames, this.at) ??
        run.frames[0],
    );
    this.loadBps = $derived(this.frame.loadBps);
    this.state = $derived(states.at(this.at, run.actions));
    this.eventCount = $derived(countBy(run.events, this.at));
    this.logCount = $derived(countBy(run.log, this.at));
    this.playing = $derived(
      this.cursor === undefined ? (run.live?.playing ?? false) : this.replaying,
    );
    this.slowed = $derived(
      this.playing &&
        (this.cursor === undefined ? (run.live?.slowed ?? false) : this.replaysSlowly()),
    );
  }

  /** True at the present of a run that is still going: the only place where one can act. */
  get inControl(): boolean {
    return this.cursor === undefined && this.run.running;
  }

  async play(): Promise<void> {
    if (this.inControl) return this.control(true);
    this.cursor ??= 0;
    if (this.replaying) return;
    this.replaying = true;
    let lastMs = performance.now();
    const tick = (): void => {
      const nowMs = performance.now();
      this.ticker = requestAnimationFrame(tick);
      this.advance(Math.min(MAX_TICK_SECONDS, (nowMs - lastMs) / 1000));
      lastMs = nowMs;
    };
    this.ticker = requestAnimationFrame(tick);
  }

  async pause(): Promise<void> {
    this.stopReplay();
    if (this.run.running) await this.control(false);
  }

  /** Tells the simulator the speed and the other preferences. */
  async control(playing?: boolean): Promise<void> {
    if (!this.run.running) return;
    await call('live.control', {
      id: this.run.id,
      playing,
      speed: playback.speed.value,
      slowForIncidents: playback.slowMotion.value,
      watchMessages: playback.showMessages.value,
    });
  }

  /** Looks at a moment of the recording. The simulator waits meanwhile. */
  seek(at: number): void {
    if (at >= this.run.end) {
      this.stopReplay();
      this.cursor = undefined;
      return;
    }
    if (this.inControl && this.playing) void tryTo(() => this.control(false));
    this.cursor = Math.max(0, at);
  }

  /** Goes to a moment, and runs the simulator on to it if it has not happened yet. */
  async skipTo(at: number): Promise<void> {
    this.seek(at);
    if (this.inControl && at > this.run.end) await call('live.skip', { id: this.run.id, to: at });
  }

  async stepToEvent(): Promise<void> {
    this.stopReplay();
    if (this.inControl) await call('live.step', { id: this.run.id, to: 'event' });
    else this.seek(nextAfter(this.run.log, this.at)?.at ?? Infinity);
  }

  stepBack(): void {
    this.stopReplay();
    this.seek(lastBefore(this.run.log, this.at)?.at ?? 0);
  }

  async stepToMessage(): Promise<void> {
    this.stopReplay();
    const { id } = this.run;
    if (this.inControl) return call('live.step', { id, to: 'message' });
    const { at } = this;
    const next = await call('runs.inspect', { id, at, toNextMessage: true });
    if (this.at === at) this.seek(next.at);
  }

  private stopReplay(): void {
    cancelAnimationFrame(this.ticker);
    this.replaying = false;
  }

  private replaysSlowly(): boolean {
    const wanted = playback.slowMotion.value && playback.speed.value > SLOW_SPEED;
    return wanted && converging(this.run.frames, this.run.events, this.at);
  }

  private advance(wallSeconds: number): void {
    const target = this.at + wallSeconds * (this.slowed ? SLOW_SPEED : playback.speed.value);
    const event = playback.slowMotion.value ? nextAfter(this.run.events, this.at) : undefined;
    this.seek(Math.min(target, event?.at ?? Infinity));
    if (this.inControl) void tryTo(() => this.control(true));
  }
}
