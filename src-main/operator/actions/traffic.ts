// What can be done to traffic: surges, and rate limits at the edge.
import type { NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import type { Action, DemandEvent } from '../../model/events.ts';
import {
  nodeId,
  type ActionContext,
  type Arguments,
  type Definitions,
  type MenuItem,
  type Target,
} from './definition.ts';
import { routerChoices, type ActionForm, type Field } from './form.ts';

type Selector = Pick<DemandEvent, 'demand' | 'from' | 'to'>;

const ANY = '';

/** The traffic that a target stands for. A router stands for what it sends. */
function selectorOf(network: Network, target: Target): Selector | undefined {
  if (target.kind === 'demand') return { demand: network.demandIds[target.index] };
  if (target.kind === 'node') return { from: nodeId(network, target.index) };
  if (target.kind !== 'traffic') return undefined;
  const from = nodeId(network, target.from);
  return target.to === undefined ? { from } : { from, to: nodeId(network, target.to) };
}

function surgeForm(name: string, selector: Selector): ActionForm {
  return {
    title: `Surge ${name}`,
    text: 'Customers send more, or less, than they normally do.',
    confirm: 'Surge',
    fields: () => [
      {
        key: 'factor',
        label: 'Times the normal rate',
        kind: 'number',
        max: 1e6,
        initial: 1.5,
        hint: '1 is normal.',
      },
      { key: 'over', label: 'Ramp up over', kind: 'time', initial: 0 },
    ],
    actions: ({ factor, over }) => [
      {
        type: 'demand-scale',
        ...selector,
        factor: Number(factor),
        ...(Number(over) > 0 && { over: Number(over) }),
      },
    ],
  };
}

function surgeOffers({ state }: ActionContext, target: Target): MenuItem[] {
  const { network, demands } = state;
  const surge = (label: string, name: string, selector: Selector): MenuItem => ({
    label,
    form: () => surgeForm(name, selector),
    disabled: demands.select(selector).length === 0,
  });
  if (target.kind === 'network') return [surge('Surge all traffic…', 'all traffic', {})];
  if (target.kind === 'node') {
    return (['from', 'to'] as const).map((end) =>
      surge(`Surge traffic ${end} here…`, `traffic ${end} ${network.nodeName(target.index)}`, {
        [end]: nodeId(network, target.index),
      }),
    );
  }
  if (target.kind !== 'demand') return [];
  const demand = network.demandIds[target.index];
  return [
    surge('Surge…', network.demandName(target.index), { demand }),
    {
      label: 'Back to its normal rate',
      actions: [{ type: 'demand-scale', factor: 1, demand }],
      disabled: demands.factor[target.index] === 1,
    },
  ];
}

function limitForm({ network, demands }: NetworkState, selector: Selector): ActionForm {
  const shared = {
    text: 'What exceeds the limit is refused at the edge, and never loads the network.',
    confirm: 'Limit',
  };
  if (selector.demand !== undefined) {
    const [demand] = demands.select(selector);
    const initial = demands.contractBps(demand) * Math.min(1, demands.factor[demand] / 2);
    return {
      ...shared,
      title: `Rate-limit ${network.demandName(demand)}`,
      fields: () => [{ key: 'rate', label: 'Limit', kind: 'rate', initial }],
      actions: ({ rate }) => [{ type: 'demand-limit', ...selector, rate: Number(rate) }],
    };
  }
  const choices = [{ value: ANY, label: 'Any site' }, ...routerChoices(network)];
  const fields: Field[] = [
    { key: 'from', label: 'From', kind: 'choice', choices, initial: selector.from ?? ANY },
    { key: 'to', label: 'To', kind: 'choice', choices, initial: selector.to ?? ANY },
    { key: 'rate', label: 'Limit for each flow', kind: 'rate', hint: 'Such as 500M or 2G.' },
  ];
  return {
    ...shared,
    title: 'Rate-limit traffic',
    fields: () => fields,
    actions: ({ from, to, rate }) => [
      {
        type: 'demand-limit',
        ...(from !== ANY && { from: String(from) }),
        ...(to !== ANY && { to: String(to) }),
        rate: Number(rate),
      },
    ],
  };
}

function readEnds(words: Arguments): Selector {
  const end = (): string | undefined =>
    words.keyword('any') ? undefined : nodeId(words.network, words.router());
  return { from: end(), to: end() };
}

function readSurge(words: Arguments): Action {
  const surge = { ...readEnds(words), factor: words.number('factor', 'or zero') };
  const over = words.accept('over') ? words.seconds('time') : undefined;
  return { type: 'demand-scale', ...surge, over };
}

export const TRAFFIC_ACTIONS: Definitions<DemandEvent['type']> = {
  'demand-scale': {
    title: 'Surge or lull',
    description: 'Traffic goes to a multiple of its normal rate, at once or on a ramp.',
    element: 'traffic',
    tone: 'fault',
    offer: surgeOffers,
    inverse: (action) => (action.factor === 1 ? [] : [{ ...action, factor: 1 }]),
    spelling: {
      usage: 'surge FROM TO FACTOR [over TIME]',
      meaning: 'send so many times the normal rate; either end may be "any"',
      read: readSurge,
    },
  },
  'demand-limit': {
    title: 'Limit rate',
    description: 'Each chosen demand is policed to a rate where it enters the network.',
    element: 'traffic',
    tone: 'change',
    tool: 'limit',
    noEffect: 'is already treated so',
    offer({ state }, target) {
      const selector = selectorOf(state.network, target);
      if (!selector || state.demands.select(selector).length === 0) return undefined;
      return { label: 'Rate-limit…', form: () => limitForm(state, selector) };
    },
    inverse: ({ demand, from, to }) => [{ type: 'demand-unlimit', demand, from, to }],
    spelling: {
      usage: 'limit FROM TO RATE',
      meaning: 'police each such flow at the edge; either end may be "any"',
      read: (words) => ({ type: 'demand-limit', ...readEnds(words), rate: words.rate() }),
    },
  },
  'demand-unlimit': {
    title: 'Lift rate limit',
    description: 'The chosen demands are no longer policed.',
    element: 'traffic',
    tone: 'repair',
    tool: 'limit',
    noEffect: 'is already treated so',
    offer({ state: { network, demands } }, target) {
      const selector = selectorOf(network, target);
      const limited =
        selector && demands.select(selector).some((each) => demands.limitBps[each] < Infinity);
      return (
        limited && { label: 'Lift the limit', actions: [{ type: 'demand-unlimit', ...selector }] }
      );
    },
    spelling: {
      usage: 'unlimit FROM TO',
      meaning: 'lift the limit',
      read: (words) => ({ type: 'demand-unlimit', ...readEnds(words) }),
    },
  },
};
