import { describe, expect, test } from 'vitest';
import { previewTraffic, type Traffic } from '../../../src-main/formats/import-traffic.ts';
import { Network } from '../../../src-main/graph/network.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { sheetText, withRouters } from '../../../src-renderer/screens/editor/spreadsheet.ts';
import { RATE_UNITS, TrafficMatrix } from '../../../src-renderer/screens/editor/tables/matrix.ts';
import { PendingImport } from '../../../src-renderer/import/pending-import.svelte.ts';
import { addTraffic, describeTraffic } from '../../../src-renderer/import/traffic.ts';
import { openApp } from '../../support/app.ts';

const network = (nodes: object[], more = {}) =>
  parseScenario({ version: 1, name: 'Routers', nodes, links: [], ...more });
const CITIES = [{ id: 'A', label: 'Denver' }, { id: 'B', label: '=Core' }, { id: 'C' }];
const cities = network(CITIES);
const numbered = network([{ id: '1' }, { id: '2' }, { id: '3' }]);

/** As Ctrl+V on the matrix does it, in Mb/s. */
async function paste(text: string, scenario = cities, corner = { row: 0, column: 0 }) {
  const pending = new PendingImport(
    async ({ files, settings, plainRateUnit, paste }) =>
      previewTraffic({
        files,
        settings,
        plainRateUnit,
        routers: scenario.nodes,
        pastedIn: paste?.unit,
      }),
    { id: 'own', builtIn: false, scenario },
  );
  pending.setPaste({ text: withRouters(text, new Network(scenario), corner), unit: 'Mbit/s' });
  return { pending, ...(await pending.result())! };
}

const listed = (demands: Scenario['demands'] = []) =>
  demands.map(({ from, to, rate }) => `${from}${to} ${rate / 1e6}`).join(', ');

async function pasted(...given: Parameters<typeof paste>) {
  const { demands, matrix, error } = await paste(...given);
  return (
    error ?? listed(addTraffic(given[1] ?? cities, { demands: demands!, matrix }, false).demands)
  );
}

describe('pasted cells are read as a file would be', () => {
  test.each([
    ['A\tB\t10', 'AB 10'],
    ['A\tB\t10M\r\nC\tdenver\t1.5G\r\n', 'AB 10, CA 1500'],
    ['From\tTo\tMb/s\nA\tB\t1.500\nA\tC\t900', 'AB 1500, AC 900'],
    ['From\tTo\tMb/s\nA\tB\t1.500\nA\tC\t2,5', 'AB 1500, AC 2.5'],
    ['From\tTo\tRate (kb/s)\nA\tB\t1,20,000', 'AB 120'],
    ['Id\tFrom\tTo\tMbps\n7\tA\tB\t40', 'AB 40'],
    ['From\tTo\tPriority\tGbps\nA\tB\t1\t4', 'AB 4000'],
    ['To \\ From\tA\tC\nA\t\t5\nC\t7\t', 'CA 5, AC 7'],
    ['From\tTo\tRate\tUnit\nA\tB\t2\tGbps\nB\tC\t300\tkbps', 'AB 2000, BC 0.3'],
    ['\uFEFFRate (Gb/s),Destination,Source\n2,B,A\n\n1,B,A', 'AB 3000'],
    ['Von;Nach;Menge\nA;B;2,5\nA;C;1.000,5', 'AB 2.5, AC 1000.5'],
    ['A\tB\t1,500\nA\tC\t2\u00a0000\nA\tA\t7', 'AB 1500, AC 2000'],
    ['\tDenver\t=Core\tTotal\nDenver\t-\t5\t5\nC\t\t7\t7\nTotal\t0\t12\t12', 'AB 5, CB 7'],
    ['from\\to kbps,A,B\nB,500,x', 'BA 0.5'],
    ['A\tB\t2500000000', 'AB 2500'],
  ])('%j gives %s', async (text, flows) => expect(await pasted(text)).toBe(flows));

  test.each([
    ['A\tB\t1\nDenvr\tB\t1', 'line 2: unknown router "Denvr". Did you mean "Denver"?'],
    ['A\tB\t-4', 'line 1'],
    ['From\tTo\tRate\nA\tB\t#REF!', '#REF!'],
    ['from,to,MB/s\nA,B,1', 'may mean bytes'],
    ['hello', 'line 1'],
  ])('%j is refused: %s', async (text, message) => {
    expect((await paste(text)).error).toContain(message);
  });

  test('1.500 by itself is asked about, and read as the user then says', async () => {
    const { pending, error } = await paste('From\tTo\tMb/s\nA\tB\t1.500');
    expect(error).toContain('"1.500" is ambiguous');
    pending.change({ decimalMark: ',' });
    expect(listed((await pending.result())?.demands)).toBe('AB 1500');
  });

  test('the unit of plain numbers is shown and can be changed, unless the cells give it', async () => {
    const { pending, plainRateUnit } = await paste('A\tB\t5');
    expect(plainRateUnit).toBe('Mbit/s');
    pending.setPlainRateUnit('Gbit/s');
    expect(listed((await pending.result())?.demands)).toBe('AB 5000');
    expect((await paste('From\tTo\tkb/s\nA\tB\t5')).plainRateUnit).toBeUndefined();
  });

  test('the importer’s warnings come along', async () => {
    const { warnings } = await paste('From\tTo\tMb/s\tOwner\nA\tB\t5\tNOC\nA\tA\t7\tNOC');
    expect(warnings.join(' ')).toMatch(/"Owner".*Dropped 1 demand from a router to itself/);
  });
});

