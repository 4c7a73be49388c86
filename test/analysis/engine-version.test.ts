// What this version of the engine gives. If a change moves any of it on purpose, raise
// ENGINE_VERSION and pin the new figures with it: stored runs and scores are judged by that number.
import { expect, test } from 'vitest';
import { resolveInputs } from '../../src-main/analysis/run-inputs.ts';
import { simulateRun } from '../../src-main/analysis/simulate.ts';
import { loadDrill, playDrill } from '../../src-main/app/drills/commands.ts';
import { ENGINE_VERSION } from '../../src-main/engine/version.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { STRATEGIES } from '../../src-main/protocols/strategies.ts';

const PINNED = {
  version: 2,
  fluid: {
    ospf: '601e6b599d99',
    isis: '3472fa3e1999',
    'distance-vector': '95be94819a52',
    balanced: '25a739b7c508',
    gallager: '02cca18421ee',
    'second-derivative': '4d4d6660451e',
    'newton-bound': '5f8ee3b610a0',
    segall: '6304defbfb40',
    'vc-shortest-path': '64c38f7aac59',
    'gradient-projection': 'f5f59f896193',
    optimal: '76770fade1c3',
    configured: '601e6b599d99',
  },
  packet: {
    ospf: 'a77110d8bb23',
    isis: 'c2768c5713f2',
    'distance-vector': '02cdc07feeb2',
    balanced: '8b5830b03395',
    gallager: '9e7507b30f6b',
    'second-derivative': 'abbd4115aaa2',
    'newton-bound': 'bb2a8e5f303e',
    segall: '281d34d5b31f',
    'vc-shortest-path': 'eded48517674',
    'gradient-projection': '6023c3abbcfd',
    optimal: '5e0374be5d75',
    configured: 'a77110d8bb23',
  },
  equipped: { fluid: '4d1a15b9a428', packet: 'f1309362a419' },
  scores: { solution: 100, idle: 42 },
};

const ADVICE = 'Changed results need a new ENGINE_VERSION';

const square = parseScenario({
  version: 1,
  name: 'Square',
  duration: 12,
  nodes: [{ id: 'A' }, { id: 'B' }, { id: 'C' }, { id: 'D' }],
  links: [
    { id: 'AB', from: 'A', to: 'B', capacity: '1M' },
    { id: 'BC', from: 'B', to: 'C', capacity: '1M' },
    { id: 'CD', from: 'C', to: 'D', capacity: '2M' },
    { id: 'DA', from: 'D', to: 'A', capacity: '1M' },
    { id: 'AC', from: 'A', to: 'C', capacity: '1M' },
  ],
  demands: [
    { from: 'A', to: 'C', rate: '800k' },
    { from: 'D', to: 'B', rate: '300k' },
  ],
  events: [
    { at: 2, type: 'link-down', link: 'AC' },
    { at: 5, type: 'link-metric', link: 'AB', metric: 3 },
    { at: 7, type: 'link-up', link: 'AC' },
    { at: 9, type: 'node-down', node: 'D' },
  ],
});

/** The same in version 2, with all its equipment. */
const equipped = parseScenario({
  ...square,
  version: 2,
  hashing: true,
  links: square.links.map((link) => ({ ...link, bundle: { members: 2 } })),
  demands: square.demands.map((demand, priority) => ({ ...demand, priority, flows: { count: 9 } })),
  events: [...square.events, { at: 3, type: 'link-member-down', link: 'BC', member: 1 }],
});

test('the pinned figures are those of this version', () => {
  expect(ENGINE_VERSION).toBe(PINNED.version);
});

test.for(['fluid', 'packet'] as const)('%s runs keep their digests', (traffic) => {
  const digests = STRATEGIES.map(({ id }) => {
    const inputs = resolveInputs(square, { strategy: id, settings: { traffic } });
    return [id, simulateRun(inputs, () => {}).digest.slice(0, 12)];
  });
  expect(Object.fromEntries(digests), ADVICE).toEqual(PINNED[traffic]);
});

test.for(['fluid', 'packet'] as const)('a %s run in version 2 keeps its digest', (traffic) => {
  const inputs = resolveInputs(equipped, { strategy: 'distance-vector', settings: { traffic } });
  expect(simulateRun(inputs, () => {}).digest.slice(0, 12), ADVICE).toBe(PINNED.equipped[traffic]);
});

test.for(['solution', 'idle'] as const)('the %s player keeps its score', (player) => {
  expect(playDrill(loadDrill('first-cut'), player, 1).score, ADVICE).toBe(PINNED.scores[player]);
});
