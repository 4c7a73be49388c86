import { InputError, quote, suggestion } from '../model/errors.ts';
import type { Action } from '../model/events.ts';
import type { Work } from './drill.ts';

/** A crew that is told to stop needs this long to put things back. */
const BACK_OUT_SECONDS = 30;

export interface WorkStatus extends Work {
  status: 'planned' | 'under way' | 'backing out' | 'done' | 'postponed';
}

/** The planned work of a drill, which goes ahead unless the trainee postpones it. */
export class Maintenance {
  readonly works: WorkStatus[];

  constructor(works: readonly Work[]) {
    this.works = works.map((work) => ({ ...work, status: 'planned' }));
  }

  /** When some work next starts or ends. */
  get nextAt(): number {
    return Math.min(...this.works.map(dueAt));
  }

  /** Starts or ends the work that is due, and gives what that does to the network. */
  advance(now: number): Action[] {
    return this.works
      .filter((work) => dueAt(work) <= now)
      .map((work) => {
        const starts = work.status === 'planned';
        work.status = starts ? 'under way' : work.status === 'under way' ? 'done' : 'postponed';
        if (work.node !== undefined)
          return { type: starts ? 'node-down' : 'node-up', node: work.node };
        return { type: starts ? 'link-down' : 'link-up', link: work.link ?? '' };
      });
  }

  postpone(id: string, now: number): void {
    const work = this.find(id);
    if (work.status === 'planned') work.status = 'postponed';
    else if (work.status === 'under way') {
      work.status = 'backing out';
      work.end = Math.min(work.end, now + BACK_OUT_SECONDS);
    } else throw new InputError('', `${id} is already ${work.status}.`);
  }

  reinstate(id: string, now: number): void {
    const work = this.find(id);
    if (work.start <= now)
      throw new InputError('', `The window for ${id} has opened, and its crew has been sent away.`);
    work.status = 'planned';
  }

  private find(id: string): WorkStatus {
    const work = this.works.find((each) => each.id === id);
    if (work) return work;
    const ids = this.works.map((each) => each.id);
    throw new InputError('', `There is no planned work ${quote(id)}.${suggestion(id, ids)}`);
  }
}

function dueAt({ status, start, end }: WorkStatus): number {
  if (status === 'planned') return start;
  return status === 'under way' || status === 'backing out' ? end : Infinity;
}
