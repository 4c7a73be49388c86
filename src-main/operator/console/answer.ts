// What the console prints for a look. It shows only what real routers would tell an operator.
import { demandsOn } from '../../analysis/inspect/link.ts';
import { inspectRouter } from '../../analysis/inspect/router.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import { CAUSES, describeChangeStatus } from '../../wording/drill-terms.ts';
import { DownCause } from '../../graph/network-state.ts';
import { allowedValues } from '../../model/parameters.ts';
import type { Random } from '../../model/random.ts';
import { table } from '../../wording/text-table.ts';
import { formatClock, formatPercent, formatRate } from '../../model/units.ts';
import type { DrillRun } from '../../drills/drill-run.ts';
import type { Noc } from '../../drills/noc/noc.ts';
import { COMMANDS, type Look } from './commands.ts';
import { Prober } from './probes.ts';

const BUSIEST = 12;
const LOG_LINES = 25;

function listing(head: string[], rows: string[][], textColumns: number, none: string): string[] {
  return rows.length > 0 ? table([head, ...rows], textColumns).split('\n') : [none];
}

export function answer(look: Look, run: DrillRun, noc: Noc, random: Random): string[] {
  const { simulation } = run;
  const { network, state } = simulation;
  // The log is kept by a central collector, so it outlives its router.
  const asked =
    'from' in look ? look.from : 'node' in look && look.look !== 'log' ? look.node : undefined;
  if (asked !== undefined && !state.nodeUp[asked])
    return [`${network.nodeName(asked)} does not answer.`];
  switch (look.look) {
    case 'help':
      return help(run, look.command);
    case 'ping':
      return new Prober(simulation, random).ping(look.from, look.to, look.dir);
    case 'traceroute':
      return new Prober(simulation, random).traceroute(look.from, look.to);
    case 'interfaces':
      return interfaces(simulation, noc, look.node);
    case 'route':
      return routes(simulation, look.node, look.to);
    case 'neighbors':
      return neighbours(simulation, look.node);
    case 'traffic':
      return traffic(simulation, look);
    case 'log': {
      const lines = noc.syslog.filter(({ node }) => (look.node ?? node) === node).slice(-LOG_LINES);
      const rows = lines.map(({ at, node, text }) => [
        formatClock(at, 1),
        network.nodeName(node),
        text,
      ]);
      return listing(['Time', 'Router', 'Message'], rows, 3, 'Nothing has been logged.');
    }
    case 'alarms': {
      const rows = noc.alarms.list.map(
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
      const rows = run.changes
        .statuses()
        .map((change) => [
          String(change.number),
          formatClock(change.at),
          `${change.text} (${describeChangeStatus(change)})`,
        ]);
      return listing(['No.', 'Time', 'Change'], rows, 3, 'You have changed nothing.');
    }
    case 'maintenance': {
      const rows = run.maintenance.works.map(({ id, title, start, end, status }) => [
        id,
        `${formatClock(start)}–${formatClock(end)}`,
        status,
        title,
      ]);
      return listing(['Work', 'Window', 'State', 'What'], rows, 4, 'No work is planned.');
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

function help({ instance: { drill } }: DrillRun, only: string | undefined): string[] {
  const offered = Object.entries(COMMANDS).filter(([name, { tools }]) =>
    only === undefined
      ? (tools?.some((tool) => drill.tools.includes(tool)) ?? true)
      : name === only,
  );
  const lines = table(
    offered.flatMap(([, { forms }]) => forms),
    2,
  ).split('\n');
  if (only === undefined)
    return [...lines, 'Any word may be cut short ("sh int"), and Tab completes it.'];
  if (only !== 'cause') return lines;
  const places = { link: 'A B', node: 'ROUTER', none: '' };
  const kinds = Object.entries(CAUSES).map(([kind, { label, place, asks }]) => [
    `  ${kind} ${places[place]}`,
    `${label}. ${asks}`,
  ]);
  return [...lines, ...table(kinds, 2).split('\n')];
}

function interfaces(simulation: Simulation, noc: Noc, node: number | undefined): string[] {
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
      String(noc.outages[linkOf(dir)]),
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
  { node, dir }: Extract<Look, { look: 'traffic' }>,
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
