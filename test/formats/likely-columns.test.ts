// Tables in which more than one column, row or sheet could be the one that is meant.
import { describe, expect, test } from 'vitest';
import { importScenario } from '../../src-main/formats/import.ts';
import { demandRows, file, read, type Content } from './support/read.ts';
import { sheetData, workbook } from './support/samples.ts';

const ends = (content: Content) =>
  read(content).links.map(({ from, to, standby }) => `${from}-${to}${standby ? ' standby' : ''}`);
const gigabits = (content: Content) =>
  read(content, { defaultCapacityBps: 7e9 }).links.map((link) => link.capacity / 1e9);
const megabits = (traffic: string) =>
  read('from,to\na,b\nb,c', { demands: file(traffic, 'traffic') }).demands.map(
    (demand) => demand.rate / 1e6,
  );

/** Rows from a to b and from b to c, with these further cells. */
const twoRows = (header: string, first: string, second: string) =>
  `from,to,${header}\na,b,${first}\nb,c,${second}`;

describe('the rate of a demand', () => {
  test.each([
    ['Demand,Bandwidth (Mbps)', '1,540', '2,205'],
    ['Demand #,Mbps', '101,540', '102,205'],
    ['Traffic,Mbps', 'video,540', 'voice,205'],
    ['Flow,Bandwidth', 'F1,540M', 'F2,205M'],
    ['Traffic growth,Mbps', '1.2,540', '1.1,205'],
    ['Flows,Packets,Mbps', '12,9000,540', '7,500,205'],
    ['Avg (Mbps),Peak (Mbps)', '30,540', '20,205'],
    ['Off-peak traffic (Mbps),Busy hour traffic (Mbps)', '30,540', '20,205'],
    ['Min Mbps,Max Mbps', '30,540', '20,205'],
    ['Avg (Mbps),Peak hour', '540,20', '205,9'],
    ['traffic,bandwidth', '540M,10G', '205M,10G'],
    ['offered load,unit,link bandwidth (Mbps)', '540,Mbps,10000', '205,Mbps,10000'],
    ['metric,value', 'Mbps,540', 'Mbps,205'],
    ['rate,class,measured in', '540,x,Mbps', '0.205,y,Gbps'],
  ])('is found under %s', (...cells) => expect(megabits(twoRows(...cells))).toEqual([540, 205]));

  test.each([
    ['Last polled', '2024-03-05 08:00', '2024-03-05 08:05'],
    ['collected', '1709625600', '1709625900'],
    ['Taken', '3/5/24', '3/6/24'],
    ['run', '20240305-0800', '20240305-0805'],
    ['Minute', '0', '5'],
    ['Hour of day', '8', '9'],
    ['Sample No', '1', '2'],
  ])('is its peak over %s', (header, early, late) =>
    expect(megabits(`${header},from,to,Mbps\n${early},a,b,310\n${late},a,b,540`)).toEqual([540]),
  );

  test('is kept for each flow, where flows are polled one after another', () => {
    const polls = ['00:01,f1,300', '00:02,f2,200', '05:01,f1,340', '05:02,f2,100'];
    const rows = polls.map((poll) => `a,b,08:${poll}`).join('\n');
    expect(megabits(`from,to,time,flow id,Mbps\n${rows}`)).toEqual([340, 200]);
  });
});

describe("a link's values", () => {
  test.each([
    ['Planned capacity,Current capacity', '100G,10G', '10G,1G'],
    ['Gbps,Mbps', '10,', ',1000'],
    ['bw,bandwidth', '10G,', ',1G'],
    ['Speed', '10GBASE-LR', '1000BASE-LX'],
    ['Speed', 'a-10G', 'a-1000'],
    ['Speed,OSPF,IGP', '10G,area 0,isis', '1G,0.0.0.1,isis'],
  ])('are found under %s, as in %s', (...cells) =>
    expect(gigabits(twoRows(...cells))).toEqual([10, 1]),
  );

  test('are in Mb/s where one of them is a line rate in no other unit', () =>
    expect(gigabits('from,to,Speed\na,b,1000\nb,c,300\nc,a,500')).toEqual([1, 0.3, 0.5]));

  test('are left open by "auto"', () =>
    expect(gigabits(twoRows('Speed', '10G', 'auto'))).toEqual([10, 7]));

  test('may be under the words of IS-IS and IOS', () =>
    expect(read('from,to,ISIS L2 Metric,DLY (usec)\na,b,20,500').links).toMatchObject([
      { metric: 20, delay: 0.0005 },
    ]));

  test.each(['E3.100', 'E1:1', '"E1, E2"', 'E3 - E1'])('are not in the ports %s', (label) =>
    expect(gigabits(twoRows('label', label, '2 x E1'))).toEqual([7, 0.004096]),
  );

  test('keep their directions together in a lab that has two names for its metrics', () => {
    const lab = (...vars: string[]) =>
      'topology:\n  nodes: {a: {}, b: {}}\n  links:\n' +
      vars.map((each) => `    - {endpoints: [a:e1, b:e1], vars: {${each}}}\n`).join('');
    const metrics = (text: string) =>
      read(text).links.map(({ metric, reverse }) => [metric, reverse?.metric ?? metric]);
    expect(metrics(lab('ospf_cost: 5', 'isis_metric: [7, 9]'))).toEqual([
      [5, 5],
      [7, 9],
    ]);
    expect(metrics(lab('ospf_cost: 5, isis_metric: [7, 9]'))).toEqual([[5, 5]]);
  });
});

