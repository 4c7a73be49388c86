// Traffic as monitoring and planning tools give it: over time, in other units, beside the links.
import { describe, expect, test } from 'vitest';
import { previewImport } from '../../src-main/formats/import.ts';
import { demandRows, file, read, refusal } from './support/read.ts';
import { sheetData, workbook } from './support/samples.ts';

const LINKS = 'from,to,capacity\nOslo,Bergen,10G\nBergen,Bodø,10G\n';
const traffic = (text: string | Uint8Array) => ({ demands: file(text, 'traffic') });
const rates = (text: string) => read(LINKS, traffic(text)).demands.map((demand) => demand.rate);

describe('samples over time', () => {
  const list = (header: string, times: string[]) =>
    `${header},from,to,Mbps\n${times[0]},Oslo,Bodø,300\n${times[0]},Bergen,Oslo,90\n${times[1]},Oslo,Bodø,500\n${times[1]},Bergen,Oslo,40\n`;

  test.each(
    Object.entries({
      'Unix times': list('ts', ['1709625600', '1709625900']),
      'a name in capitals': list('time', ['08:00', '08:05']).replace('Oslo', 'OSLO'),
      'times of day': list('Time', ['morning', 'evening']),
      'the length of the interval too': list('Interval,When', ['300,08:00', '300,08:05']),
      hours: list('Hour', ['8', '9']),
      'a date and a time': list('Date,Time', ['05.03.2024,08:00', '05.03.2024,08:05']),
      'ISO times under any header': list('Polled', [
        '2024-03-05T08:00:00Z',
        '2024-03-05T08:05:00Z',
      ]),
      'Japanese dates': list('日時', ['2024年3月5日', '2024年3月6日']),
      months: list('Month', ['Jan', 'Feb']),
      weekdays: list('Day', ['Monday', 'Tuesday']),
      'numbered rows': list('id,time', ['@,08:00', '@,08:05']).replace(/@/g, (_, at) => at),
      'classes that add up':
        'time,from,to,class,Mbps\n1,Oslo,Bodø,web,200\n1,Oslo,Bodø,voice,300\n2,Oslo,Bodø,web,450\n1,Bergen,Oslo,web,90',
      'a column for each time':
        'from,to,08:00,08:05,08:10\nOslo,Bodø,300M,500M,\nBergen,Oslo,90M,40M,10M',
      'a column for each day':
        'source,target,Traffic 2024-03-05 (Mbps),Traffic 2024-03-06 (Gbps)\nOslo,Bodø,300,0.5\nBergen,Oslo,90,0.04',
      'a column for each month': 'In Mbit/s\nfrom,to,Jan,Feb\nOslo,Bodø,300,500\nBergen,Oslo,90,40',
      'intervals under "From" and "To"':
        'from,to,source,target,Mbps\n08:00,08:05,Oslo,Bodø,300\n08:05,08:10,Oslo,Bodø,500\n08:05,08:10,Bergen,Oslo,90',
      'a matrix for each time':
        '08:00\nMbps,Oslo,Bodø,Bergen\nOslo,,300,\nBergen,90,,\n\n09:00\nMbps,Oslo,Bodø,Bergen\nOslo,,500,\nBergen,40,,',
      'a matrix with a column of times':
        'time,Mbps,Oslo,Bodø,Bergen\n08:00,Oslo,,300,\n08:00,Bergen,90,,\n09:00,Oslo,,500,\n09:00,Bergen,40,,',
      'a column for each pair':
        'Time,Oslo->Bodø (Mbps),Bergen->Oslo (Mbps)\n08:00,300,90\n08:05,500,40',
    }),
  )('with %s give the peak of each pair', (_, text) => {
    const result = read(LINKS, traffic(text));
    const fromOslo = result.demands.filter(({ from }) => from === 'Oslo');
    expect(fromOslo.reduce((sum, { rate }) => sum + rate, 0)).toBe(500e6);
    expect(demandRows(result).at(-1)).toEqual(['Bergen', 'Oslo', 90e6]);
    expect(result.said).toContain("Took each pair's peak");
  });

  test("in a workbook keep the hours of the workbook's dates", () => {
    const at = (days: number) => `<c s="1"><v>${days}</v></c>`;
    const rows = [
      ['When', 'from', 'to', 'Mbps'],
      [at(45356.25), 'Oslo', 'Bodø', 300],
      [at(45356.5), 'Oslo', 'Bodø', 500],
    ];
    expect(demandRows(read(LINKS, traffic(workbook(sheetData(rows)))))).toEqual([
      ['Oslo', 'Bodø', 500e6],
    ]);
  });

  test('in columns all take the unit that is chosen for the first', () => {
    const files = [file(LINKS), file('from,to,08:00,09:00\nOslo,Bodø,3,5', 'traffic')];
    const { header, field } = previewImport(files).tables[1].columns.find(
      (each) => each.unitAssumed,
    )!;
    const { scenario } = previewImport(files, {
      tables: [{ key: 'traffic', columns: [{ header, field, unit: 'Gbit/s' }] }],
    });
    expect(demandRows(scenario!)).toEqual([['Oslo', 'Bodø', 5e9]]);
  });

  test('are not seen in the dates on which demands were ordered', () => {
    expect(
      rates('from,to,Mbps,Order date\nOslo,Bodø,1,2024-01-01\nOslo,Bodø,2,2024-02-01'),
    ).toEqual([1e6, 2e6]);
  });

  test('with no time add up, and say so', () => {
    expect(read(LINKS, traffic('from,to,Mbps\nOslo,Bodø,1\nOslo,Bodø,2')).said).toContain(
      'Added 1 row to earlier traffic between the same routers: line 3',
    );
  });
});

