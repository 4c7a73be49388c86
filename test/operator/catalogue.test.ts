import { expect, test } from 'vitest';
import { stateAt, type NetworkState } from '../../src-main/graph/network-state.ts';
import type { Action } from '../../src-main/model/events.ts';
import { BGP_ACTIONS } from '../../src-main/operator/actions/bgp.ts';
import {
  ACTIONS,
  inverseOf,
  offersFor,
  toolsFor,
  type Offer,
} from '../../src-main/operator/actions/catalogue.ts';
import type { Target } from '../../src-main/operator/actions/definition.ts';
import type { Answers } from '../../src-main/operator/actions/form.ts';
import { allRepairs } from '../../src-main/operator/actions/repairs.ts';
import { keysOf, TOOLS } from '../../src-main/wording/drill-terms.ts';
import { operate, SQUARE } from './square.ts';

const TARGETS: Target[] = [
  { kind: 'link', index: 0 },
  { kind: 'link', index: 4 },
  { kind: 'node', index: 0 },
  { kind: 'demand', index: 0 },
  { kind: 'traffic', from: 0, to: 2 },
  { kind: 'network' },
];

/** Fills in a form as a user might: the second choice, and twice each figure. */
function take(offer: Offer): Action[] {
  if ('actions' in offer) return offer.actions;
  const form = offer.form();
  const answers: Answers = {};
  for (;;) {
    const field = form.fields(answers).find(({ key }) => !(key in answers));
    if (!field) return form.actions(answers, 0);
    if (field.kind !== 'choice') answers[field.key] = 2 * Number(field.initial || 1);
    else answers[field.key] = field.initial ?? (field.choices[1] ?? field.choices[0]).value;
  }
}

const condition = ({ config, downCauses, capacityBps, lossFraction }: NetworkState) => ({
  routers: [0, 1, 2, 3].map((node) => config.of(node)),
  links: [downCauses, capacityBps, lossFraction],
});

const bundled = () =>
  operate('ospf', { links: SQUARE.links.map((link) => ({ ...link, bundle: { members: 2 } })) });

test('every action comes on offer, takes its own tool, and is taken back by its inverse', () => {
  const offered = new Set<string>();
  for (const target of TARGETS) {
    const first = bundled().simulation;
    const { network } = first;
    for (const offer of offersFor(first, target).filter(({ disabled }) => !disabled)) {
      const { simulation } = bundled();
      const actions = take(offer);
      for (const action of actions) {
        simulation.act(action);
        expect(toolsFor(action)?.[0]).toBe(ACTIONS[offer.id as 'link-up'].tool);
      }
      for (const { id } of [offer, ...offersFor(simulation, target)]) offered.add(id);
      if (offer.id === 'link-flap') continue;
      for (const action of actions.flatMap((each) => inverseOf(network.scenario, each)))
        simulation.act(action);
      expect(condition(simulation.state), offer.label).toEqual(condition(first.state));
    }
  }
  // This network has no BGP, whose actions have a test of their own.
  const expected = keysOf(ACTIONS).filter((id) => !Object.hasOwn(BGP_ACTIONS, id));
  expect(expected.filter((id) => !offered.has(id))).toEqual(['configure']);
});

test('a trainee is offered what the tools permit, and never a fault', () => {
  const { state, strategy, parameters } = operate().simulation;
  const offered = (tools: (keyof typeof TOOLS)[]) =>
    TARGETS.flatMap((target) => offersFor({ state, strategy, parameters, tools }, target));
  expect(offered(keysOf(TOOLS)).filter(({ tone }) => tone === 'fault')).toEqual([]);
  expect(new Set(offered(['shut', 'setting']).map(({ id }) => id))).toEqual(
    new Set(['link-shut', 'strategy-set']),
  );
});

test('the repairs put back what the scenario configures, which itself needs none', () => {
  const config = {
    drained: true,
    interfaces: { eth0: { shutdown: true } },
    staticRoutes: { '0.0.0.0/0': [{ discard: true }] },
  };
  const { simulation, type } = operate('ospf', {
    nodes: [{ id: 'A', config }, ...SQUARE.nodes.slice(1)],
  });
  expect(allRepairs(simulation.state)).toEqual([]);
  for (const line of [
    'unshut A B',
    'undrain A',
    'unroute A 0.0.0.0/0',
    'set ecmp off on B',
    'interface C D drain',
  ])
    type(line);
  for (const action of allRepairs(simulation.state).flatMap(({ actions }) => actions))
    simulation.act(action);
  expect(condition(simulation.state)).toEqual(condition(stateAt(simulation.network, 0)));
});
