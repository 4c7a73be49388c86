import { InputError } from '../../model/errors.ts';
import { Random } from '../../model/random.ts';

type Severity = 'critical' | 'major' | 'minor';

export interface AlarmReport {
  severity: Severity;
  text: string;
  node: number;
  link?: number;
}

export interface Alarm extends AlarmReport {
  /** From 1. */
  number: number;
  /** When it last reached the operator, and when it first did. */
  at: number;
  firstAt: number;
  /** How often it has been raised. */
  count: number;
  clearedAt?: number;
  acknowledged: boolean;
}

const TRAVEL_SECONDS = [1, 6] as const;
const BATCH_SECONDS = [3, 8] as const;

/** Alarms take a few seconds to reach the collector, which passes them on in batches. */
export class Alarms {
  readonly list: Alarm[] = [];

  private readonly byKey = new Map<string, Alarm>();
  private readonly raised = new Set<string>();
  private travelling: { key: string; dueAt: number; report?: AlarmReport }[] = [];
  private readonly travel: Random;
  private readonly batches: Random;
  private nextBatchAt = 0;

  constructor(seed: number) {
    this.travel = new Random(seed, 'alarm travel');
    this.batches = new Random(seed, 'alarm batches');
  }

  /** `key` names the condition. Raising one that stands, or clearing one that does not, does nothing. */
  raise(key: string, at: number, report: AlarmReport): void {
    if (!this.raised.has(key)) this.send(key, at, report);
    this.raised.add(key);
  }

  clear(key: string, at: number): void {
    if (this.raised.delete(key)) this.send(key, at);
  }

  tick(now: number): void {
    if (now < this.nextBatchAt) return;
    this.nextBatchAt = now + this.batches.between(...BATCH_SECONDS);
    for (const { key, report } of this.travelling.filter(({ dueAt }) => dueAt <= now)) {
      const alarm = this.byKey.get(key);
      if (alarm && !report) alarm.clearedAt = now;
      else if (alarm)
        Object.assign(alarm, report, {
          at: now,
          count: alarm.count + 1,
          clearedAt: undefined,
          acknowledged: false,
        });
      else if (report) {
        const fresh = {
          ...report,
          number: this.list.length + 1,
          at: now,
          firstAt: now,
          count: 1,
          acknowledged: false,
        };
        this.list.push(fresh);
        this.byKey.set(key, fresh);
      }
    }
    this.travelling = this.travelling.filter(({ dueAt }) => dueAt > now);
  }

  isRaised(key: string): boolean {
    return this.raised.has(key);
  }

  /** With no number, all of them. */
  acknowledge(number: number | undefined): void {
    if (number !== undefined && number > this.list.length)
      throw new InputError('', `There is no alarm ${number}.`);
    for (const alarm of number === undefined ? this.list : [this.list[number - 1]])
      alarm.acknowledged = true;
  }

  private send(key: string, at: number, report?: AlarmReport): void {
    const earlier = this.travelling.findLast((each) => each.key === key)?.dueAt ?? at;
    this.travelling.push({
      key,
      report,
      dueAt: Math.max(earlier, at + this.travel.between(...TRAVEL_SECONDS)),
    });
  }
}
