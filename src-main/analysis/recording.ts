import type { LogEntry } from '../engine/narrator.ts';
import { handoverOf } from '../engine/forwarding/handover.ts';
import type { Frame } from '../engine/frame.ts';
import type { RunResult } from '../engine/result.ts';
import type { RunSettings } from '../engine/settings.ts';
import type { Observer, Simulation } from '../engine/simulation.ts';
import type { NetworkEvent } from '../model/events.ts';
import type { Scenario } from '../model/scenario.ts';
import { ExcessTraffic, type Excess } from './excess-traffic.ts';
import { OptimumTrack, type OptimumPoint } from './optimum-track.ts';

/** Routing that never settles has its optimum taken this often. */
const MAX_WAIT_SECONDS = 10;
/** A cut with no loss of signal may be found only when BGP's usual hold time has run out. */
const MAX_DETECTION_SECONDS = 200;

/** All that a run is a function of. */
export interface RunInputs {
  scenario: Scenario;
  strategy: string;
  settings: RunSettings;
  actions: NetworkEvent[];
}

/** A run's result as it stood at a moment: its end, or where it was stopped. */
export interface TimedResult {
  at: number;
  result: RunResult;
}

/** A run's recording, or one stretch of it. */
export interface Recording {
  /** A frame has `excess` only where chance can make the traffic stray from the scenario's. */
  frames: (Frame & { excess?: Excess })[];
  log: LogEntry[];
  optima: OptimumPoint[];
  standing?: TimedResult;
}

function emptyRecording(): Recording {
  return { frames: [], log: [], optima: [] };
}

export function joinRecordings(stretches: readonly Recording[]): Recording {
  return {
    frames: stretches.flatMap(({ frames }) => frames),
    log: stretches.flatMap(({ log }) => log),
    optima: stretches.flatMap(({ optima }) => optima),
    standing: stretches.findLast(({ standing }) => standing)?.standing,
  };
}

/** How far a recording reaches. */
export function recordedSeconds({ frames, standing }: Recording): number {
  return Math.max(frames.at(-1)?.at ?? 0, standing?.at ?? 0);
}

/** Records a run, with the optimum beside it. Entries are frozen, so that snapshots share them. */
export class RunRecorder implements Observer {
  readonly recording = emptyRecording();
  private track: OptimumTrack | undefined;
  private excess: ExcessTraffic | undefined;
  private changesSeen = -1;
  /** On a configured network: how long the optimum may still wait for routing, and for what. */
  private wait: { undetected: boolean; until: number } | undefined;

  onLog(entry: LogEntry): void {
    this.recording.log.push(Object.freeze(entry));
  }

  onFrame(frame: Frame, simulation: Simulation): void {
    const { state, network, forwarding } = simulation;
    if (!this.track) {
      this.track = new OptimumTrack(network);
      this.excess = ExcessTraffic.of(simulation);
    }
    const { recording, track, excess } = this;
    recording.frames.push(Object.freeze(excess ? { ...frame, excess: excess.read() } : frame));
    const { configured } = network.domains;
    const changes =
      simulation.changes + (configured ? forwarding.changes - forwarding.pathChanges : 0);
    if (changes === this.changesSeen || (configured && this.awaitsExits(frame, simulation))) return;
    this.changesSeen = changes;
    const point = track.update(
      frame.at,
      state,
      configured ? handoverOf(state, forwarding) : undefined,
    );
    if (!point) return;
    recording.optima.push(point);
    excess?.follow(track.loadBps);
  }

  /** What is lost while routing converges is routing's doing, so the optimum waits for the new exits. */
  private awaitsExits({ at, lost }: Frame, { control, settings }: Simulation): boolean {
    const undetected = lost.deadLink > 0;
    const moving = undetected || control.detecting || control.busy || lost.loop > 0;
    // Routing has its full time to converge from when the cut is found.
    if (this.wait?.undetected !== undetected) {
      this.wait = {
        undetected,
        until: at + (undetected ? MAX_DETECTION_SECONDS : MAX_WAIT_SECONDS),
      };
    }
    if (moving && at > 0 && at < Math.min(settings.duration, this.wait.until)) return true;
    this.wait = undefined;
    return false;
  }
}

export function timedResultOf(simulation: Simulation): TimedResult {
  return { at: simulation.now, result: simulation.result() };
}
