// What is wrong, or worth knowing, about a scenario that is valid all the same.
import { bothDirs, forwardDir, linkOf } from '../../../../src-main/graph/direction.ts';
import { ecmpLoads } from '../../../../src-main/graph/ecmp.ts';
import {
  settingAt,
  statementsOf,
  type ConfigPath,
} from '../../../../src-main/model/config-patch.ts';
import { maxUtilization } from '../../../../src-main/graph/link-cost.ts';
import { DownCause, NetworkState } from '../../../../src-main/graph/network-state.ts';
import { isConfigured } from '../../../../src-main/model/config/enabled.ts';
import type { Network } from '../../../../src-main/graph/network.ts';
import {
  MAX_OSPF_METRIC,
  METRIC_CAVEAT,
  oversizedMetricLinks,
  oversizedBy,
} from '../../../../src-main/wording/ospf-metric.ts';
import { type ParameterSpec } from '../../../../src-main/model/parameters.ts';
import { nodeName } from '../../../../src-main/model/scenario.ts';
import { formatClock, formatPercent, formatRate } from '../../../../src-main/model/units.ts';
import { weakPoints } from '../../../../src-main/graph/weak-points.ts';
import { count, some } from '../../../../src-main/wording/phrases.ts';
import { indicesOf, NOTHING, only, type Selection } from '../../../editing/edits/selection.ts';
import type { StrategyInfo } from '../../../../src-main/router/protocol.ts';
import { defaultStrategyOf } from '../../../../src-main/model/default-strategy.ts';
import { wholeDemands, writtenName } from '../../../editing/demand-parts.ts';
import { loadsIn, type Simulated } from '../../../editing/preview.ts';
import { adjacencyProblems } from './adjacencies.ts';
import { incidentProblems } from './incidents.ts';
import { groupsOf, problemsAt, type Problem } from './problem.ts';
import { sessionProblems } from './sessions.ts';

export interface Analysis {
  problems: Problem[];
  /** The network before any incident. */
  state: NetworkState;
  /** On shortest paths or, once they are known, as the configurations route. */
  loadBps: Float64Array | undefined;
  peakUtilization: number;
  /** By router. */
  sentBps: Float64Array;
  receivedBps: Float64Array;
}

interface Known {
  /** Those of the scenario's strategy. */
  settings?: readonly ParameterSpec[];
  strategies?: readonly StrategyInfo[];
  /** For a configured network: what a run of its protocols gave. */
  simulated?: Simulated;
}