describe('a rate in other units', () => {
  const list = (header: string, value: string | number) => `from,to,${header}\nOslo,Bodø,${value}`;

  // A day has 86,400 s and a month 30 days. A packet has the scenario's 8,000 bits.
  test.each([
    ['traffic (pps)', 1000, 8e6],
    ['traffic_kpps', 2, 16e6],
    ['Mpps', 1, 8e9],
    ['Packets per second', 1000, 8e6],
    ['rate [packets/s]', 1000, 8e6],
    ['traffic (GB/day)', 10.8, 1e6],
    ['gb_per_day', 10.8, 1e6],
    ['Daily volume (GB)', 10.8, 1e6],
    ['Volume (TB/month)', 324, 1e9],
    ['traffic (Gbit/h)', 3.6, 1e6],
    ['traffic (GiB/hour)', 450, 2 ** 30],
    ['bytes_per_sec', 125, 1000],
    ['traffic (Mbyte/s)', 1, 8e6],
    ['traffic (octets/5min)', 37_500, 1000],
    ['traffic', '10.8 GB/day', 1e6],
    ['traffic,unit', '5,kpps', 40e6],
  ])('%s of %s is %d bit/s', (header, value, bps) => {
    const { demands, said } = read(LINKS, traffic(list(header, value)));
    expect(demands[0].rate / bps).toBeCloseTo(1, 12);
    expect(said).toContain('is not in bit/s. Took 1 ');
  });

  test("in a matrix's corner or title is converted", () => {
    const matrix = ',Oslo,Bodø\nOslo,,1000\nBodø,0,';
    expect([...rates(`pps${matrix}`), ...rates(`Traffic in kpps\n${matrix}`)]).toEqual([8e6, 8e9]);
  });

  test('gives way to a column in bits', () => {
    expect(rates(list('traffic (pps),bytes,Mbps', '1000,77,3'))).toEqual([3e6]);
  });

  test.each([
    ['traffic (GB)', 'may mean bytes or bits'],
    ['MB/s', 'may mean bytes or bits'],
    ['bytes', 'is an amount, and needs its time'],
    ['traffic (packets)', 'is an amount, and needs its time'],
    ['traffic (Erlang)', 'cannot be turned into bit/s'],
    ['load (flows/s)', 'cannot be turned into bit/s'],
  ])('%s is refused', (header, cause) =>
    expect(refusal(LINKS, traffic(list(header, 5)))).toContain(cause),
  );

  test('with no unit is in that of the capacities, if it fits them', () => {
    const links = 'from,to,speed\nOslo,Bodø,10000\n';
    const rate = (value: number) => read(links, traffic(list('traffic', value))).demands[0].rate;
    expect([rate(300), rate(300e6)]).toEqual([300e6, 300e6]);
  });

  test('under an unknown header is the only column of numbers', () => {
    expect(rates('Von;Nach;Menge\nOslo;Bodø;2,5')).toEqual([2.5]);
    expect(refusal(LINKS, traffic('Von;Nach;Menge;Preis\nOslo;Bodø;2;3'))).toContain(
      'needs a column for "rate"',
    );
  });
});

