import { Random } from '../../model/random.ts';
import type { Alarms } from '../../operator/monitor/alarms.ts';

const MEAN_GAP_SECONDS = 45;

/** The same words as for a change that matters, so that one has to look. */
export const COMMIT_TEXT = 'Configuration committed by another operator.';

const HARMLESS = [
  'Fan tray 2 is running above its normal speed',
  'Inlet temperature is above its warning level',
  'The clock has lost one of its time servers',
  'Power supply B reports low input voltage',
  'The log disk is 80% full',
  'A management login failed three times',
];

/** What goes on in any network, and has nothing to do with the incident. It depends on the seed alone. */
export class Noise {
  private readonly random: Random;
  private readonly names: readonly string[];
  private nextAt: number;
  private readonly clearing = new Map<string, number>();

  constructor(routerNames: readonly string[], seed: number) {
    this.random = new Random(seed, 'noise');
    this.names = routerNames;
    this.nextAt = this.random.between(2, 20);
  }

  tick(now: number, alarms: Alarms, log: (node: number, text: string) => void): void {
    const { random } = this;
    for (const [key, at] of this.clearing) if (at <= now) alarms.clear(key, now);
    if (now < this.nextAt) return;
    this.nextAt = now + 5 + random.exponential(MEAN_GAP_SECONDS);
    const node = random.below(this.names.length);
    if (random.next() < 0.3) return log(node, COMMIT_TEXT);
    const text = random.pick(HARMLESS);
    const key = `noise ${node} ${text}`;
    log(node, `${text}.`);
    alarms.raise(key, now, {
      severity: 'minor',
      node,
      text: `${this.names[node]}: ${text.replace(/^./, (first) => first.toLowerCase())}`,
    });
    this.clearing.set(key, now + random.between(30, 200));
  }
}
