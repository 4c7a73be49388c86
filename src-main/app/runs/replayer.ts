// Shows a past moment of a run, for what the recording does not hold: tables, state, messages.
import {
  checkIndex,
  inspect,
  type Inspection,
  type InspectionQuery,
} from '../../analysis/inspect/inspect.ts';
import type { RewindableRun } from '../../operator/rewind/rewindable-run.ts';
import type { RecordedRoute } from '../../operator/rewind/route-journal.ts';
import type { ObservedRun } from '../../operator/rewind/run-observer.ts';
import { firstDifferenceAt } from '../../analysis/verify.ts';
import type { Frame } from '../../engine/frame.ts';
import { decodeChunks } from '../../formats/backhoe/chunks.ts';
import { inTimeOrder, type NetworkEvent } from '../../model/events.ts';
import type { ConsoleEntry } from '../../operator/console/console.ts';
import { RunConsole } from '../../operator/console/run-console.ts';
import { advanceInSlices } from './slices.ts';

/** A live run on the same thread waits no longer than this for a look into the past. */
const SEEK_SLICE_MS = 100;

export interface RunInspection extends Inspection {
  /** False if today's engine does not repeat the recording up to this moment. */
  faithful: boolean;
}

export interface ReplayQuery extends InspectionQuery {
  /** Looks at the next moment at which a message is sent or arrives. Only in a recording. */
  toNextMessage?: boolean;
}

export class Replayer {
  private readonly run: RewindableRun;
  /** Undefined while the run is live: only its operator moves it on, and it is its own recording. */
  private stored: { frames: Frame[]; compared: number; differsAt?: number } | undefined;
  private readonly console = new RunConsole('past');
  private preparation = new AbortController();

  constructor(run: RewindableRun) {
    this.run = run;
  }

  /** From now on the run is a stored one, with these actions and this recording. */
  follow(actions: NetworkEvent[], chunks: Uint8Array[]): void {
    const { simulation } = this.run;
    simulation.setScript(inTimeOrder(actions).slice(simulation.actions.length));
    this.stored = { frames: decodeChunks(chunks).frames, compared: 0 };
  }

  /** Simulates a stored run as far as `time`, taking snapshots, unless `pause` is called first. */
  async prepare(time: number): Promise<void> {
    if (this.stored) await advanceInSlices(this.run, time, this.preparation.signal);
  }

  pause(): void {
    this.preparation.abort();
    this.preparation = new AbortController();
  }

  /** Works toward a moment for a while. Gives true once it can be looked at without delay. */
  seek(time: number): boolean {
    const reached = !this.stored || this.run.advanceTo(time, SEEK_SLICE_MS);
    return reached && this.run.seek(time, SEEK_SLICE_MS);
  }

  inspect(at: number, { toNextMessage, ...query }: ReplayQuery): RunInspection {
    const { simulation, observer } = toNextMessage ? this.atNextMessage(at) : this.at(at);
    const faithful = this.differsAt() > simulation.now;
    return { ...inspect(simulation, observer.messages, query), faithful };
  }

  /** From the journal, with no simulating. Null if that does not reach the moment. */
  routes(at: number, router: number): RecordedRoute[] | null {
    checkIndex('router', router, this.run.simulation.network.nodeCount);
    return this.run.journal.routesAt(at, router) ?? null;
  }

  command(at: number, line: string): ConsoleEntry {
    const { simulation, observer } = this.at(at);
    return this.console.enter(simulation, observer.monitor, line);
  }

  private at(time: number): ObservedRun {
    if (this.stored) this.run.advanceTo(time);
    return this.run.at(time);
  }

  private atNextMessage(time: number): ObservedRun {
    const { run } = this;
    const passed = ({ simulation }: ObservedRun): number =>
      simulation.control.channels.messagesSent + simulation.control.channels.messagesDelivered;
    let seen = this.at(time);
    const before = passed(seen);
    while (passed(seen) === before && (seen !== run || (this.stored && !run.finished))) {
      seen = this.at(Math.min(seen.simulation.nextAt, seen === run ? Infinity : run.now));
    }
    return seen;
  }

  private differsAt(): number {
    const { stored } = this;
    if (!stored) return Infinity;
    const { frames } = this.run.recording;
    const { compared } = stored;
    stored.differsAt ??= firstDifferenceAt(stored.frames.slice(compared), frames.slice(compared));
    stored.compared = frames.length;
    return stored.differsAt ?? Infinity;
  }
}
