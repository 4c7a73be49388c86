import type { Simulation } from '../engine/simulation.ts';
import { Random } from '../model/random.ts';
import { COMMIT_TEXT, type Monitor } from '../operator/monitor/monitor.ts';

const MEAN_GAP_SECONDS = 45;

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
  private nextAt: number;
  private readonly clearing = new Map<string, number>();

  constructor(seed: number) {
    this.random = new Random(seed, 'noise');
    this.nextAt = this.random.between(2, 20);
  }

  tick({ now, network, state }: Simulation, { alarms, syslog }: Monitor): void {
    const { random } = this;
    for (const [key, at] of this.clearing) if (at <= now) alarms.clear(key, now);
    if (now < this.nextAt) return;
    this.nextAt = now + 5 + random.exponential(MEAN_GAP_SECONDS);
    const node = random.below(network.nodeCount);
    const log = (text: string): void => {
      if (state.nodeUp[node]) syslog.add({ at: now, node, text });
    };
    // The same words as for a change that matters, so that one has to look.
    if (random.next() < 0.3) return log(COMMIT_TEXT);
    const text = random.pick(HARMLESS);
    const key = `noise ${node} ${text}`;
    log(`${text}.`);
    alarms.raise(key, now, {
      severity: 'minor',
      node,
      text: `${network.nodeName(node)}: ${text.replace(/^./, (first) => first.toLowerCase())}`,
    });
    this.clearing.set(key, now + random.between(30, 200));
  }
}
