import { expect, test } from 'vitest';
import { previewImport } from '../../src-main/formats/import.ts';
import { ecmpLoads } from '../../src-main/graph/ecmp.ts';
import { maxUtilization } from '../../src-main/graph/link-cost.ts';
import { NetworkState } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { expectClose } from '../support/close.ts';
import { demandRows, file, fixture, read, refusal, SWISS_DEMANDS } from './support/read.ts';

const LINKS = fixture('inputs/links.csv');
const traffic = (text: string) => ({ demands: file(text, 'traffic') });

const TOP = 'Zürich,Genève,Basel\n';
const BODY = 'Zürich,,900,1200\nGenève,400,,0\nBasel,-,250,\n';
const LIST = 'Zürich,Genève,900\nZürich,Basel,1200\nGenève,Zürich,400\nBasel,Genève,250\n';

test.each(
  Object.entries({
    'a list': `source,destination,Mbps\n${LIST}`,
    'a list with other headers': `Ingress;Egress;Busy hour traffic [Mbit/s]\n${LIST.replaceAll(',', ';')}`,
    'a list without a header': LIST.replaceAll('\n', 'M\n'),
    'a list in other spellings': `from,to,rate (Mbps)\n${LIST.replaceAll('Zürich', 'ZURICH')}`,
    'a matrix with its unit in the corner': `Mbps,${TOP}${BODY}`,
    'a matrix with its unit in a title': `Busy hour in Mbit/s\n\n,${TOP}${BODY}`,
    'a matrix with its unit along the top': `,${TOP.replace(/,|\n/g, ' (Mbps)$&')}${BODY}`,
    'a matrix with a row of units': `,${TOP},Mbps,-,Mbps\n${BODY}`,
    'a matrix with units in its cells': `from/to,${TOP}${BODY.replace(/\d+0/g, '$&M')}`,
    'a matrix without a corner': TOP + BODY.replace(/\d+0/g, '$&M'),
    'a matrix with thousands': `Mbps,${TOP}${BODY}`.replaceAll(',', ';').replace('1200', '1.200'),
    'a matrix with totals': `Mbps,${TOP.trim()},Total\n${BODY.replaceAll('\n', ',9\n')}Total,400,1150,1200,2750\n`,
    'a matrix with remarks': `Mbps,${TOP.trim()},Remarks\n${BODY.replaceAll('\n', ',checked\n')}`,
    'a matrix with captions on both sides': `,,To,,\n,Mbps,${TOP}From${BODY.replace(/^./gm, ',$&')}`,
    'a matrix with the receivers in its rows': `to \\ from (Mbps),${TOP}Zürich,,400,\nGenève,900,,250\nBasel,1200,,\n`,
  }),
)('traffic from %s', (_, text) => {
  expect(demandRows(read(LINKS, traffic(text))).sort()).toEqual(SWISS_DEMANDS.toSorted());
});

test.each([
  [
    'from,to,rate\nZürich,Basle,1G',
    'traffic: line 2: unknown router "Basle". Did you mean "Basel"?',
  ],
  ['from,to,rate\nZürich,Basel,-1G', 'traffic: line 2: the rate must not be negative'],
  [
    `Mbps,${TOP}${BODY.replace('250', 'lots')}`,
    'traffic: line 4, under "Genève": "lots" is not a rate',
  ],
  ['0,1G,2G\n3G,0,0\n0,0,0', "traffic: line 1: a matrix needs the routers' names"],
  ['from,to\nZürich,Basel', 'needs a column for "rate"'],
])('the traffic %j is refused', (text, message) => {
  expect(refusal(LINKS, traffic(text))).toContain(message);
});

test('traffic alone asks for a network', () => {
  expect(refusal(fixture('inputs/matrix.csv'))).toContain('holds traffic and no links');
});

test('demands that cannot be kept are reported', () => {
  const { demands, said } = read(
    LINKS,
    traffic('from,to,rate,priority\nBasel,Basel,1G,\nBasel,Zürich,n/a,\nZürich,Basel,1G,High'),
  );
  expect(demands).toEqual([{ from: 'Zürich', to: 'Basel', rate: 1e9, priority: 1 }]);
  expect(said).toContain('Dropped 1 demand from a router to itself: traffic: line 2');
  expect(said).toContain('Left out 1 demand with no rate: line 3');
});

test('a name that two routers share is ambiguous, and an id is not', () => {
  const twins = fixture('inputs/twins.gml');
  expect(refusal(twins, traffic('from,to,rate\nCork,2,1G'))).toContain('"Cork" is ambiguous');
  expect(read(twins, traffic('from,to,rate\n1,Galway [west],1G')).demands).toEqual([
    { from: '1', to: '2', rate: 1e9 },
  ]);
});

test('routers labelled from 1 and numbered from 0 are matched by their labels', () => {
  const nodes = [0, 1, 2].map((id) => `node [ id ${id} label "${id + 1}" ]`).join(' ');
  const result = read(
    `graph [ ${nodes} edge [ source 0 target 1 ] ]`,
    traffic('from,to,rate\n1,2,1G\n2,3,2G'),
  );
  expect(demandRows(result)).toEqual([
    ['1', '2', 1e9],
    ['2', '3', 2e9],
  ]);
  expect(result.said).toContain('matched by name');
});

test("a second file replaces a scenario's traffic, and says so", () => {
  const own = JSON.stringify(read(LINKS).scenario);
  const result = read(own, traffic(`Mbps,${TOP}${BODY}`));
  expect(demandRows(result)).toEqual(SWISS_DEMANDS);
  expect(result.said).toContain('was replaced');
});

test('links, routers and traffic can be given together in any order', () => {
  const files = [
    file(`Mbps,${TOP}${BODY}`, 'a'),
    file('name,latitude,longitude\nBasel,47.6,7.6\nZürich,47.4,8.5\nGenève,46.2,6.1', 'b'),
    file(LINKS, 'c'),
  ];
  const { scenario } = previewImport(files);
  expect(scenario!.nodes[0]).toEqual({ id: 'Basel', lat: 47.6, lon: 7.6 });
  expect(demandRows(scenario!)).toEqual(SWISS_DEMANDS);
  expect(previewImport(files.toReversed()).scenario).toEqual(scenario);
});

test('without traffic, the generated demands load the busiest link to half', () => {
  const { scenario, said } = read(LINKS);
  const state = new NetworkState(new Network(scenario));
  expectClose(maxUtilization(state, ecmpLoads(state)), 0.5, 1e-2);
  expect(said).toContain('No traffic is given: generated 6 demands');
});
