// A router's state, as the inspector shows it.
import { linkOf, type Dir } from '../../graph/direction.ts';
import type { Section } from '../../router/labelled.ts';
import type { Network } from '../../graph/network.ts';
import { formatNumber, formatPercent, formatRate, formatTime } from '../../model/units.ts';
import { linkText, peakUtilization } from './describe.ts';
import type { LinkMeter } from './link-meter.ts';
import type { Report } from './messages.ts';
import type { Origin } from './origin.ts';
import type { CircuitContext, Shared } from './shared.ts';
import type { Topology } from './topology.ts';

interface RouterState {
  readonly context: CircuitContext;
  readonly shared: Shared;
  readonly meter: LinkMeter;
  readonly origin: Origin;
  readonly reports: readonly (Report | undefined)[];
  topology(): Topology;
}

const LENGTH = {
  label: 'Length',
  hint: 'How much one more bit/s would add to the cost. The fastest link counts 1 when it is idle.',
};

export function inspectRouter(router: RouterState): Section[] {
  const topology = router.topology();
  return [neighbors(router, topology), timing(router), circuits(router, topology), table(router)];
}

function ago({ context }: RouterState, at: number | undefined): string {
  return at === undefined ? 'Never' : `${formatTime(context.now - at)} ago`;
}

function neighbors({ context, meter, reports, shared }: RouterState, topology: Topology): Section {
  const reported = reports[context.node]?.links;
  return {
    id: 'neighbors',
    title: 'Neighbours',
    hint: 'One row for each link. Other routers know only what was last reported.',
    table: {
      columns: [
        { label: 'Neighbour' },
        { label: 'State' },
        { label: 'Measured', hint: 'The moving average of the load.' },
        { label: 'Reported', hint: 'What the last report said of this link.' },
        LENGTH,
      ],
      rows: meter.links().map(({ neighbor, dir, up, drained, loadBps, capacityBps }, port) => {
        const down = context.ports[port].disabled ? 'Down (disabled)' : 'Down';
        return [
          shared.network.nodeName(neighbor),
          up ? (drained ? 'Drained' : 'Up') : down,
          up ? formatPercent(loadBps / capacityBps) : '–',
          reported ? linkText(reported[port]) : '–',
          up && reported ? formatNumber(topology.length[dir]) : '–',
        ];
      }),
    },
  };
}

function timing(router: RouterState): Section {
  const { context, meter, origin, reports } = router;
  const last = reports[context.node];
  const facts: Section['facts'] = [
    { label: 'Last report', value: ago(router, last?.madeAt) },
    {
      label: 'Last update',
      hint: 'When this router last decided where its new circuits go.',
      value: ago(router, origin.updatedAt),
    },
    {
      label: 'Last reroute',
      hint: 'When a failure or a drain last made it move open circuits.',
      value: ago(router, origin.reroutedAt),
    },
  ];
  if (last && context.settings.updates === 'async') {
    const thresholds = context.ports.map(({ index }) =>
      formatPercent(meter.threshold(last, index), 1),
    );
    facts.push({
      label: 'Threshold',
      hint: 'It reports when a utilization has moved by this much. The threshold shrinks with time.',
      value: [...new Set(thresholds)].join(', ') || '–',
    });
  }
  return { title: 'Updates', facts };
}

function circuits({ context, origin, shared }: RouterState, topology: Topology): Section {
  const { network } = shared;
  const { rule } = origin;
  const rows = [...origin.groups.values()].flatMap((group) => {
    const circuitBps = shared.arrivals.streams.offeredBps(context, group.stream) / group.meanCount;
    const row = (path: string, open: number, target: string, length: string): string[] => [
      network.nodeName(group.destination),
      path,
      formatNumber(open),
      ...(rule.setsTargets ? [target] : []),
      formatRate(open * circuitBps),
      length,
    ];
    if (group.paths.length === 0) return [row('No path', group.waiting, '–', '–')];
    return group.paths.map(({ dirs, circuits: open, target }) =>
      row(
        dirs.map((dir) => stepText(network, dir)).join(' → '),
        open,
        formatNumber(target),
        formatNumber(topology.lengthOf(dirs)),
      ),
    );
  });
  const wanted = { label: 'Target', hint: 'The number that new circuits are steered toward.' };
  return {
    title: 'Circuits',
    hint: 'Those that start here. For each destination, the shortest path at the last update is first.',
    table: {
      columns: [
        { label: 'To' },
        { label: 'Path' },
        { label: 'Open', hint: 'They stay on this path until they close, or a failure hits them.' },
        ...(rule.setsTargets ? [wanted] : []),
        { label: 'Rate' },
        LENGTH,
      ],
      rows,
    },
  };
}

/** The router that a hop leads to, and which link it takes if there are several. */
function stepText(network: Network, dir: Dir): string {
  const { head, tail, scenario } = network;
  const twins = network.dirsFrom(tail[dir]).filter((each) => head[each] === head[dir]).length;
  const name = network.nodeName(head[dir]);
  return twins > 1 ? `${name} (${scenario.links[linkOf(dir)].id})` : name;
}

function table(router: RouterState): Section {
  return {
    title: 'Reports held',
    hint: 'The latest from each router. Routing is only as good as these are fresh.',
    table: {
      columns: [
        { label: 'Router' },
        { label: 'Made' },
        { label: 'Links up' },
        { label: 'Busiest', hint: 'The highest utilization in the report.' },
      ],
      rows: router.reports
        .filter((report) => report !== undefined)
        .map((report) => [
          router.shared.network.nodeName(report.router),
          ago(router, report.madeAt),
          `${report.links.filter((link) => link.up).length} of ${report.links.length}`,
          formatPercent(peakUtilization(report)),
        ]),
    },
  };
}
