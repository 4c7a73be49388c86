import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { draftFrom } from '../../src-main/drills/draft.ts';
import { parseDrill } from '../../src-main/drills/drill.ts';
import { generateDrill } from '../../src-main/drills/generate/generate.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { findStrategy } from '../../src-main/protocols/strategies.ts';
import { drillCalled, scorer, instance } from './players.ts';
import { sampleData } from './sample.ts';

const generate = (data: unknown) => generateDrill(parseScenario(data), findStrategy('ospf'), 1);
const backbone = JSON.parse(readFileSync('test/fixtures/cases/backbone-20.json', 'utf8'));
const square = sampleData().scenario;

test.each([
  [
    'a network with standby links',
    drillCalled('one-duct').scenario,
    /link-down|group-down|node-down/,
  ],
  ['a busy backbone', backbone, /link-|node-down/],
  ['a network that rides out any cut', square, /link-loss/],
])('%s gets a drill that its solution passes and idling fails', (_, scenario, fault) => {
  const generated = generate(scenario);
  if (!('drill' in generated)) throw new Error(generated.reason);
  const drill = parseDrill(JSON.parse(JSON.stringify(generated.drill)));
  drill.variants.forEach((variant, index) => {
    const given = instance(drill, index + 31);
    const score = scorer(given);
    expect(variant.incident[0].type).toMatch(index === 0 ? fault : /./);
    expect(score(given.solution).items[0]).toMatchObject({ id: 'impact', points: 40 });
    expect([score(given.solution).passed, score([]).passed]).toEqual([true, false]);
  });
});

test('the briefing warns of trouble that is there before the incident', () => {
  const thin = { id: 'DE', from: 'D', to: 'E', capacity: '1M' };
  const strained = {
    ...square,
    nodes: [...square.nodes, { id: 'E' }],
    links: [...square.links, thin],
    demands: [...square.demands, { from: 'D', to: 'E', rate: '2M' }],
  };
  const warning = expect.stringContaining('already loses traffic');
  expect(generate(strained)).toMatchObject({ drill: { briefing: warning } });
  expect(generate(square)).toMatchObject({
    drill: { briefing: expect.not.stringContaining('already') },
  });
});

test('it says why when there is no drill', () => {
  expect(generate({ ...square, demands: [] })).toEqual({
    reason: expect.stringContaining('no traffic'),
  });
  expect(generate({ ...square, links: square.links.slice(0, 3) })).toEqual({
    reason: expect.stringContaining('no second path'),
  });
});

test("a draft hides the scenario's events, and counts their times from the first", () => {
  const events = [
    { at: 100, type: 'link-flap', link: 'AB', period: 4, until: 160 },
    { at: 130, type: 'node-down', node: 'D' },
  ];
  const draft = parseDrill(
    draftFrom(parseScenario({ ...square, name: '東京', description: 'AB flaps', events })),
  );
  expect(draft.scenario).toMatchObject({ events: [], description: undefined });
  expect(draft.variants[0]).toMatchObject({
    incident: [{ at: 0, until: 60 }, { at: 30 }],
    cause: { kind: 'flap', places: ['AB'] },
  });
});
