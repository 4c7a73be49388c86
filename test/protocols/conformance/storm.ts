// A seeded network, and a plan of what goes wrong in it.
import type { Action } from '../../../src-main/model/events.ts';
import { Random } from '../../../src-main/model/random.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { randomNetwork } from '../../support/random-network.ts';

export const STORM_SECONDS = 30;

export type Blow =
  | { at: number; action: Action }
  /**
   * Waits for the protocol to send `messages` more that carry news, and then strikes the link or
   * the receiver of the last while it is in flight. So it lands in mid-round, whatever the timers.
   */
  | { at: number; messages: number; target: 'link' | 'node'; downSeconds: number };

export function stormNetwork(seed: number): Scenario {
  const random = new Random(seed, 'storm/network');
  const nodes = 3 + random.below(8);
  const scenario = randomNetwork(seed, {
    nodes,
    extraLinks: random.below(nodes + 3),
    demands: 2 * nodes,
    load: random.pick([0.02, 0.1, 0.1, 0.5]),
    minBps: random.pick([64e3, 1e9, 1e9, 1e12]),
  });
  const delayFactor = random.pick([0, 1, 1, 5, 20]);
  const metricFactor = random.pick([1, 1, 0.1, 1e8]);
  for (const link of scenario.links) {
    for (const side of [link, link.reverse]) {
      if (side?.delay !== undefined) side.delay *= delayFactor;
      if (side?.metric !== undefined) side.metric *= metricFactor;
    }
    if (random.next() < 0.05) link.standby = true;
  }
  return { ...scenario, detectionDelay: random.pick([0, 0.01, 0.15, 0.15, 1]) };
}

/** Most faults are mended, some within a message's flight. The rest stay, and may partition. */
export function planStorm(seed: number, { nodes, links }: Scenario): Blow[] {
  const random = new Random(seed, 'storm/plan');
  const blows: Blow[] = [];
  const outage = () =>
    random.next() < 0.15 ? Infinity : random.exponential(random.pick([0.002, 0.2, 3, 3]));
  let at = 0;
  const strike = (action: Action, remedy?: Action, seconds = outage()) => {
    blows.push({ at, action });
    if (remedy && at + seconds < STORM_SECONDS) blows.push({ at: at + seconds, action: remedy });
  };
  const anyLink = () => random.pick(links);
  const onLink = (type: string, remedy: string, seconds?: number) => {
    const link = anyLink().id;
    strike({ type, link } as Action, { type: remedy, link } as Action, seconds);
  };
  const onNode = (type: string, remedy: string, seconds?: number) => {
    const node = random.pick(nodes).id;
    strike({ type, node } as Action, { type: remedy, node } as Action, seconds);
  };
  const ambush = (target: 'link' | 'node') =>
    blows.push({ at, messages: 1 + random.below(40), target, downSeconds: outage() });
  const groups = links.flatMap((link) => link.riskGroups ?? []);

  const kinds: [weight: number, plan: () => void][] = [
    [4, () => onLink('link-down', 'link-up')],
    [4, () => ambush('link')],
    [2, () => onNode('node-down', 'node-up')],
    [2, () => ambush('node')],
    [1, () => onLink('link-shut', 'link-unshut')],
    [1, () => onLink('link-activate', 'link-standby')],
    [2, () => onLink('link-drain', 'link-undrain', random.exponential(15))],
    [1, () => onNode('node-drain', 'node-undrain', random.exponential(15))],
    [1, flap],
    [1, cutDuct],
    [1, changeMetric],
    [1, changeCapacity],
    [1, () => strike({ type: 'demand-scale', factor: random.between(0.5, 1.5) })],
  ];
  function flap() {
    const period = random.pick([0.1, 0.4, 2]);
    const until = Math.min(STORM_SECONDS, at + period * random.between(2, 8));
    strike({ type: 'link-flap', link: anyLink().id, period, until });
  }
  function cutDuct() {
    if (groups.length === 0) return;
    const group = random.pick(groups);
    strike({ type: 'risk-group-down', group }, { type: 'risk-group-up', group });
  }
  function changeMetric() {
    const { id, from, metric } = anyLink();
    const changed = Math.min(1e9, metric * random.pick([0.5, 2, 3]));
    strike({ type: 'link-metric', link: id, from, metric: changed });
  }
  function changeCapacity() {
    const { id, capacity } = anyLink();
    strike({ type: 'link-capacity', link: id, capacity: capacity * random.pick([0.5, 2]) });
  }

  const deck = kinds.flatMap(([weight, plan]) => Array.from({ length: weight }, () => plan));
  // Blows come in bursts, some at the very same moment, so that they meet a recovery under way.
  for (at = random.between(0, 3); at < STORM_SECONDS - 3;) {
    random.pick(deck)();
    at += random.pick([0, 0.01, 0.2, 1, 4]) * random.exponential(1);
  }
  return blows.sort((a, b) => a.at - b.at);
}
