// What the console prints for a query. It shows only what real routers would tell an operator.
import { demandsOn } from '../../analysis/inspect/link.ts';
import { inspectRouter } from '../../analysis/inspect/router.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import { describeChangeStatus } from '../../wording/drill-terms.ts';
import { DownCause } from '../../graph/network-state.ts';
import { allowedValues } from '../../model/parameters.ts';
import type { Random } from '../../model/random.ts';
import { table } from '../../wording/text-table.ts';
import { formatClock, formatPercent, formatRate } from '../../model/units.ts';
import type { Query } from '../actions/grammar/queries.ts';
import type { ChangeLog } from '../changes/change-log.ts';
import type { Monitor } from '../monitor/monitor.ts';
import { Prober } from './probes.ts';

const BUSIEST = 12;

/** What a console is connected to. */
export interface Operations {
  simulation: Simulation;
  monitor: Monitor;
  changes: ChangeLog;
}

export function listing(
  head: string[],
  rows: string[][],
  textColumns: number,
  none: string,
): string[] {
  return rows.length > 0 ? table([head, ...rows], textColumns).split('\n') : [none];
}

export function answer(
  query: Query,
  { simulation, monitor, changes }: Operations,
  random: Random,
): string[] {
  const { network, state } = simulation;
  const asked =
    'from' in query
      ? query.from
      : 'node' in query && query.query !== 'log'
        ? query.node
        : undefined;
  if (asked !== undefined && !state.nodeUp[asked])
    return [`${network.nodeName(asked)} does not answer.`];
  switch (query.query) {
    case 'ping':
      return new Prober(simulation, random).ping(query.from, query.to, query.dir);
    case 'traceroute':
      return new Prober(simulation, random).traceroute(query.from, query.to);
    case 'interfaces':
      return interfaces(simulation, monitor, query.node);
    case 'route':
      return routes(simulation, query.node, query.to);
    case 'neighbors':
      return neighbours(simulation, query.node);
    case 'traffic':
      return traffic(simulation, query);
    case 'log': {
      const rows = monitor.syslog
        .latest(query.node)
        .map(({ at, node, text }) => [formatClock(at, 1), network.nodeName(node), text]);
      return listing(['Time', 'Router', 'Message'], rows, 3, 'Nothing has been logged.');
    }
    case 'alarms': {
      const rows = monitor.alarms.list.map(
        ({ number, at, severity, text, clearedAt, acknowledged }) => [
          String(number),
          formatClock(at),
          severity,
          clearedAt === undefined ? (acknowledged ? 'acknowledged' : 'new') : 'cleared',
          text,
        ],
      );
      return listing(
        ['No.', 'Time', 'Severity', 'State', 'Alarm'],
        rows,
        5,
        'There are no alarms.',
      );
    }
    case 'changes': {
      const rows = changes
        .statuses()
        .map((change) => [
          String(change.number),
          formatClock(change.at),
          `${change.text} (${describeChangeStatus(change)})`,
        ]);
      return listing(['No.', 'Time', 'Change'], rows, 3, 'You have changed nothing.');
    }
    case 'settings': {
      const { strategy, parameters } = simulation;
      const rows = strategy.parameters.map((spec) => [
        spec.key,
        String(parameters[spec.key]),
        spec.fixed ? 'fixed' : allowedValues(spec),
      ]);
      return [
        strategy.name,
        ...listing(['Setting', 'Value', 'Allowed'], rows, 3, 'It has no settings.'),
      ];
    }
  }
}

function interfaces(simulation: Simulation, monitor: Monitor, node: number | undefined): string[] {
  const { network, state, traffic, control } = simulation;
  const { loadBps, passFraction } = traffic.sample;
  const sentBps = (dir: Dir): number => Math.max(0, Math.min(loadBps[dir], state.capacityBps[dir]));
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
          .slice(0, BUSIEST)
      : Array.from(network.dirsFrom(node));
  const rows = dirs.map((dir) => {
    const downCauses = state.downCauses[linkOf(dir)];
    const status =
      downCauses & DownCause.shut
        ? 'shut'
        : downCauses & DownCause.standby
          ? 'standby'
          : control.believedUp[dir]
            ? 'up'
            : 'DOWN';
    return [
      `${network.nodeName(network.tail[dir])} → ${simulation.network.farEndName(dir)}`,
      state.linkDrained[linkOf(dir)] ? `${status}, drained` : status,
      formatRate(state.capacityBps[dir]),
      String(state.metric[dir]),
      formatRate(sentBps(dir)),
      formatPercent(sentBps(dir) / state.capacityBps[dir]),
      formatPercent(1 - passFraction[dir], 1),
      String(monitor.outages[linkOf(dir)]),
    ];
  });
  const drained =
    node !== undefined && state.nodeDrained[node]
      ? [`${network.nodeName(node)} is out of transit.`]
      : [];
  const head = ['Interface', 'State', 'Speed', 'Metric', 'Sending', 'Use', 'Discards', 'Outages'];
  return [...listing(head, rows, 2, 'It has no interfaces.'), ...drained];
}

function routes(simulation: Simulation, node: number, to: number | undefined): string[] {
  const rows = inspectRouter(simulation, node)
    .routes.filter(({ destination }) => (to ?? destination) === destination)
    .map(({ destination, distance, nextHops }) => [
      simulation.network.nodeName(destination),
      nextHops
        .map(
          ({ dir, share }) =>
            simulation.network.farEndName(dir) +
            (nextHops.length > 1 ? ` ${formatPercent(share)}` : ''),
        )
        .join(', ') || 'no route',
      distance ?? '',
    ]);
  return listing(['Destination', 'Next hop', 'Distance'], rows, 2, 'It has no such route.');
}

function neighbours(simulation: Simulation, node: number): string[] {
  const own = simulation.control.routers[node]
    ?.inspect()
    .find(({ title }) => title === 'Neighbours')?.table;
  const plain = Array.from(simulation.network.dirsFrom(node), (dir) => [
    simulation.network.farEndName(dir),
    simulation.control.believedUp[dir] ? 'up' : 'down',
  ]);
  const head = own?.columns.map(({ label }) => label) ?? ['Neighbour', 'Link'];
  return listing(head, own?.rows ?? plain, head.length, 'It has no neighbours.');
}

function traffic(
  simulation: Simulation,
  { node, dir }: Extract<Query, { query: 'traffic' }>,
): string[] {
  const { network, state } = simulation;
  const { offeredBps, limitBps } = state.demands;
  const flows =
    dir === undefined
      ? Array.from(offeredBps, (bps, demand) => ({ demand, bps }))
          .filter(
            ({ demand, bps }) =>
              bps > 0 && (node ?? network.demandFrom[demand]) === network.demandFrom[demand],
          )
          .sort((a, b) => b.bps - a.bps)
      : demandsOn(simulation, dir);
  const rows = flows.slice(0, BUSIEST).map(({ demand, bps }) => {
    const { rate, priority } = network.scenario.demands[demand];
    return [
      network.demandName(demand),
      priority ? 'priority' : '',
      ...(dir === undefined ? [] : [formatRate(bps)]),
      formatRate(offeredBps[demand]),
      formatRate(rate),
      limitBps[demand] < Infinity ? formatRate(limitBps[demand]) : '',
    ];
  });
  return listing(
    [
      'Flow',
      'Class',
      ...(dir === undefined ? [] : ['On this link']),
      'Offering',
      'Contract',
      'Limit',
    ],
    rows,
    2,
    'There is no such traffic.',
  );
}
