import { RunRecorder, type Recording, type RunInputs } from '../../analysis/recording.ts';
import { simulationOf } from '../../analysis/simulate.ts';
import { frameSeconds } from '../../engine/recorder.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { sharedBy } from '../../engine/snapshots/copy.ts';
import { SnapshotStore } from '../../engine/snapshots/store.ts';
import { Network } from '../../graph/network.ts';
import { inTimeOrder, type Action, type NetworkEvent } from '../../model/events.ts';
import { RouteJournal } from './route-journal.ts';
import { RunObserver, type ObservedRun } from './run-observer.ts';

/** Packets move between instants, so no step covers more than this part of a run. */
const MAX_STEP_FRACTION = 1e-4;

export interface SnapshotPolicy {
  budgetBytes: number;
  /** For the journal of routes, on top of that. */
  journalBytes: number;
  /** A clock that runs while the simulation works. It decides nothing but when to take snapshots. */
  nowMs(): number;
  /** The work to leave between snapshots, given what taking one costs. */
  spacingMs(costMs: number): number;
}

type Roots = { simulation: Simulation; observer: RunObserver; recorder: RunRecorder };
type Store = SnapshotStore<Roots, { at: number; actions: number }>;

/** A recorded run that takes snapshots as it goes, so that it can be looked into and branched. */
export class RewindableRun implements ObservedRun {
  /** At the latest moment reached. Move it only through this class. */
  readonly simulation: Simulation;
  readonly observer: RunObserver;
  readonly store: Store;
  readonly journal: RouteJournal;

  private readonly recorder: RunRecorder;
  private readonly policy: SnapshotPolicy;
  /** Since the last snapshot. */
  private workMs = 0;
  private spacingMs: number;
  /** Of the last three. The least counts, as any one may have met a garbage collection. */
  private snapshotCostsMs: number[] = [];
  /** The past moment last looked at, which may be nearer to the next than any snapshot is. */
  private past: ObservedRun | undefined;

  static start(inputs: RunInputs, policy: SnapshotPolicy): RewindableRun {
    const recorder = new RunRecorder();
    const network = new Network(inputs.scenario);
    const observer = new RunObserver(recorder, network, inputs.settings.seed);
    const simulation = simulationOf(inputs, observer, network);
    simulation.forwarding.listen(observer);
    const store: Store = new SnapshotStore(sharedBy(simulation), policy.budgetBytes);
    const run = new RewindableRun({ simulation, observer, recorder }, store, policy);
    run.takeSnapshot();
    return run;
  }

  private constructor(roots: Roots, store: Store, policy: SnapshotPolicy, parent?: RouteJournal) {
    this.simulation = roots.simulation;
    this.observer = roots.observer;
    this.recorder = roots.recorder;
    this.store = store;
    this.journal = new RouteJournal(roots.simulation, policy.journalBytes, parent);
    this.policy = policy;
    this.spacingMs = policy.spacingMs(0);
  }

  get now(): number {
    return this.simulation.now;
  }

  get finished(): boolean {
    return this.simulation.finished;
  }

  /** From time 0 until now. */
  get recording(): Recording {
    return this.recorder.recording;
  }

  /** Gives false if it stopped short, after `maxMs` of work. */
  advanceTo(time: number, maxMs = Infinity): boolean {
    const { simulation, policy } = this;
    const until = Math.min(time, simulation.settings.duration);
    const startMs = policy.nowMs();
    let readMs = startMs;
    while (simulation.now < until && readMs - startMs < maxMs) {
      stepToward(simulation, until);
      this.recordRoutes();
      readMs = this.countWork(readMs);
    }
    return simulation.now >= until;
  }

  /** Takes all the actions now or, if one is not valid, none. */
  act(actions: readonly Action[]): NetworkEvent[] {
    const startMs = this.policy.nowMs();
    this.simulation.checkAll(actions);
    const events = actions.map((action) => this.simulation.act(action));
    this.recordRoutes();
    this.countWork(startMs);
    return events;
  }