describe("a link's ends", () => {
  test.each([
    'sysName,ifName,lldpRemSysName,lldpRemPortId',
    'Device,Interface,Connected Device,Connected Interface',
    'Head End,Port,Tail End,Port',
    'Gerät A,Port A,Gerät B,Port B',
    'Équipement A,Port A,Équipement B,Port B',
    'source,source_endpoint,target,target_endpoint',
  ])('are found with their ports under %s', (header) =>
    expect(ends(`${header}\na,e1,b,e1\nb,e1,a,e1\nb,e2,a,e2`)).toEqual(['a-b', 'b-a']),
  );

  test.each([
    'a:wan,b:lan\nb:wan,c:lan',
    'a:sfp-sfpplus1,b:qsfp28-1-1\nb:ether2,c:ether1',
    'a:eth1,b\nb:eth2,c',
  ])('lose their ports in %j', (rows) => expect(ends(`from,to\n${rows}`)).toEqual(['a-b', 'b-c']));

  test.each([
    'source,target\neth1,eth2\neth2,eth3',
    'Site A,Site B\nPort 1,Port 2\nPort 2,Port 3',
    'Device A,Device B\nsw1/1,sw1/2\nsw1/2,sw2/1',
    'from,to\nuk:lon,de:fra\nuk:lon,fr:par',
    'from,to\nuk:lon,uk:man\nde:fra,de:ber',
    'Site A,Site B,Provider\nA,B,BT\nA,C,Power',
    'from,to,Flow control\na,b,on\nb,c,off',
  ])('stay as they are in %j', (text) => {
    const rows = text.split('\n').slice(1);
    expect(ends(text)).toEqual(rows.map((row) => row.split(',', 2).join('-')));
  });

  test.each([
    'source,src_label,target,trgt_label\na,e1,b,Po10',
    'source,src_label,target,trgt_label\n1,a,2,b',
    'circuit_termination_a__location__name,circuit_termination_z__location__name\na,b',
    'a_terminations,b_terminations\na:eth1,b:eth1\na:Console,ts:port1\nb:PSU1,pdu:Outlet1',
  ])('name two routers in %j', (text) =>
    expect(read(text).nodes.map(({ id, label }) => label ?? id)).toEqual(['a', 'b']),
  );

  test("are joined where NetJSON gives one link's cost each way", () => {
    const links = ['ab', 'ba', 'bc'].map(([source, target], at) => ({
      source,
      target,
      cost: at + 1,
    }));
    const graph = { type: 'NetworkGraph', nodes: [...'abc'].map((id) => ({ id })), links };
    expect(read(JSON.stringify(graph)).links).toMatchObject([
      { metric: 1, reverse: { metric: 2 } },
      { metric: 3 },
    ]);
  });
});

describe('a second link', () => {
  test.each([
    ['Port', 'e1', 'Console (RE0)'],
    ['Port', 'e1', 'FPC 0 Power Supply 0'],
    ['Port', 'e1', 'Management1'],
    ['Type', 'Fibre', 'RS-232'],
    ['Type', 'Fibre', 'Power - C13'],
    ['Status', 'Live', 'Awaiting install'],
    ['Phase', 'Existing', 'Future'],
    ['In service?', 'Yes', 'No'],
    ['label', '10G', '100G (planned)'],
    ['label', '10G', 'console'],
  ])('is left out under %s, beside %s, for %s', (...cells) =>
    expect(ends(twoRows(...cells))).toEqual(['a-b']),
  );

  test.each([
    ['Status', 'Pending disconnect'],
    ['Status', 'Planned maintenance'],
    ['Upgrade', 'Planned'],
    ['Backup route', 'Proposed'],
    ['Customer', 'Power'],
    ['label', '10G (100G planned)'],
  ])('is kept under %s for %s', (header, cell) =>
    expect(ends(twoRows(header, '', cell))).toEqual(['a-b', 'b-c']),
  );

  test('is on standby if it is not reachable', () =>
    expect(ends(twoRows('Reachable', 'True', 'False'))).toEqual(['a-b', 'b-c standby']));
});

describe('a header of two rows', () => {
  test.each([
    'From,To,Capacity,\n,,Value,Unit\na,b,1000,Mbps',
    'Source,,Destination,,Link\nRouter,Interface,Device,Port,Speed\na,e1,b,e1,1G',
  ])('is read whole in %j', (text) =>
    expect(read(text).links).toMatchObject([{ from: 'a', to: 'b', capacity: 1e9 }]),
  );
});

describe('a name', () => {
  const sheet = (last: string, from: string, to: string) =>
    sheetData([
      ['From', 'To', last],
      [from, to, 5],
    ]);
  const LINKS = sheet('Capacity (Gbps)', 'a', 'b');

  test.each(['Planned', 'Power cables', 'Old links'])('such as %s puts a sheet last', (name) =>
    expect(
      ends(workbook({ [name]: sheet('Capacity (Gbps)', 'a', 'x'), 'In service': LINKS })),
    ).toEqual(['a-b']),
  );

  test('makes traffic of a lone file only if it says so outright', () => {
    const named = (name: string) => importScenario(file('from,to,bandwidth\na,b,1G', name));
    expect(named('leased-services.csv').scenario.links).toHaveLength(1);
    expect(() => named('traffic.csv')).toThrow('holds traffic and no links');
  });

  test.each(['Requests', 'Commodities'])('such as %s marks the traffic', (name) => {
    const book = workbook({ Arcs: LINKS, [name]: sheet('Quantity (Mbps)', 'b', 'a') });
    expect(demandRows(read(book))).toEqual([['b', 'a', 5e6]]);
  });
});
