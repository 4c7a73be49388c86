// What the console prints for a query. It shows only what real routers would tell an operator.
import { demandsOn } from '../../analysis/inspect/link.ts';
import { sectionsOf } from '../../analysis/inspect/router.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { describeChangeStatus } from '../../wording/drill-terms.ts';
import { settingAt, statementsOf } from '../../model/config-patch.ts';
import { allowedValues } from '../../model/parameters.ts';
import type { Random } from '../../model/random.ts';
import { formatClock, formatRate } from '../../model/units.ts';
import type { Query } from '../actions/grammar/queries.ts';
import type { ChangeLog } from '../changes/change-log.ts';
import type { Monitor } from '../monitor/monitor.ts';
import { showInterfaces } from './interfaces.ts';
import { listing } from './listing.ts';
import { showRoutes } from './routes.ts';
import { probeTarget } from './probe-target.ts';
import { Prober } from './probes.ts';

const MAX_FLOWS = 12;

/** What a console is connected to. */
export interface Operations {
  simulation: Simulation;
  monitor: Monitor;
  changes: ChangeLog;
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
    case 'traceroute': {
      const target = probeTarget(simulation, query.from, query.to, query.header?.source);
      if (typeof target === 'string') return [target];
      const prober = new Prober(simulation, random, query.header);
      return query.query === 'ping'
        ? prober.ping(query.from, { ...target, dir: query.dir ?? target.dir })
        : prober.traceroute(query.from, target);
    }
    case 'interfaces':
      return showInterfaces(simulation, monitor, query.node);
    case 'route':
      return showRoutes(simulation, query.node, query.to);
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
    case 'settings':
      return settings(simulation);
  }
}

function settings({ strategy, parameters, network, state }: Simulation): string[] {
  const rows = strategy.parameters.map((spec) => [
    spec.key,
    String(parameters[spec.key]),
    spec.fixed ? 'fixed' : allowedValues(spec),
  ]);
  const running = [strategy, ...(strategy.id === 'configured' ? (strategy.alongside ?? []) : [])];
  const local = network.scenario.nodes.flatMap((_, node) =>
    statementsOf(state.config.asBuilt(node) ? {} : state.config.of(node))
      .filter(({ path }) => running.some(({ id }) => id === settingAt(path)?.protocol))
      .map(({ path, value }) => [
        path[path.length - 1],
        String(value),
        network.nodeName(node) + (path[0] === 'interfaces' ? ` ${path[1]}` : ''),
      ]),
  );
  return [
    strategy.name,
    ...listing(['Setting', 'Value', 'Allowed'], rows, 3, 'It has no settings.'),
    ...(local.length > 0 ? ['', ...listing(['Setting', 'Value', 'Only on'], local, 3, '')] : []),
  ];
}

/** A table for each protocol that keeps neighbours. Where none does, the links. */
function neighbours(simulation: Simulation, node: number): string[] {
  const { network, control } = simulation;
  const tables = sectionsOf(simulation, node).flatMap(({ id, protocol, table }) => {
    if (id !== 'neighbors' || !table) return [];
    const head = table.columns.map(({ label }) => label);
    return { protocol, lines: listing(head, table.rows, head.length, 'It has no neighbours.') };
  });
  if (tables.length === 1 && !network.domains.configured) return tables[0].lines;
  if (tables.length > 0)
    return tables.flatMap(({ protocol, lines }) => ['', protocol, ...lines]).slice(1);
  const links = Array.from(network.dirsFrom(node), (dir) => [
    network.farEndName(dir),
    control.believedUp[dir] ? 'up' : 'down',
  ]);
  return listing(['Neighbour', 'Link'], links, 2, 'It has no neighbours.');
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
  const rows = flows.slice(0, MAX_FLOWS).map(({ demand, bps }) => {
    const { rate, priority } = network.demands[demand];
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
