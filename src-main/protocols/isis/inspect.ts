// A router's state, laid out as its show commands would.
import { formatTime } from '../../model/units.ts';
import type { Section } from '../../router/labelled.ts';
import { calculationSection, metricText } from '../link-state/inspect.ts';
import type { Throttle } from '../link-state/throttle.ts';
import type { Circuit } from './circuit.ts';
import { flagsText, linksText, sequenceText, systemIdText } from './describe.ts';
import type { Fib } from './fib.ts';
import { LanCircuit } from './lan.ts';
import type { Level } from './messages.ts';
import type { Originator } from './origination.ts';
import { reached, type Topology } from './routes.ts';

interface RouterState extends Originator {
  readonly spf: Throttle;
  readonly fib: Fib;
}

export function distanceText({ cost, maxMetricLinks }: Topology, key: number): string {
  return 'max + '.repeat(maxMetricLinks[key]) + metricText(cost[key]);
}

export function inspectRouter(router: RouterState): Section[] {
  const { context, plan, spf, fib, decision } = router;
  return [
    neighbors(router),
    summary(router),
    calculationSection(context.now, spf, fib.loader.loadedAt),
    ...decision.topologies.map((topology) => paths(router, topology)),
    ...plan.levels.map((level) => database(router, level)),
  ];
}

function neighbors(router: RouterState): Section {
  return {
    id: 'neighbors',
    title: 'IS-IS neighbours',
    hint: 'Only an adjacency that is Up is advertised and used.',
    table: {
      columns: [
        { label: 'Neighbour' },
        { label: 'Interface' },
        { label: 'Level' },
        { label: 'State', hint: 'Initializing: it is heard, but has not heard this router.' },
        { label: 'Metric' },
        { label: 'Hold time', hint: 'The neighbour is given up unless a hello comes by then.' },
        { label: 'Changed', hint: 'When the adjacency last came up, or ceased to be.' },
      ],
      rows: router.circuits.flatMap((circuit) =>
        circuit.plan.ports.flatMap((port) => neighborRows(router, circuit, port)),
      ),
    },
  };
}

function neighborRows(
  { context, network }: RouterState,
  circuit: Circuit,
  port: number,
): string[][] {
  const { now } = context;
  const { name, metrics, maxMetric, levels: ownLevels } = circuit.plan;
  const { neighbor, up, disabled } = context.ports[port];
  const reason = [...circuit.rejected.values()].find((each) => each.port === port)?.reason;
  const row = (levels: readonly Level[], state: string, ...times: string[]): string[] => {
    const values = new Set(levels.map((level) => metricText(metrics[level])));
    const metric = maxMetric ? 'max' : [...values].join(', ');
    return [network.nodeName(neighbor), name, levels.join(', '), state, metric, ...times];
  };
  const rows = circuit.adjacencies
    .filter((each) => each.port === port)
    .map(({ levels, state, hold, changedAt }) =>
      row(
        levels,
        state,
        formatTime((hold.at ?? now) - now),
        changedAt < 0 ? '–' : `${formatTime(now - changedAt)} ago`,
      ),
    );
  const why = disabled ? 'disabled' : up ? reason : 'no signal';
  return rows.length > 0 ? rows : [row(ownLevels, why ? `Down (${why})` : 'Down', '–', '–')];
}

function summary({ plan, circuits, ids, decision }: RouterState): Section {
  const { system, levels, overloaded } = plan;
  const pseudonodes = circuits
    .filter((circuit) => circuit instanceof LanCircuit)
    .flatMap((lan) =>
      lan.plan.levels.map((level) => {
        const key = lan.neighborKey(level);
        return {
          label: `DIS on ${lan.plan.name}, level ${level}`,
          hint: 'The designated router stands for the LAN by this pseudonode.',
          value: key === undefined ? 'none' : ids.nameOf(key),
        };
      }),
    );
  const attachment = {
    label: 'Attached',
    hint: 'An attached router is a way out of its area for level 1.',
    value: decision.attached ? 'yes' : 'no',
  };
  return {
    title: 'IS-IS',
    facts: [
      { label: 'System id', value: systemIdText(system.id) },
      { label: 'Area', value: system.areas.join(', ') },
      { label: 'Level', value: levels.join(' and ') },
      {
        label: 'Overload bit',
        hint: 'While it is set, no other router routes through this one.',
        value: overloaded ? 'set' : 'clear',
      },
      ...(levels.length > 1 ? [attachment] : []),
      ...pseudonodes,
    ],
  };
}

function paths({ context, network }: RouterState, topology: Topology): Section {
  const via = (port: number): string => network.nodeName(context.ports[port].neighbor);
  return {
    title: `Level ${topology.level} paths`,
    hint: 'What the last SPF run found.',
    table: {
      columns: [
        { label: 'Router' },
        { label: 'Metric', hint: 'The sum of the metrics on the way.' },
        { label: 'Next hops' },
      ],
      rows: reached(topology)
        .sort((a, b) => a.origin.node - b.origin.node)
        .map(({ key, origin }) => [
          network.nodeName(origin.node),
          distanceText(topology, key),
          topology.nextHops[key].map(via).join(', '),
        ]),
    },
  };
}

function database({ context, databases, ids }: RouterState, level: Level): Section {
  return {
    title: `Level ${level} database`,
    hint: "This router's map: an LSP from each router, and one for each LAN.",
    table: {
      columns: [
        { label: 'LSP' },
        { label: 'Sequence', hint: 'A higher number replaces a lower one.' },
        { label: 'Lifetime', hint: 'It is purged unless its router refreshes it by then.' },
        { label: 'Flags' },
        { label: 'Neighbours', hint: 'A link counts only if both of its ends advertise it.' },
        { label: 'Prefixes' },
      ],
      rows: databases[level].all
        .sort((a, b) => a.origin.node - b.origin.node)
        .map((lsp) => [
          ids.nameOf(lsp.key),
          sequenceText(lsp),
          formatTime(lsp.purged ? 0 : lsp.expiresAt - context.now),
          flagsText(lsp),
          linksText(lsp, ids),
          String(lsp.prefixes.size),
        ]),
    },
  };
}
