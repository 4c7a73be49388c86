import type { Simulation } from '../../engine/simulation.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import { DownCause } from '../../graph/network-state.ts';
import type { RouterInterface } from '../../model/address-plan.ts';
import { formatPrefix } from '../../model/address.ts';
import { formatPercent, formatRate } from '../../model/units.ts';
import { sentBpsOn } from '../monitor/counters.ts';
import type { Monitor } from '../monitor/monitor.ts';
import { listing } from './listing.ts';

const MAX_BUSIEST = 12;
const FIGURES = ['Speed', 'Metric', 'Sending', 'Use', 'Discards', 'Outages'];

const identity = ({ name, address }: RouterInterface): string[] => [name, formatPrefix(address)];

/** One router's interfaces, or the network's that most need looking at. */
export function showInterfaces(
  simulation: Simulation,
  monitor: Monitor,
  node: number | undefined,
): string[] {
  const { network, state, traffic, control } = simulation;
  const { loadBps, passFraction } = traffic.sample;
  const sentBps = (dir: Dir): number => Math.max(0, sentBpsOn(simulation, dir, loadBps[dir]));
  const urgency = (dir: Dir): number =>
    control.believedUp[dir]
      ? loadBps[dir] / state.capacityBps[dir]
      : control.ports[dir].disabled
        ? 0
        : 1e9;
  const dirs =
    node === undefined
      ? [...network.tail.keys()]
          .filter((dir) => state.nodeUp[network.tail[dir]])
          .sort((a, b) => urgency(b) - urgency(a))
          .slice(0, MAX_BUSIEST)
      : Array.from(network.dirsFrom(node));
  const rows = dirs.map((dir) => {
    const disabled = state.disabled[dir];
    const status =
      disabled & DownCause.shut
        ? 'shut'
        : disabled & DownCause.standby
          ? 'standby'
          : control.believedUp[dir]
            ? 'up'
            : 'DOWN';
    const [up, members] = [state.bundles.upCount(linkOf(dir)), state.bundles.size(linkOf(dir))];
    const bundle = network.scenario.links[linkOf(dir)].bundle
      ? [`${up} of ${members} members`]
      : [];
    return [
      `${network.nodeName(network.tail[dir])} → ${network.farEndName(dir)}`,
      [status, ...(state.drained[dir] ? ['drained'] : []), ...bundle].join(', '),
      formatRate(state.capacityBps[dir]),
      String(state.metric[dir]),
      formatRate(sentBps(dir)),
      formatPercent(sentBps(dir) / state.capacityBps[dir]),
      formatPercent(1 - passFraction[dir], 1),
      String(monitor.outages[linkOf(dir)]),
      ...identity(network.addresses.linkEnds[dir]),
    ];
  });
  for (const own of node === undefined ? [] : network.addresses.byNode[node]) {
    if (own.kind === 'link') continue;
    const name = `${network.nodeName(own.node)} ${own.kind === 'stub' ? 'stub network' : own.kind}`;
    rows.push([name, 'up', ...FIGURES.map(() => ''), ...identity(own)]);
  }
  const drained =
    node !== undefined && state.nodeDrained[node]
      ? [`${network.nodeName(node)} is out of transit.`]
      : [];
  const head = ['Interface', 'State', ...FIGURES, 'Name', 'Address'];
  return [...listing(head, rows, 2, 'It has no interfaces.'), ...drained];
}