describe('traffic beside the links', () => {
  const links = [
    ['from', 'to', 'Bandwidth (Gbps)'],
    ['Oslo', 'Bergen', 10],
    ['Bergen', 'Bodø', 10],
  ];
  const demands = (...headers: string[]) => [
    ['Source', 'Destination', ...headers],
    ['Oslo', 'Bodø', ...headers.map(() => 2)],
  ];
  const matrix = (value: number) => [
    ['<c/>', 'Oslo', 'Bodø'],
    ['Oslo', 0, value],
    ['Bodø', 0, 0],
  ];
  const expectBoth = (content: string | Uint8Array) => {
    const result = read(content);
    expect(result.links.map((link) => link.capacity)).toEqual([10e9, 10e9]);
    expect(demandRows(result)).toEqual([['Oslo', 'Bodø', 2e9]]);
  };

  test.each<Record<string, (string | number)[][]>>([
    { Links: links, Services: demands('Bandwidth (Gbps)') },
    { Services: demands('Bandwidth (Gbps)'), Sheet2: links },
    { Sheet1: demands('Bandwidth (Gbps)'), Links: links },
    { Links: links, Demands: demands('Capacity (Gbps)') },
    { Demands: demands('Gbps', 'Max latency (ms)'), Links: links },
    { Links: links, LSPs: demands('Requested bandwidth (Gbps)') },
    { Links: links, Bedarf: demands('Menge') },
    { Links: links, Latency: matrix(7), TM: matrix(2) },
    { Links: links, Sheet2: matrix(7), 'Bandwidth demand': matrix(2) },
    { Tunnels: demands(), Sheet1: links, Flows: demands('Gbps') },
  ])('is found on its sheet (%#)', (sheets) => {
    expectBoth(
      workbook(
        Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, sheetData(rows)])),
      ),
    );
  });

  const csv = (rows: unknown[][]) => `${rows.join('\n').replace('<c/>', '')}\n`;

  test.each(
    Object.entries({
      'below them': `${csv(links)}\n${csv(demands('Traffic (Gbps)'))}`,
      'above them': `${csv(demands('Traffic (Gbps)'))}\n${csv(links)}`,
      'under a title and the same header': `Links\n${csv(links)}Demands\n${csv([links[0], ['Oslo', 'Bodø', 2]])}`,
      'as a matrix below them': `${csv(links)}\nTraffic in Gbit/s\n\n${csv(matrix(2))}`,
      'to their right': csv(
        links.map((row, at) => [...row, '', ...(demands('Traffic (Gbps)')[at] ?? ['', '', ''])]),
      ),
    }),
  )('is found %s', (_, text) => expectBoth(text));

  test('is not made of links that go on under a second title', () => {
    const text = `Core\n${csv(links)}\nAccess\n${csv([links[0], ['Bodø', 'Alta', 1]])}`;
    expect(read(text).links).toHaveLength(3);
  });

  test('with no rates is skipped, and the cause is said', () => {
    const { said } = read(workbook({ Links: sheetData(links), Services: sheetData(demands()) }));
    expect(said).toContain('Skipped file: Services: none of its columns is recognised as a rate');
  });
});

test('a router whose name ends like a unit is no unit of the matrix', () => {
  const result = read(
    'from,to\nCork (B),Sligo',
    traffic('Mbps,Cork (B),Sligo\nCork (B),,1\nSligo,2,'),
  );
  expect(result.demands.map((demand) => demand.rate)).toEqual([1e6, 2e6]);
});
