// A router's state, laid out as its show commands would.
import type { Section } from '../../router/labelled.ts';
import { formatTime } from '../../model/units.ts';
import { count } from '../../wording/phrases.ts';
import type { Adjacency, AdjacencyOwner } from './adjacency.ts';
import { linksText, metricText, sequenceText } from './describe.ts';
import type { Fib } from './fib.ts';
import type { Routes } from './routes.ts';
import type { OspfSettings } from './settings.ts';
import type { Tree } from '../link-state/spf.ts';
import type { Throttle } from '../link-state/throttle.ts';

interface RouterState extends AdjacencyOwner {
  readonly settings: OspfSettings;
  readonly adjacencies: readonly Adjacency[];
  readonly spf: Throttle;
  readonly fib: Fib;
  readonly routes: Routes | undefined;
}

export function costText({ cost, maxMetricLinks }: Tree, destination: number): string | undefined {
  if (cost[destination] === Infinity) return undefined;
  return 'max + '.repeat(maxMetricLinks[destination]) + metricText(cost[destination]);
}

export function inspectRouter(router: RouterState): Section[] {
  return [neighbors(router), activity(router), routes(router), database(router)];
}

function stateText(adjacency: Adjacency, now: number): string {
  const { port, state, suppressed, lineUp, penalty, mismatch } = adjacency;
  if (port.disabled) return 'Down (disabled)';
  if (suppressed) return `Down (dampened, ${formatTime(penalty.reuseAt - now)} left)`;
  if (mismatch && state === 'Down') {
    const { timer, ownSeconds, neighborSeconds } = mismatch;
    return `Down (${timer} interval ${ownSeconds} s here, ${neighborSeconds} s there)`;
  }
  return lineUp ? state : 'Down (no signal)';
}

function neighbors(router: RouterState): Section {
  const { now, drained } = router.context;
  return {
    id: 'neighbors',
    title: 'Neighbours',
    hint: 'One row for each link. Only a link whose state is Full is advertised and used.',
    table: {
      columns: [
        { label: 'Neighbour' },
        { label: 'State', hint: 'An adjacency rises through Init, ExStart, Exchange and Loading.' },
        { label: 'Metric', hint: 'A drained link or router advertises the maximum.' },
        { label: 'Dead in', hint: 'The neighbour is given up unless a hello comes by then.' },
        { label: 'Changed', hint: 'When the adjacency last became Full, or ceased to be.' },
        { label: 'Unacked', hint: 'LSAs that the neighbour has yet to acknowledge.' },
        { label: 'Penalty', hint: 'Each failure adds 1000. Dampening suppresses above 2000.' },
      ],
      rows: router.adjacencies.map((adjacency) => {
        const { port, deadAt, changedAt, flooding, penalty } = adjacency;
        return [
          router.nameOf(port.neighbor),
          stateText(adjacency, now),
          drained || port.drained ? 'max' : metricText(port.metric),
          deadAt === undefined ? '–' : formatTime(deadAt - now),
          changedAt < 0 ? '–' : `${formatTime(now - changedAt)} ago`,
          String(flooding?.outstanding ?? 0),
          penalty.at(now).toFixed(0),
        ];
      }),
    },
  };
}

function activity({ context: { now }, spf, fib }: RouterState): Section {
  return {
    title: 'Route calculation',
    hint: 'SPF finds the shortest paths in the database. The FIB then takes time to load them.',
    facts: [
      { label: 'SPF runs', hint: 'Since this router started.', value: String(spf.runs) },
      {
        label: 'Last run',
        value: spf.runs > 0 ? `${formatTime(now - spf.lastRunAt)} ago` : 'never',
      },
      {
        label: 'Next run',
        value: spf.dueAt === undefined ? 'none due' : `in ${formatTime(spf.dueAt - now)}`,
      },
      {
        label: 'Hold time',
        hint: 'The least time between runs. It doubles while changes keep coming.',
        value: formatTime(spf.holdSeconds),
      },
      {
        label: 'FIB',
        hint: 'The table by which the hardware forwards.',
        value:
          fib.loadedAt > now ? `loading, ${formatTime(fib.loadedAt - now)} left` : 'up to date',
      },
      ...(fib.holdDown
        ? [
            {
              label: 'Hold-down',
              hint: 'These stay on their alternates, since the new next hop may still send traffic back.',
              value: `${count(fib.holdDown.state.ports.size, 'route')}, ${formatTime(fib.holdDown.endsAt - now)} left`,
            },
          ]
        : []),
    ],
  };
}

function routes(router: RouterState): Section {
  const { context, routes: table, settings } = router;
  const via = (port: number): string => router.nameOf(context.ports[port].neighbor);
  const columns = [
    { label: 'Destination' },
    { label: 'Cost', hint: 'The sum of the metrics on the way.' },
    { label: 'Next hops' },
    { label: 'Alternate', hint: 'The backup, and whether it survives the next router or link.' },
  ].slice(0, settings.loopFreeAlternates ? 4 : 3);
  const rows = table?.nextHops.flatMap((ports, destination) => {
    if (ports.length === 0) return [];
    const alternate = table.alternates[destination];
    const unprotected = ports.length > 1 ? 'the other next hops' : 'none';
    const row = [
      router.nameOf(destination),
      costText(table, destination) ?? '',
      ports.map(via).join(', '),
      alternate
        ? `${via(alternate.port)} (protects the ${alternate.protectsNode ? 'router' : 'link'})`
        : unprotected,
    ];
    return [row.slice(0, columns.length)];
  });
  return {
    title: 'Shortest paths',
    hint: 'What the last SPF run found.',
    table: { columns, rows: rows ?? [] },
  };
}

function database(router: RouterState): Section {
  return {
    title: 'Link-state database',
    hint: "This router's map of the network: one advertisement (LSA) from each router.",
    table: {
      columns: [
        { label: 'Router' },
        { label: 'Sequence', hint: 'A higher number replaces a lower one.' },
        { label: 'Age' },
        { label: 'Links', hint: 'A link counts only if both of its ends advertise it.' },
      ],
      rows: router.database
        .filter((lsa) => lsa !== undefined)
        .map((lsa) => [
          router.nameOf(lsa.origin),
          sequenceText(lsa),
          formatTime(router.context.now - lsa.originatedAt),
          linksText(lsa, (node) => router.nameOf(node)),
        ]),
    },
  };
}
