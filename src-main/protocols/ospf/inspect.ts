// A router's state, laid out as its show commands would.
import { formatAddress, formatPrefix } from '../../model/address.ts';
import { formatTime } from '../../model/units.ts';
import type { Section } from '../../router/labelled.ts';
import { count } from '../../wording/phrases.ts';
import { calculationSection, metricText } from '../link-state/inspect.ts';
import type { Tree } from '../link-state/spf.ts';
import type { Throttle } from '../link-state/throttle.ts';
import type { Adjacency } from './adjacency.ts';
import { isTranslator } from './externals.ts';
import type { Fib } from './fib.ts';
import { databaseSections } from './inspect-database.ts';
import type { OspfInterface } from './interface.ts';
import { NOBODY } from './messages.ts';
import { AREA_TYPE_NAMES } from './mismatch.ts';
import { alternateTo, type Routes } from './routes.ts';
import type { OspfSettings } from './settings.ts';
import { isBorderRouter, type RouterState } from './state.ts';

interface Inspected extends RouterState {
  nameOf(node: number): string;
  readonly settings: OspfSettings;
  readonly spf: Throttle;
  readonly fib: Fib;
  readonly routes: Routes | undefined;
}

export function costText({ cost, maxMetricLinks }: Tree, destination: number): string | undefined {
  if (cost[destination] === Infinity) return undefined;
  return 'max + '.repeat(maxMetricLinks[destination]) + metricText(cost[destination]);
}

export function inspectRouter(router: Inspected): Section[] {
  const configured = router.index.configured ? [interfaces(router), roles(router)] : [];
  return [
    neighbors(router),
    ...configured,
    activity(router),
    routes(router),
    ...databaseSections(router),
  ];
}

function stateText(adjacency: Adjacency, now: number): string {
  const { port, state, lineUp, mismatch } = adjacency;
  const { suppressed, penalty } = adjacency.dampening;
  if (port.disabled) return 'Down (disabled)';
  if (suppressed) return `Down (dampened, ${formatTime(penalty.reuseAt - now)} left)`;
  if (mismatch && state === 'Down') {
    const { field, own, neighbor } = mismatch;
    if (field === 'router id') return `Down (the same router id, ${own})`;
    return `Down (${field} ${own} here, ${neighbor} there)`;
  }
  return lineUp ? `${state}${roleText(adjacency)}` : 'Down (no signal)';
}

/** The neighbour's job on a broadcast link, as in "Full/DR". */
function roleText({ interface: own, hello }: Adjacency): string {
  const address = hello?.sender.address?.address;
  if (!own?.plan.broadcast || address === undefined) return '';
  if (address === own.designated) return '/DR';
  return address === own.backup ? '/Backup' : '/DROther';
}

function neighbors(router: Inspected): Section {
  const { now, drained } = router.context;
  const { configured } = router.index;
  return {
    id: 'neighbors',
    title: 'Neighbours',
    hint: configured
      ? 'A neighbour is Full, or 2-Way if on a segment neither router is designated or backup.'
      : 'One row for each link. Only a link whose state is Full is advertised and used.',
    table: {
      columns: [
        { label: 'Neighbour' },
        { label: 'State', hint: 'An adjacency rises through Init, ExStart, Exchange and Loading.' },
        ...(configured ? [{ label: 'Interface' }, { label: 'Router id' }] : []),
        { label: 'Metric', hint: 'A drained link or router advertises the maximum.' },
        { label: 'Dead in', hint: 'The neighbour is given up unless a hello comes by then.' },
        { label: 'Changed', hint: 'When the adjacency last became Full, or ceased to be.' },
        { label: 'Unacked', hint: 'LSAs that the neighbour has yet to acknowledge.' },
        { label: 'Penalty', hint: 'Each failure adds 1000. Dampening suppresses above 2000.' },
      ],
      rows: router.adjacencies
        .filter(({ speaks }) => speaks)
        .map((adjacency) => {
          const { port, deadAt, changedAt, flooding, dampening, hello } = adjacency;
          const routerId = hello ? formatAddress(hello.sender.routerId) : '–';
          return [
            router.nameOf(port.neighbor),
            stateText(adjacency, now),
            ...(configured ? [adjacency.interface?.plan.own?.name ?? '', routerId] : []),
            drained || port.drained ? 'max' : metricText(port.metric),
            deadAt === undefined ? '–' : formatTime(deadAt - now),
            changedAt < 0 ? '–' : `${formatTime(now - changedAt)} ago`,
            String(flooding?.outstanding ?? 0),
            dampening.penalty.at(now).toFixed(0),
          ];
        }),
    },
  };
}

