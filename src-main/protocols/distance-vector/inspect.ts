// The inspector sections of a router that exchanges distance vectors.
import type { Label, Section } from '../../router/labelled.ts';
import { formatTime } from '../../model/units.ts';
import { distanceText, hopsOf, UNREACHABLE } from './distance.ts';
import type { VectorSettings } from './settings.ts';
import type { VectorRouter } from './vector-router.ts';

type AnyRouter = VectorRouter<VectorSettings>;

/** A column that one protocol adds, with its cell for each port or destination. */
export interface Column extends Label {
  cell(index: number): string;
}

function tabulate(indices: number[], columns: Column[]): Section['table'] {
  return {
    columns: columns.map(({ label, hint }) => (hint ? { label, hint } : { label })),
    rows: indices.map((index) => columns.map((column) => column.cell(index))),
  };
}

/** The neighbours on the ports that pass a test. */
export function neighborsText(router: AnyRouter, chosen: (port: number) => boolean): string {
  const names = router.context.ports
    .filter(({ index }) => chosen(index))
    .map(({ neighbor }) => router.network.nodeName(neighbor));
  return names.join(', ') || '–';
}

export function neighborsSection(router: AnyRouter, more: Column[] = []): Section {
  const { ports, now } = router.context;
  const { heard, heardAt } = router;
  const state = (port: number): string => {
    if (ports[port].disabled) return 'Down (disabled)';
    if (!ports[port].up) return 'Down';
    return router.drained(port) ? 'Up (drained)' : 'Up';
  };
  return {
    id: 'neighbors',
    title: 'Neighbours',
    hint: 'One row for each link. Every link counts as one hop, whatever its metric.',
    table: tabulate(
      [...ports.keys()],
      [
        { label: 'Neighbour', cell: (port) => router.network.nodeName(ports[port].neighbor) },
        { label: 'State', cell: state },
        {
          label: 'Last update',
          cell: (port) =>
            heardAt[port] === -Infinity ? '–' : `${formatTime(now - heardAt[port])} ago`,
        },
        {
          label: 'Offers',
          hint: 'How many destinations the neighbour says that it can reach.',
          cell: (port) => String(heard[port].filter((each) => each < UNREACHABLE).length),
        },
        {
          label: 'Used for',
          hint: 'For how many destinations it is a next hop on a shortest path.',
          cell: (port) => String(heard[port].filter((_, to) => router.isParent(port, to)).length),
        },
        ...more,
      ],
    ),
  };
}

export function distancesSection(router: AnyRouter, nextHops: Column[]): Section {
  const { context, distance, heard, network } = router;
  const offers = (destination: number): string =>
    context.ports
      .filter(({ up }) => up)
      .map(({ index, neighbor }) => {
        const offer = heard[index][destination];
        return `${network.nodeName(neighbor)} ${offer < UNREACHABLE ? hopsOf(offer) : '∞'}`;
      })
      .join(', ');
  return {
    title: 'Distance vector',
    hint: 'Each distance is one more than the best that a neighbour reports.',
    facts: [
      {
        label: 'Infinity',
        hint: 'A destination this far away counts as unreachable.',
        value: `${router.infinity} hops`,
      },
      {
        label: 'Next periodic update',
        value: `in ${formatTime(router.nextPeriodAt - context.now)}`,
      },
    ],
    table: tabulate(
      [...distance.keys()].filter((node) => node !== context.node),
      [
        { label: 'Destination', cell: (node) => network.nodeName(node) },
        {
          label: 'Distance',
          hint: 'One that keeps rising is the mark of a count to infinity.',
          cell: (node) => distanceText(distance[node]) + (router.counting(node) ? ', rising' : ''),
        },
        ...nextHops,
        {
          label: 'Reported',
          hint: "Each neighbour's own distance in hops, as last heard.",
          cell: (node) => offers(node) || '–',
        },
      ],
    ),
  };
}