describe('pasting over the matrix', () => {
  test('bare figures begin at the chosen cell', async () => {
    expect(await pasted('4\t5\n', cities, { row: 2, column: 0 })).toBe('CA 4, CB 5');
    expect(await pasted('\t1\n2\t')).toBe('AB 1, BA 2');
    expect(await pasted('2.5 Gb/s', cities, { row: 1, column: 2 })).toBe('BC 2500');
    await expect(paste('4\t5', cities, { row: 0, column: 2 })).rejects.toThrow(
      '1 by 2 cells do not fit in the matrix from Denver → C.',
    );
  });

  test('numbered routers are told from rates', async () => {
    expect(await pasted('\t1\t2\n1\t\t30\n2\t40\t', numbered)).toBe('12 30, 21 40');
    expect(await pasted('1\t2\t30\n3\t1\t40', numbered)).toBe('12 30, 31 40');
    expect(await pasted('0\t30\n40\t0', numbered)).toBe('12 30, 21 40');
  });

  test('an empty cell clears its pair, and pairs outside the cells stay', async () => {
    const demands = ['AB', 'BA', 'CA'].map(([from, to]) => ({ from, to, rate: '9M' }));
    const busy = network(CITIES, { demands });
    expect(await pasted('\tA\tB\nA\t\t1\nB\t0\t', busy)).toBe('AB 1, CA 9');
    expect(await pasted('\t1\n\t', busy)).toBe('AB 1, CA 9');
  });

  test.each([
    ['a name like a formula', CITIES],
    ['twins', [{ id: 'A', label: 'Cork' }, { id: 'B' }, { id: 'C', label: 'Cork' }]],
    ['names that are other routers’ ids', ['AB', 'BC', 'CA'].map(([id, label]) => ({ id, label }))],
  ])('a copied matrix comes back as it was, with %s', async (_, nodes) => {
    const demands = [
      { from: 'A', to: 'B', rate: 1.234e6 },
      { from: 'B', to: 'C', rate: 2.488e9 },
    ];
    const text = new TrafficMatrix(new Network(network(nodes, { demands }))).asText(RATE_UNITS[2]);
    expect(await pasted(text, network(nodes))).toBe('AB 1.234, BC 2488');
  });

  test('a name is never copied as a formula', () => {
    expect(sheetText([['=Core', 2]])).toBe(`"'=Core"\t2`);
  });
});

describe('traffic that is added to a scenario', () => {
  const before = network(CITIES, {
    demands: [
      { id: 'voice', from: 'A', to: 'B', rate: '1M', priority: 1 },
      { id: 'web', from: 'A', to: 'B', rate: '3M' },
      { id: 'backup', from: 'B', to: 'C', rate: '5M' },
    ],
    events: ['web', 'backup'].map((demand) => ({ at: 9, type: 'demand-scale', demand, factor: 2 })),
  });
  const rates: Traffic = { demands: [{ from: 'A', to: 'B', rate: 8e6 }] };

  test('shares a plain rate among the pair’s demands', () => {
    expect(addTraffic(before, rates, false).demands).toEqual([
      { ...before.demands[0], rate: 2e6 },
      { ...before.demands[1], rate: 6e6 },
      before.demands[2],
    ]);
  });

  test('brings its own names and priorities, and incidents follow their demands', () => {
    const demands = [
      { id: 'backup', from: 'A', to: 'B', rate: 1e6, priority: 2 },
      { id: 'web', from: 'A', to: 'B', rate: 7e6 },
    ];
    const after = addTraffic(before, { demands }, false);
    expect(after.demands).toEqual([
      before.demands[2],
      { ...demands[0], id: 'backup-2' },
      demands[1],
    ]);
    expect(after.events).toEqual(before.events);
  });

  test('says beforehand what replacing would delete', () => {
    expect(describeTraffic(rates, before, addTraffic(before, rates, true))).toBe(
      'A list: 1 demand of 8 Mb/s in all. 1 other demand and 1 incident will be deleted.',
    );
  });

  test('is told from a network by the API, in a format that is no table too', async () => {
    const app = openApp();
    const text = 'DEMANDS 1\nlabel src dest bw\ndemand_0 0 2 4000\n';
    const files = [{ name: 'monday.demands', bytes: new TextEncoder().encode(text) }];
    expect(await app.call('import.preview', { files })).toMatchObject({ trafficOnly: true });
    // REPETITA numbers its routers from 0, and counts in kb/s.
    const { demands } = await app.call('import.traffic', { files, routers: CITIES });
    expect(listed(demands)).toBe('AC 4');
  });
});
