// A run that is being played, on a worker thread.
import { inspect, type Inspection, type InspectionQuery } from '../../analysis/inspect/inspect.ts';
import type { MessageRecord } from '../../analysis/inspect/message-history.ts';
import { timedResultOf, type Recording, type RunInputs } from '../../analysis/recording.ts';
import type { RewindableRun } from '../../operator/rewind/rewindable-run.ts';
import type { Frame } from '../../engine/frame.ts';
import { routingIsSound } from '../../engine/forwarding/health.ts';
import type { Simulation } from '../../engine/simulation.ts';
import type { Action, NetworkEvent } from '../../model/events.ts';
import type { ConsoleEntry } from '../../operator/console/console.ts';
import { RunConsole } from '../../operator/console/run-console.ts';
import { Pacer } from './pacer.ts';
import { advanceInSlices } from './slices.ts';

const SLOW_SPEED = 0.1;
/** Slow motion ends this long after an incident, whether or not routing has mended. */
const MAX_SLOW_SECONDS = 1;
/** While it is watched in slow motion, news takes about this long to cross a link… */
const CROSSING_WALL_SECONDS = 0.35;
/** …until an incident's messages have had this long. */
const MAX_CRAWL_WALL_SECONDS = 3;
const MAX_FLIGHTS = 300;
const RESULT_EVERY_MS = 1000;
/** With nothing scheduled, a step gives up looking for something to stop at after this long. */
const MAX_IDLE_STEP_SECONDS = 30;

export interface Playback {
  playing: boolean;
  /** Simulated seconds for each real one. */
  speed: number;
  /** Drops to a tenth of real time while a failure is being detected and mended. */
  slowForIncidents: boolean;
  /** Whether updates list the messages that are crossing links. */
  watchMessages: boolean;
}

export type Flight = Pick<
  MessageRecord,
  'serial' | 'dir' | 'sentAt' | 'arrivesAt' | 'kind' | 'routine' | 'lost'
>;

export interface LiveUpdate extends Playback {
  /** The network at this very moment. It is not part of the recording. */
  current: Frame;
  /** True while `slowForIncidents` is holding the speed down. */
  slowed: boolean;
  finished: boolean;
  /** What has been recorded, and done, since the update before. */
  added: Recording;
  addedActions: NetworkEvent[];
  /** The messages that were on a link at any time since the update before. */
  flights: Flight[];
}

export class LiveRun {
  private readonly run: RewindableRun;
  private readonly simulation: Simulation;
  private readonly pacer: Pacer;
  private readonly emit: (update: LiveUpdate) => void;
  /** When the scenario's events and the scripted actions fall due, in order. */
  private readonly scheduled: number[];
  private readonly console = new RunConsole('live');
  private readonly ending = new AbortController();
  private options = { speed: 1, slowForIncidents: false, watchMessages: false };
  private crawl = { incidentAt: -Infinity, wallSeconds: 0 };
  private told = { at: 0, actions: 0, frames: 0, log: 0, optima: 0, resultMs: -Infinity };

  constructor(run: RewindableRun, inputs: RunInputs, emit: (update: LiveUpdate) => void) {
    this.emit = emit;
    this.run = run;
    this.simulation = run.simulation;
    this.scheduled = [...inputs.scenario.events, ...inputs.actions]
      .map(({ at }) => at)
      .sort((a, b) => a - b);
    this.pacer = new Pacer(
      run,
      (seconds) => this.aim(seconds),
      () => this.tell(),
    );
  }

  get stopped(): boolean {
    return this.ending.signal.aborted;
  }

  /** Runs to where play begins. This first update goes to the caller alone. */
  async begin(startAt: number): Promise<LiveUpdate> {
    await advanceInSlices(this.run, startAt, this.ending.signal);
    return this.update(true);
  }

  control({ playing, ...given }: Partial<Playback>): void {
    const { speed, slowForIncidents, watchMessages } = this.options;
    this.options = {
      speed: given.speed ?? speed,
      slowForIncidents: given.slowForIncidents ?? slowForIncidents,
      watchMessages: given.watchMessages ?? watchMessages,
    };
    if (playing) this.pacer.play();
    else if (playing === false) this.pacer.pause();
    this.tell();
  }

