// What live runs have recorded and the library does not have yet. A write that the disk refuses is
// held here, even after its run has stopped, and tried again until it succeeds.
import type { RunStatus } from '../../../db/runs.ts';
import { joinRecordings, type Recording } from '../../analysis/recording.ts';
import { quote } from '../../model/errors.ts';
import type { NetworkEvent } from '../../model/events.ts';
import type { Context } from '../context.ts';
import { additionOf, openRun, type OpenedRun } from './stored-runs.ts';

const RETRY_EVERY_MS = 3000;

interface Backlog {
  stretches: Recording[];
  actions: NetworkEvent[];
  status?: RunStatus;
  /** Why the last write failed. */
  refusal?: string;
}

export class RunWriter {
  private readonly context: Context;
  /** Hears that a run's backlog is gone. */
  private readonly onWritten: (id: string) => void;
  private readonly backlogs = new Map<string, Backlog>();
  private readonly timer = setInterval(() => this.retry(), RETRY_EVERY_MS).unref();

  constructor(context: Context, onWritten: (id: string) => void) {
    this.context = context;
    this.onWritten = onWritten;
  }

  add(id: string, stretch: Recording, actions: NetworkEvent[]): void {
    const backlog = this.backlogOf(id);
    backlog.stretches.push(stretch);
    backlog.actions.push(...actions);
  }

  setStatus(id: string, status: RunStatus): void {
    this.backlogOf(id).status = status;
  }

  write(id: string): void {
    const backlog = this.backlogs.get(id);
    if (!backlog) return;
    const { stretches, actions, status, refusal } = backlog;
    const { library, emit } = this.context;
    try {
      library.runs.append(id, { ...additionOf(joinRecordings(stretches), actions), status });
    } catch (error) {
      backlog.refusal = (error as Error).message;
      if (refusal === undefined) {
        emit('live.unsaved', { id, reason: backlog.refusal });
        emit('runs.changed', { id });
      }
      throw error;
    }
    this.forget(id);
    if (refusal !== undefined) emit('runs.changed', { id });
  }

  /** Gives false if the write was refused. The pages are told, and it will be tried again. */
  tryWrite(id: string): boolean {
    try {
      this.write(id);
      return true;
    } catch {
      return false;
    }
  }

  forget(id: string): void {
    this.backlogs.delete(id);
    this.onWritten(id);
  }

  refusalOf(id: string): string | undefined {
    return this.backlogs.get(id)?.refusal;
  }

  /** The whole run, whether or not all of it could be stored. */
  open(id: string): OpenedRun {
    this.tryWrite(id);
    const run = openRun(this.context.library, id);
    const backlog = this.backlogs.get(id);
    if (!backlog) return run;
    return {
      ...run,
      summary: { ...run.summary, status: backlog.status ?? run.summary.status },
      actions: [...run.actions, ...backlog.actions],
      recording: joinRecordings([run.recording, ...backlog.stretches]),
    };
  }

  unsavedWork(): string[] {
    const refused = [...this.backlogs.keys()].filter((id) => !this.tryWrite(id));
    return refused.map(
      (id) => `The end of ${this.describe(id)} is not saved. ${this.refusalOf(id)}`,
    );
  }

  close(): void {
    clearInterval(this.timer);
    for (const loss of this.unsavedWork()) this.context.log(loss);
  }

  private describe(id: string): string {
    try {
      return `the run ${quote(this.context.library.runs.summary(id).name)}`;
    } catch {
      return 'a run';
    }
  }

  private backlogOf(id: string): Backlog {
    const backlog = this.backlogs.get(id) ?? { stretches: [], actions: [] };
    this.backlogs.set(id, backlog);
    return backlog;
  }

  private retry(): void {
    for (const [id, { refusal }] of this.backlogs) if (refusal !== undefined) this.tryWrite(id);
  }
}
