import type { Recording, TimedResult } from '../../../src-main/analysis/recording.ts';
import type { StartedRun } from '../../../src-main/app/api/live.ts';
import type { LiveUpdate } from '../../../src-main/app/runs/live-run.ts';
import type { ListedRun, OpenedRun } from '../../../src-main/app/runs/stored-runs.ts';
import type { RunSettings } from '../../../src-main/engine/settings.ts';
import { inTimeOrder, type NetworkEvent } from '../../../src-main/model/events.ts';
import { Network } from '../../../src-main/graph/network.ts';

const MAX_LINKS_OF_A_SMALL_NETWORK = 200;

function sameValues(a: Float32Array, b: Float32Array): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

/** The page's copy of a run: what it began with, and all that has been recorded of it. */
export class Run {
  readonly id: string;
  readonly network: Network;
  readonly strategy: string;
  readonly settings: RunSettings;
  /** Quick enough to simulate that it is done unasked: to skip ahead, or to recall the past. */
  readonly small: boolean;
  summary: ListedRun;

  frames = $state.raw<Recording['frames']>([]);
  log = $state.raw<Recording['log']>([]);
  optima = $state.raw<Recording['optima']>([]);
  standing = $state.raw<TimedResult>();
  /** What the operator has done, and what an earlier run's operator is yet to do again. */
  actions = $state.raw<NetworkEvent[]>([]);
  script = $state.raw<NetworkEvent[]>([]);
  /** The latest news, while a simulator is behind the run. */
  live = $state.raw<LiveUpdate>();

  /** How far the recording reaches. */
  readonly end = $derived(
    Math.max(this.live?.current.at ?? 0, this.frames.at(-1)?.at ?? 0, this.standing?.at ?? 0),
  );
  /** Whether it can still be played on and acted on. */
  readonly running = $derived(this.live !== undefined && !this.live.finished);
  /** Every event and action, past and to come. */
  readonly events: NetworkEvent[];

  private readonly waiting: LiveUpdate[] = [];

  /** `network` saves indexing a scenario again, where the page already has. */
  constructor(source: StartedRun | OpenedRun, network = new Network(source.scenario)) {
    this.id = source.summary.id;
    this.network = network;
    this.strategy = source.strategy;
    this.settings = source.settings;
    this.small = network.linkCount <= MAX_LINKS_OF_A_SMALL_NETWORK;
    this.summary = $state.raw(source.summary);
    this.events = $derived(
      inTimeOrder([...network.scenario.events, ...this.actions, ...this.script]),
    );
    if ('update' in source) {
      this.script = source.script;
      this.take(source.update);
    } else {
      this.actions = source.actions;
      this.add(source.recording);
    }
  }

  /** Updates that only move the clock on wait for the next paint, so a slow page keeps up. */
  receive(update: LiveUpdate): void {
    const routine = update.playing && this.live?.playing && update.addedActions.length === 0;
    this.waiting.push(update);
    if (!routine || document.hidden) this.catchUp();
    else if (this.waiting.length === 1) requestAnimationFrame(() => this.catchUp());
  }

  /** The simulator has gone, and the recording remains. */
  stopped(): void {
    this.catchUp();
    this.live = undefined;
    this.script = [];
  }

  private catchUp(): void {
    const updates = this.waiting.splice(0);
    const flights = updates.flatMap((update) => update.flights);
    for (const update of updates) this.take({ ...update, flights });
  }

  private take(update: LiveUpdate): void {
    const { current, addedActions } = update;
    // Loads that have not moved keep their array, so that nothing is drawn again for them.
    const before = this.live?.current.loadBps;
    if (before && sameValues(before, current.loadBps)) current.loadBps = before;
    this.live = update;
    this.add(update.added);
    if (addedActions.length === 0) return;
    this.actions = [...this.actions, ...addedActions];
    this.script = this.script.filter(({ at }) => at > current.at);
  }

  private add({ frames, log, optima, standing }: Recording): void {
    if (frames.length > 0) this.frames = [...this.frames, ...frames];
    if (log.length > 0) this.log = [...this.log, ...log];
    if (optima.length > 0) this.optima = [...this.optima, ...optima];
    if (standing) this.standing = standing;
  }
}
