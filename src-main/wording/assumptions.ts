import type { NetworkState } from '../graph/network-state.ts';
import { settingAt, statementsOf } from '../model/config-patch.ts';
import { some } from './phrases.ts';

const TIMERS_THAT_MUST_MATCH = ['helloInterval', 'deadInterval'];

const AS_CONFIGURED =
  'The routers run as configured until they settle. The optimum keeps their exits, and chooses only the way across each interior.';

export const NEVER_SETTLED = 'Routing never settles here, so these figures are of one moment.';

/** What a reader of the figures for this moment could not guess, in sentences. */
export function assumptionsOf(state: NetworkState): string[] {
  const { network } = state;
  const flapping = [...network.scenario.links.keys()]
    .filter((link) => state.flapping(link))
    .map((link) => `${network.linkName(link)} ${state.linkUp(link) ? 'up' : 'down'}`);
  const ramping = state.demands.nextChangeAt() < Infinity;
  return [
    ...(network.domains.configured ? [AS_CONFIGURED] : simplifications(state)),
    ...(ramping ? ['Traffic that is on a ramp is held at this moment’s rate.'] : []),
    ...(flapping.length > 0
      ? [`Flapping is held as it is at this moment: ${some(flapping)}.`]
      : []),
  ];
}

/** Where the formula for a drawn network departs from a run. */
function simplifications(state: NetworkState): string[] {
  const { network, config } = state;
  const routersWhere = (holds: (node: number) => unknown): string[] =>
    network.scenario.nodes.flatMap((_, node) => (holds(node) ? network.nodeName(node) : []));
  const singlePath = routersWhere((node) => !state.ecmp[node]);
  const where = singlePath.length < network.nodeCount ? ` on ${some(singlePath)}` : '';
  const withStatics = routersWhere((node) => !config.asBuilt(node) && config.of(node).staticRoutes);
  const withSettings = routersWhere(
    (node) =>
      !config.asBuilt(node) &&
      statementsOf(config.of(node)).some(({ path }) => {
        const setting = settingAt(path);
        return setting?.protocol === 'ospf' && TIMERS_THAT_MUST_MATCH.includes(setting.key);
      }),
  );
  return [
    ...(singlePath.length > 0
      ? [`Equal-cost multipath is off${where}, as the scenario sets it.`]
      : []),
    ...(network.scenario.hashing
      ? ['Traffic is taken to split evenly. A run in Operate hashes its flows.']
      : []),
    ...(withStatics.length > 0
      ? [`The static routes of ${some(withStatics)} are left out. A run in Operate follows them.`]
      : []),
    ...(withSettings.length > 0
      ? [
          `The hello and dead intervals of ${some(withSettings)} are taken to match their neighbours’. In a run, two ends that disagree form no adjacency.`,
        ]
      : []),
  ];
}

/** The states of a sweep in which routing kept moving, in a sentence if there are any. */
export function unsettledNotes(sweep: {
  baseline: { settled?: boolean };
  failures: readonly { name: string; settled?: boolean }[];
}): string[] {
  if (sweep.baseline.settled === false) return [NEVER_SETTLED];
  const names = sweep.failures.flatMap(({ name, settled }) => (settled === false ? name : []));
  if (names.length === 0) return [];
  return [`Routing never settles without ${some(names)}, so those figures are of one moment.`];
}