export function analyse(
  network: Network,
  { settings, strategies = [], simulated }: Known,
): Analysis {
  const state = new NetworkState(network);
  const configured = isConfigured(network.scenario);
  const loadBps = configured ? loadsIn(simulated) : ecmpLoads(state);
  const problems = [
    ...connectivity(state),
    ...(configured ? [...adjacencyProblems(network, strategies), ...sessionProblems(network)] : []),
    ...traffic(state, loadBps),
    ...(simulated ? outcomeOfRun(state, simulated) : []),
    ...incidentProblems(network, settings),
    ...oversizedMetrics(network),
    ...(configured ? [] : configurationLeftOut(network)),
    ...sharedNames(network),
    ...weakLinks(state),
  ].sort((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'));
  const [sentBps, receivedBps] = [network.demandFrom, network.demandTo].map((end) => {
    const totals = new Float64Array(network.nodeCount);
    state.demands.offeredBps.forEach((bps, demand) => (totals[end[demand]] += bps));
    return totals;
  });
  // Several routers may have a prefix, so what each receives is what arrives and goes no further.
  if (configured && loadBps) {
    receivedBps.set(sentBps);
    loadBps.forEach((bps, dir) => {
      receivedBps[network.head[dir]] += bps;
      receivedBps[network.tail[dir]] -= bps;
    });
    receivedBps.set(receivedBps.map((bps) => Math.max(0, Math.round(bps))));
  }
  return {
    problems,
    state,
    loadBps,
    peakUtilization: loadBps ? maxUtilization(state, loadBps) : 0,
    sentBps,
    receivedBps,
  };
}

function connectivity(state: NetworkState): Problem[] {
  const { network } = state;
  const part = state.components();
  const parts = groupsOf(indicesOf(network.scenario.nodes), (node) => part[node]);
  const whyIdle = (node: number): string =>
    network.dirsFrom(node).some((dir) => state.downCauses[linkOf(dir)] & DownCause.shut)
      ? 'no link in service'
      : 'only standby links';
  const isolated = parts.filter((nodes) => nodes.length === 1).flat();
  const islands = parts
    .filter((nodes) => nodes.length > 1)
    .sort((a, b) => b.length - a.length)
    .slice(1);
  return [
    ...problemsAt('nodes', isolated, {
      one: (node) =>
        `${network.nodeName(node)} is isolated: it has ${network.dirsFrom(node).length > 0 ? whyIdle(node) : 'no link'}.`,
      many: `${count(isolated.length, 'router')} are isolated.`,
      advice: 'Draw a link to the rest of the network.',
    }),
    ...islands.map((nodes): Problem => ({
      severity: 'warning',
      message: `${network.nodeName(nodes[0])} and ${count(nodes.length - 1, 'other router')} are cut off from the rest.`,
      advice: 'Draw a link between the two parts.',
      selection: only({ nodes }),
    })),
  ];
}

function traffic(state: NetworkState, loadBps: Float64Array | undefined): Problem[] {
  const { network } = state;
  const { links, demands } = network.scenario;
  if (links.length > 0 && !demands.some(({ rate }) => rate > 0)) {
    const advice = 'Add a demand, or generate traffic.';
    return [
      { severity: 'note', message: 'The network carries no traffic.', advice, selection: NOTHING },
    ];
  }
  const part = state.components();
  const whole = wholeDemands(network);
  const isCutOff = (demand: number): boolean =>
    !network.addressedTo.get(demand)?.behindStatic &&
    part[network.demandFrom[demand]] !== part[network.demandTo[demand]];
  const stranded = [
    ...new Set(
      indicesOf(whole)
        .filter(isCutOff)
        .map((demand) => whole[demand]),
    ),
  ];
  const utilization = (link: number): number =>
    Math.max(...bothDirs(link).map((dir) => (loadBps?.[dir] ?? 0) / state.capacityBps[dir]));
  const overloaded = indicesOf(links).filter((link) => utilization(link) > 1 + 1e-9);
  return [
    ...problemsAt('demands', stranded, {
      one: (demand) => `The demand ${writtenName(network, demand)} has no path.`,
      many: `${count(stranded.length, 'demand')} have no path (${formatRate(state.unroutableBps())}).`,
      advice: 'All of that traffic is lost. Join the routers, or delete the demand.',
    }),
    ...problemsAt('links', overloaded, {
      one: (link) =>
        `${network.linkName(link)} is at ${formatPercent(utilization(link))} before anything fails.`,
      many: `${count(overloaded.length, 'link')} are overloaded before anything fails.`,
      advice: `${isConfigured(network.scenario) ? 'The configured routes' : 'Shortest paths'} overflow here. Add capacity, change metrics or scale the traffic.`,
    }),
  ];
}

function outcomeOfRun({ network }: NetworkState, simulated: Simulated): Problem[] {
  const { nodes, demands } = network.scenario;
  const warning = (message: string, advice: string, chosen: Partial<Selection>): Problem[] => [
    { severity: 'warning', message, advice, selection: only(chosen) },
  ];
  const routers = { nodes: indicesOf(nodes) };
  if ('error' in simulated) return warning('The loads cannot be shown.', simulated.error, routers);
  if (!simulated.settled)
    return warning(
      'Routing never settles.',
      'The loads shown are those of one moment. Watch it in Operate.',
      routers,
    );
  if (simulated.unroutable < 1) return [];
  return warning(
    `${formatRate(simulated.unroutable)} of the traffic has no route, as the routers are configured.`,
    `${nodes.filter(({ role }) => role && role !== 'customer').length > 1 ? 'We carry nothing from one transit or peer to another. ' : ''}Operate shows which demands lose it.`,
    { demands: indicesOf(demands) },
  );
}

function oversizedMetrics(network: Network): Problem[] {
  const { scenario } = network;
  const strategy = defaultStrategyOf(scenario);
  const asConfigured = strategy === 'configured' && network.domains.igps.includes('ospf');
  if (strategy !== 'ospf' && !asConfigured) return [];
  const above = `a metric above OSPF’s maximum of ${MAX_OSPF_METRIC.toLocaleString('en-US')}`;
  const advice = `${METRIC_CAVEAT} Scale the metrics down.`;
  const links = oversizedMetricLinks(scenario);
  const events = indicesOf(scenario.events).filter(
    (at) => oversizedBy(scenario, scenario.events[at]).length > 0,
  );
  return [
    ...problemsAt('links', links, {
      one: (link) => `${network.linkName(link)} has ${above}.`,
      many: `${count(links.length, 'link')} have ${above}.`,
      advice,
    }),
    ...problemsAt('events', events, {
      one: (index) => `The incident at ${formatClock(scenario.events[index].at)} sets ${above}.`,
      many: `${count(events.length, 'incident')} set ${above}.`,
      advice,
    }),
  ];
}

/** Shortest paths take in what is shut down or drained, and whether a router splits traffic. */
function configurationLeftOut(network: Network): Problem[] {
  const { nodes } = network.scenario;
  const kinds = {
    'static routes': (path: ConfigPath) => path[0] === 'staticRoutes',
    'protocol settings': (path: ConfigPath) => (settingAt(path)?.key ?? 'ecmp') !== 'ecmp',
  };
  return Object.entries(kinds).flatMap(([kind, isOfKind]): Problem | [] => {
    const routers = indicesOf(nodes).filter((node) =>
      statementsOf(nodes[node].config ?? {}).some(({ path }) => isOfKind(path)),
    );
    if (routers.length === 0) return [];
    const names = some(routers.map((node) => network.nodeName(node)));
    return {
      severity: 'note',
      message: `The loads and paths shown here leave out the ${kind} of ${names}.`,
      advice: 'A run in Operate follows them.',
      selection: only({ nodes: routers }),
    };
  });
}

function sharedNames({ scenario }: Network): Problem[] {
  const nameOf = (node: number): string => nodeName(scenario.nodes[node]);
  return groupsOf(indicesOf(scenario.nodes), nameOf)
    .filter((nodes) => nodes.length > 1)
    .map((nodes) => ({
      severity: 'note',
      message: `${count(nodes.length, 'router')} are called ${nameOf(nodes[0])}.`,
      advice: 'Until you rename them, each is shown with its id.',
      selection: only({ nodes }),
    }));
}

function weakLinks(state: NetworkState): Problem[] {
  const { network } = state;
  const live = indicesOf(network.scenario.links).filter((link) => state.linkUp(link));
  const ends = live.map(
    (link) => [network.tail[forwardDir(link)], network.head[forwardDir(link)]] as const,
  );
  const bridges = weakPoints(network.nodeCount, ends).edges.map((edge) => live[edge]);
  const words = {
    one: (link: number) => `Cutting ${network.linkName(link)} would split the network.`,
    many: `Cutting any one of ${bridges.length} links would split the network.`,
    advice: 'No routing can go round it. Add a second way, if that is not the lesson.',
  };
  return problemsAt('links', bridges, words, 'note');
}
