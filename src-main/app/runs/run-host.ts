// The thread that holds a run and its branches. They share one because snapshots cannot leave it.
import type { RunInputs } from '../../analysis/recording.ts';
import { RewindableRun } from '../../operator/rewind/rewindable-run.ts';
import { CancelledError } from '../../wire/errors.ts';
import { LiveRun, type LiveUpdate } from './live-run.ts';
import { Replayer } from './replayer.ts';
import { snapshotPolicy } from './snapshot-policy.ts';

export interface RunParts {
  live: LiveRun;
  replayer: Replayer;
}

export interface HostEvent {
  key: number;
  update: LiveUpdate;
}

interface Entry extends RunParts {
  run: RewindableRun;
  /** The operator's commands take effect one after another, though a skip yields to other work. */
  commands: Promise<unknown>;
}

/** Runs go by a key, since a live one has no id until its first update is stored. */
export class RunHost {
  private readonly entries = new Map<number, Entry>();
  private readonly emit: (event: HostEvent) => void;

  constructor(emit: (event: HostEvent) => void) {
    this.emit = emit;
  }

  /** The run stands at time 0, or, as a branch, at its parent's last snapshot before `at`. */
  open(key: number, inputs: RunInputs, parent?: { key: number; at: number }): void {
    const run = parent
      ? this.entry(parent.key).run.branch(inputs, parent.at)
      : RewindableRun.start(inputs, snapshotPolicy(inputs.scenario.nodes.length));
    const live = new LiveRun(run, inputs, (update) => this.emit({ key, update }));
    this.entries.set(key, { run, live, replayer: new Replayer(run), commands: Promise.resolve() });
  }

  call(key: number, part: keyof RunParts, method: string, args: unknown[]): unknown {
    const entry = this.entry(key);
    const target = entry[part] as unknown as Record<string, (...args: unknown[]) => unknown>;
    if (part === 'replayer') return target[method](...args);
    const result = entry.commands.then(() => {
      if (entry.live.stopped && method !== 'inspect') throw new CancelledError();
      return target[method](...args);
    });
    entry.commands = result.catch(() => {});
    return result;
  }

  close(key: number): void {
    const entry = this.entries.get(key);
    this.entries.delete(key);
    entry?.replayer.pause();
    entry?.live.stop();
  }

  private entry(key: number): Entry {
    const entry = this.entries.get(key);
    if (!entry) throw new CancelledError();
    return entry;
  }
}

export function runHostActor(_: undefined, emit: (event: HostEvent) => void): RunHost {
  return new RunHost(emit);
}
