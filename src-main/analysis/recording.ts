import type { LogEntry } from '../engine/narrator.ts';
import type { Frame } from '../engine/recorder.ts';
import type { RunResult } from '../engine/result.ts';
import type { RunSettings } from '../engine/settings.ts';
import { Simulation, type Observer } from '../engine/simulation.ts';
import type { Strategy } from '../router/protocol.ts';
import type { NetworkEvent } from '../model/events.ts';
import { Network } from '../graph/network.ts';
import type { Scenario } from '../model/scenario.ts';
import { ExcessTraffic, type Excess } from './excess-traffic.ts';
import { OptimumTrack, type OptimumPoint } from './optimum-track.ts';

/** All that a run is a function of. */
export interface RunInputs {
  scenario: Scenario;
  strategy: string;
  settings: RunSettings;
  actions: NetworkEvent[];
}

/** A run's result as it stood at a moment: its end, or where it was stopped. */
export interface Standing {
  at: number;
  result: RunResult;
}

/** A run's recording, or one stretch of it. */
export interface Recording {
  /** A frame has `excess` only where chance can make the traffic stray from the scenario's. */
  frames: (Frame & { excess?: Excess })[];
  log: LogEntry[];
  optima: OptimumPoint[];
  standing?: Standing;
}

export function emptyRecording(): Recording {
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

/** A simulation that is recorded, with the optimum beside it. */
export class RecordedRun {
  readonly simulation: Simulation;
  /** How many entries the log has had. */
  logged = 0;
  private stretch = emptyRecording();

  constructor(inputs: RunInputs, strategy: Strategy, messages?: Observer['messages']) {
    const network = new Network(inputs.scenario);
    const track = new OptimumTrack(network);
    let changesSeen = -1;
    let excess: ExcessTraffic | undefined;
    this.simulation = new Simulation(
      network,
      strategy,
      {
        ...inputs.settings,
        actions: inputs.actions,
      },
      {
        messages,
        onLog: (entry) => {
          this.stretch.log.push(entry);
          this.logged++;
        },
        onFrame: (frame, simulation) => {
          const { changes, state } = simulation;
          if (changesSeen < 0) excess = ExcessTraffic.of(simulation);
          this.stretch.frames.push(excess ? { ...frame, excess: excess.read() } : frame);
          const point = changes === changesSeen ? undefined : track.update(frame.at, state);
          if (point) {
            this.stretch.optima.push(point);
            excess?.follow(track.loadBps);
          }
          changesSeen = changes;
        },
      },
    );
  }

  /** What has been recorded since the last call. */
  take(withStanding: boolean): Recording {
    const { stretch, simulation } = this;
    this.stretch = emptyRecording();
    if (withStanding) stretch.standing = { at: simulation.now, result: simulation.result() };
    return stretch;
  }
}