function interfaces(router: Inspected): Section {
  const holder = ({ plan }: OspfInterface, address: number): string => {
    if (address === NOBODY) return '–';
    const port = plan.ports[plan.own?.neighbors.indexOf(address) ?? -1];
    return router.nameOf(router.context.ports[port]?.neighbor ?? router.context.node);
  };
  return {
    title: 'OSPF interfaces',
    hint: 'Their subnets are advertised. A passive one sends no hellos.',
    table: {
      columns: [
        { label: 'Interface' },
        { label: 'Address' },
        { label: 'Area' },
        { label: 'State', hint: 'A broadcast interface waits one dead interval before it elects.' },
        { label: 'Cost' },
        { label: 'DR', hint: 'The designated router, which speaks for a broadcast link.' },
        { label: 'Backup' },
      ],
      rows: router.interfaces.map((each) => [
        each.plan.own?.name ?? '',
        each.plan.own ? formatPrefix(each.plan.own.address) : '',
        String(each.area.plan.id),
        each.state,
        metricText(each.cost),
        holder(each, each.designated),
        holder(each, each.backup),
      ]),
    },
  };
}

function roles(router: Inspected): Section {
  const { plan, areas, routes: table } = router;
  const translated = areas.filter((area) => {
    const paths = table?.areas.find((each) => each.area === area.plan.id);
    return paths && isTranslator(router, area, paths);
  });
  const jobs = [
    ...(isBorderRouter(router) ? ['area border router'] : []),
    ...(plan.redistributes ? ['AS boundary router'] : []),
    ...translated.map((area) => `translator for area ${area.plan.id}`),
  ];
  const names = plan.areas.map(({ id, type }) =>
    type === 'normal' ? String(id) : `${id} (${AREA_TYPE_NAMES[type]})`,
  );
  return {
    title: 'OSPF router',
    facts: [
      { label: 'Router id', value: formatAddress(plan.routerId) },
      { label: 'Areas', value: names.join(', ') },
      {
        label: 'Role',
        hint: 'A border router joins areas to the backbone. A boundary router brings in other routes.',
        value: jobs.join(', ') || 'internal router',
      },
    ],
  };
}

function activity({ context: { now }, spf, fib: { loadedAt, holdDown } }: Inspected): Section {
  const section = calculationSection(now, spf, loadedAt);
  if (!holdDown) return section;
  const fact = {
    label: 'Hold-down',
    hint: 'These stay on their alternates, since the new next hop may still send traffic back.',
    value: `${count(holdDown.state.ports.size, 'route')}, ${formatTime(holdDown.endsAt - now)} left`,
  };
  return { ...section, facts: [...(section.facts ?? []), fact] };
}

function routes(router: Inspected): Section {
  const { context, routes: table, settings } = router;
  const via = (port: number): string => router.nameOf(context.ports[port].neighbor);
  const columns = [
    { label: 'Destination' },
    { label: 'Cost', hint: 'The sum of the metrics on the way.' },
    ...(table?.prefixes ? [{ label: 'Type' }] : []),
    { label: 'Next hops' },
    { label: 'Alternate', hint: 'The backup, and whether it survives the next router or link.' },
  ].slice(0, settings.loopFreeAlternates ? undefined : -1);
  const rows = table?.nextHops.flatMap((ports, destination) => {
    if (ports.length === 0) return [];
    const alternate = alternateTo(table, destination);
    const unprotected = ports.length > 1 ? 'the other next hops' : 'none';
    const offer = table.prefixes?.offers[destination];
    const row = [
      ...(offer
        ? [
            formatPrefix(context.table.prefixes.at(destination)),
            metricText(offer.metric),
            offer.kind ?? '',
          ]
        : [router.nameOf(destination), costText(table.areas[0], destination) ?? '']),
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
