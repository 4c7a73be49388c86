import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { AddressPlan } from '../../../src-main/model/address-plan.ts';
import { formatPrefix } from '../../../src-main/model/address.ts';
import type { ParameterValues } from '../../../src-main/model/parameters.ts';
import type { Random } from '../../../src-main/model/random.ts';
import { parseEvent } from '../../../src-main/model/validate.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { randomNetwork } from '../../support/random-network.ts';

const DURATION = 30;

/** Each switch and choice of a strategy, set at random, since each brings state of its own. */
function variantOf(strategy: string, random: Random): ParameterValues {
  const values: ParameterValues = {};
  for (const spec of findStrategy(strategy).parameters) {
    if (spec.type === 'boolean') values[spec.key] = random.next() < 0.5;
    if (spec.type === 'choice') values[spec.key] = random.pick(spec.choices).value;
  }
  return values;
}

/**
 * A small random run, and a moment in it with incidents and operator's actions on both sides. Half
 * the time the moment falls in the convergence after one of them.
 */
export function eventfulRun(random: Random, strategy: string, traffic: 'fluid' | 'packet') {
  const shape = { nodes: 6, extraLinks: 4, demands: 6, load: 0.3, decades: 0.5, minBps: 1e6 };
  const network = randomNetwork(random.below(1e6), shape);
  const link = () => random.pick(network.links).id;
  const node = () => random.pick(network.nodes).id;
  const { loopbacks } = new AddressPlan(network);
  const discard = () => ({
    staticRoutes: { [formatPrefix(random.pick(loopbacks).address)]: [{ discard: true }] },
  });
  const undone = (at: number, types: [string, string], place: object) =>
    types.map((type, back) => ({ at: at + back * random.between(0.01, 9), type, ...place }));
  const incidents = [
    (at: number) => undone(at, ['link-down', 'link-up'], { link: link() }),
    (at: number) => undone(at, ['node-down', 'node-up'], { node: node() }),
    (at: number) => [{ at, type: 'link-flap', link: link(), period: 1.5, until: at + 8 }],
    (at: number) => [{ at, type: 'demand-scale', factor: random.between(0.5, 2), over: 6 }],
    (at: number) => [{ at, type: 'link-loss', link: link(), fraction: 0.1 }],
    (at: number) => [{ at, type: 'link-capacity', link: link(), capacity: 5e5 }],
  ];
  const changes = [
    (at: number) => [{ at, type: 'link-metric', link: link(), metric: 1 + random.below(5) }],
    (at: number) => undone(at, ['link-drain', 'link-undrain'], { link: link() }),
    (at: number) => undone(at, ['node-drain', 'node-undrain'], { node: node() }),
    (at: number) => undone(at, ['link-shut', 'link-unshut'], { link: link() }),
    (at: number) => [{ at, type: 'configure', changes: [{ node: node(), config: discard() }] }],
    incidents[0],
  ];
  const moment = random.between(5, DURATION - 10);
  const around = (kinds: ((at: number) => object[])[]) =>
    [
      random.between(0, moment),
      moment - random.between(0, random.pick([0.3, 5])),
      random.between(moment, DURATION - 9),
    ]
      .flatMap((at) => random.pick(kinds)(at))
      .map((event) => parseEvent(network, event))
      .sort((a, b) => a.at - b.at);
  const scenario = { ...network, duration: DURATION, events: around(incidents) };
  const settings = {
    traffic,
    parameters: variantOf(strategy, random),
    seed: random.below(1e6),
    measureFrom: random.between(0, 25),
  };
  return {
    inputs: resolveInputs(scenario, { strategy, settings, actions: around(changes) }),
    moment,
  };
}