  /** Pauses, then runs to the next entry of the log, or until a message is sent or arrives. */
  step(to: 'event' | 'message'): void {
    const { simulation } = this;
    const { channels } = simulation.control;
    const mark = (): number =>
      to === 'event'
        ? this.run.recording.log.length
        : channels.messagesSent + channels.messagesDelivered;
    const before = mark();
    const limit = this.nextScheduledAt() ?? simulation.now + MAX_IDLE_STEP_SECONDS;
    this.pacer.pause();
    while (mark() === before && simulation.now < limit && !simulation.finished)
      this.run.advanceTo(simulation.nextAt);
    this.tell();
  }

  /** Jumps forward. */
  async skipTo(at: number): Promise<void> {
    await advanceInSlices(this.run, at, this.ending.signal);
    if (this.simulation.finished) this.pacer.pause();
    this.tell();
  }

  /** Takes all the actions or, if one is not valid, none. */
  act(actions: Action[]): NetworkEvent[] {
    const events = this.run.act(actions);
    this.tell();
    return events;
  }

  command(line: string): ConsoleEntry {
    const entry = this.console.enter(this.simulation, this.run.observer.monitor, line);
    if (this.simulation.actions.length > this.told.actions) this.tell();
    return entry;
  }

  inspect(query: InspectionQuery): Inspection {
    return inspect(this.simulation, this.run.observer.messages, query);
  }

  /** Ends play for good, with a last update. */
  stop(): void {
    if (this.stopped) return;
    this.ending.abort();
    this.control({ playing: false });
  }

  private nextScheduledAt(): number | undefined {
    return this.scheduled.find((at) => at > this.simulation.now);
  }

  private slowed(): boolean {
    const { incidents, control, state, forwarding, now } = this.simulation;
    if (!this.options.slowForIncidents || this.options.speed <= SLOW_SPEED) return false;
    if (now - (incidents.latestAt ?? -Infinity) >= MAX_SLOW_SECONDS) return false;
    return control.detecting || !routingIsSound(state, forwarding);
  }

  /** A flood is over in milliseconds, so slow motion slows further while one is crossing the map. */
  private slowSpeed(wallSeconds: number): number {
    const { simulation } = this;
    const incidentAt = simulation.incidents.latestAt ?? 0;
    if (this.crawl.incidentAt !== incidentAt) this.crawl = { incidentAt, wallSeconds: 0 };
    if (!this.options.watchMessages || this.crawl.wallSeconds >= MAX_CRAWL_WALL_SECONDS)
      return SLOW_SPEED;
    const query = { since: simulation.now, newsOnly: true, limit: 1 };
    if (this.run.observer.messages.find(simulation, query).messages.length === 0) return SLOW_SPEED;
    this.crawl.wallSeconds += wallSeconds;
    const { delaySeconds } = simulation.network;
    const meanSeconds = delaySeconds.reduce((sum, each) => sum + each, 0) / delaySeconds.length;
    return Math.min(SLOW_SPEED, meanSeconds / CROSSING_WALL_SECONDS);
  }

  private aim(wallSeconds: number): number {
    const { speed, slowForIncidents } = this.options;
    const target =
      this.simulation.now + wallSeconds * (this.slowed() ? this.slowSpeed(wallSeconds) : speed);
    return slowForIncidents ? Math.min(target, this.nextScheduledAt() ?? Infinity) : target;
  }

  private tell(): void {
    const acted = this.simulation.actions.length > this.told.actions;
    const overdue = performance.now() - this.told.resultMs >= RESULT_EVERY_MS;
    this.emit(this.update(acted || overdue || !this.pacer.playing));
  }

  private update(withResult: boolean): LiveUpdate {
    const { simulation, told } = this;
    const { frames, log, optima } = this.run.recording;
    const query = { since: told.at, limit: MAX_FLIGHTS };
    const messages = this.options.watchMessages
      ? this.run.observer.messages.find(simulation, query).messages
      : [];
    this.told = {
      at: simulation.now,
      actions: simulation.actions.length,
      frames: frames.length,
      log: log.length,
      optima: optima.length,
      resultMs: withResult ? performance.now() : told.resultMs,
    };
    return {
      ...this.options,
      playing: this.pacer.playing,
      current: simulation.currentFrame(),
      slowed: this.slowed(),
      finished: simulation.finished,
      added: {
        frames: frames.slice(told.frames),
        log: log.slice(told.log),
        optima: optima.slice(told.optima),
        ...(withResult && { standing: timedResultOf(simulation) }),
      },
      addedActions: simulation.actions.slice(told.actions),
      flights: messages.map(({ serial, dir, sentAt, arrivesAt, kind, routine, lost }) => ({
        serial,
        dir,
        sentAt,
        arrivesAt,
        kind,
        routine,
        lost,
      })),
    };
  }
}
