import type { Fact, Section } from '../../router/labelled.ts';
import type { Port } from '../../router/protocol.ts';
import { formatNumber, formatPercent, formatRate } from '../../model/units.ts';
import type { Scheme } from './scheme.ts';
import type { Instance } from './instance.ts';
import type { SweepPhase, Sweeps } from './sweep.ts';
import type { Wording } from './wording.ts';

export const MARGINAL_HINT =
  'The delay that one more packet would suffer, plus the delay that it would cause to all others.';
export const BLOCKED_HINT =
  'Somewhere downstream, traffic goes to a router whose marginal delay is no lower. No neighbour may start to use a blocked router, which is what prevents loops.';

const ACTIVITY: Record<SweepPhase, string> = {
  resting: 'Resting, and watching its links',
  calling: 'Calling its neighbours to a sweep',
  waiting: 'In a sweep',
  'taking turns': 'In a sweep, handing out turns',
  done: 'In a sweep, its turn over',
};

export function inspectRouter(
  instance: Instance,
  allRoutes: readonly Scheme[],
  sweeps: Sweeps,
  wording: Wording,
): Section[] {
  const routes = allRoutes.filter((route) => !route.atDestination);
  return [
    { title: 'Status', facts: status(instance, routes, sweeps, wording) },
    {
      id: 'neighbors',
      title: 'Neighbours',
      hint: 'As this router last measured its links.',
      table: {
        columns: [
          { label: 'Neighbour' },
          { label: 'State' },
          { label: 'Load' },
          { label: 'Marginal delay', hint: `${MARGINAL_HINT} On this link alone.` },
          { label: 'Next hop for', hint: 'How many destinations send traffic this way.' },
        ],
        rows: instance.context.ports.map((port) => neighborRow(instance, port, routes, wording)),
      },
    },
    {
      title: 'Destinations',
      hint: 'At the optimum, all next hops to a destination have the same marginal delay, and no other neighbour offers less.',
      table: {
        columns: [
          { label: 'Destination' },
          { label: 'Next hops', hint: 'The share of each, and the marginal delay that way.' },
          { label: 'Traffic', hint: 'What starts or arrives here, as last measured.' },
          { label: 'Marginal delay', hint: MARGINAL_HINT },
          { label: wording.Round },
          { label: 'State', hint: `Blocked: ${BLOCKED_HINT}` },
          { label: 'Step', hint: 'An adaptive step shrinks after an overshoot, and else grows.' },
        ],
        rows: routes.map((route) => routeRow(route, wording)),
      },
    },
  ];
}

function status(
  { context }: Instance,
  routes: readonly Scheme[],
  { phase, call }: Sweeps,
  wording: Wording,
): Fact[] {
  const attached = routes.filter((route) => route.own).length;
  return [
    {
      label: 'Activity',
      value: ACTIVITY[phase],
      hint: `A sweep gives each destination with traffic one ${wording.round}. Sweeps stop while the delay constraint holds.`,
    },
    {
      label: 'Last sweep',
      value: call ? `${call.sweep.number}, called by ${wording.name(call.sweep.root)}` : 'None',
    },
    { label: 'Routes', value: `${attached} of ${routes.length}` },
    { label: 'Transit', value: context.drained ? 'Drained: only as a last resort' : 'Normal' },
  ];
}

function neighborRow(
  { meter }: Instance,
  { index, dir, up, disabled, drained, capacityBps }: Port,
  routes: readonly Scheme[],
  wording: Wording,
): string[] {
  const name = wording.neighbor(dir);
  if (!up) return [name, disabled ? 'Disabled' : 'Down', '–', '–', '–'];
  const { loadBps, marginal } = meter.latest;
  return [
    name,
    drained ? 'Drained' : 'Up',
    `${formatRate(loadBps[index])} (${formatPercent(loadBps[index] / capacityBps)})`,
    wording.delay(marginal[index]),
    String(routes.filter((route) => route.shares[index] > 0).length),
  ];
}

function routeRow(route: Scheme, wording: Wording): string[] {
  const { own, shares, ports, instance } = route;
  const name = wording.name(route.destination);
  if (!own) return [name, 'None', '–', '–', String(route.round || '–'), 'Detached', '–'];
  const nextHops = route
    .candidatesInUse(instance.meter.latest)
    .map(
      ({ port, marginal }) =>
        `${wording.neighbor(ports[port].dir)} ${formatPercent(shares[port], 1)} at ${wording.delay(marginal)}`,
    );
  const { stepRule, step } = instance.settings;
  const gain = stepRule === 'fixed' ? 1 : route.stepSize?.gain;
  return [
    name,
    nextHops.join(', '),
    formatRate(route.trafficBps),
    wording.delay(own.marginal),
    String(route.round),
    stateOf(route, wording),
    gain === undefined ? '–' : formatNumber(step * gain),
  ];
}

function stateOf({ own, superseded, active, instance }: Scheme, wording: Wording): string {
  if (superseded) return `Awaiting a repair ${wording.round}`;
  if (own?.blocked) return 'Blocked';
  if (own && own.drains > Number(instance.context.drained)) return 'Through a drain';
  return active ? `In a ${own?.purpose} ${wording.round}` : 'Attached';
}