  /** The run as it was at a moment up to now, to be looked at until the next call. */
  at(time: number): ObservedRun {
    if (time >= this.now) return this;
    const past = this.nearestTo(time);
    past.simulation.advanceTo(time);
    return past;
  }

  /** Does up to `maxMs` of the work that `at(time)` needs. Gives true once none is left. */
  seek(time: number, maxMs: number): boolean {
    if (time >= this.now) return true;
    const { policy } = this;
    const endMs = policy.nowMs() + maxMs;
    const { simulation } = this.nearestTo(time);
    while (simulation.now < time && policy.nowMs() < endMs) stepToward(simulation, time);
    return simulation.now >= time;
  }

  /**
   * A run of other inputs, which are this one's but for the duration and the actions after `time`.
   * It stands at `time` or a little before, with its recording and its snapshots from time 0.
   */
  branch(inputs: RunInputs, time: number): RewindableRun {
    const { duration } = inputs.settings;
    const own = this.simulation.settings.duration;
    // Until its last frame is due, a run depends on its duration only through the time between frames.
    const sameUntil = duration === own ? own : Math.min(duration, own) - 2 * frameSeconds(own);
    const index = this.store.snapshots.findLastIndex(
      ({ label }) =>
        label.at <= Math.min(time, sameUntil) && label.actions <= inputs.actions.length,
    );
    if (index < 0 || frameSeconds(duration) !== frameSeconds(own))
      return RewindableRun.start(inputs, this.policy);
    const roots = this.store.restore(index, ['simulation', 'observer', 'recorder']);
    const { simulation } = roots;
    simulation.setScript(inTimeOrder(inputs.actions).slice(simulation.actions.length));
    simulation.setDuration(duration);
    simulation.advanceTo(simulation.now);
    const branch = new RewindableRun(roots, this.store.fork(index), this.policy, this.journal);
    branch.spacingMs = this.spacingMs;
    return branch;
  }

  /** A copy at `time` or before: the one last looked at, unless a snapshot is nearer. */
  private nearestTo(time: number): ObservedRun {
    const { snapshots } = this.store;
    const index = snapshots.findLastIndex(({ label }) => label.at <= time);
    const seenAt = this.past?.simulation.now ?? Infinity;
    if (!this.past || seenAt > time || seenAt < snapshots[index].label.at) {
      // Letting go of the old copy first keeps two from being in memory.
      this.past = undefined;
      this.past = this.store.restore(index, ['simulation', 'observer']);
      // The snapshot may be a parent's, which ended at another time.
      this.past.simulation.setDuration(this.simulation.settings.duration);
    }
    const { simulation } = this.past;
    simulation.setScript(this.simulation.actions.slice(simulation.actions.length));
    return this.past;
  }

  private recordRoutes(): void {
    const { rerouted } = this.observer;
    if (rerouted.size === 0) return;
    this.journal.record(rerouted);
    rerouted.clear();
  }

  /** Counts the time since `sinceMs` as work, takes a snapshot if one is due, and reads the clock. */
  private countWork(sinceMs: number): number {
    const nowMs = this.policy.nowMs();
    this.workMs += nowMs - sinceMs;
    if (this.workMs < this.spacingMs) return nowMs;
    this.takeSnapshot();
    return this.policy.nowMs();
  }

  private takeSnapshot(): void {
    const { simulation, observer, recorder, store, policy } = this;
    const startMs = policy.nowMs();
    const label = { at: simulation.now, actions: simulation.actions.length };
    store.take({ simulation, observer, recorder }, label, this.workMs);
    this.workMs = 0;
    this.snapshotCostsMs = [...this.snapshotCostsMs.slice(-2), policy.nowMs() - startMs];
    const costMs = Math.min(...this.snapshotCostsMs);
    this.spacingMs = Math.max(policy.spacingMs(costMs), store.thinnedToWork);
  }
}

function stepToward(simulation: Simulation, time: number): void {
  const limit = simulation.now + MAX_STEP_FRACTION * simulation.settings.duration;
  simulation.advanceTo(Math.min(time, limit, simulation.nextAt));
}
