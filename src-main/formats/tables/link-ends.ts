// The routers at the ends of a link table's rows, as inventories and lists of neighbours write them.
import { quote } from '../../model/errors.ts';
import type { DraftLink, Warn } from '../draft.ts';
import { caseless } from '../names.ts';
import { count, some } from '../wording.ts';
import type { Field } from './fields.ts';
import { isPortName, splitEnd } from './ports.ts';
import { fieldsOf, indexesOf, mostly, type Cell, type Row, type Table } from './table.ts';

/** A list of neighbours has a row for each end of a link, and one of circuits a row for each link. */
export function listingOf({ columns }: Table): DraftLink['listing'] {
  const fields = fieldsOf(columns);
  const headerOf = (wanted: Field): string =>
    columns.find(({ field }) => field === wanted)?.header ?? '';
  if (/circuit|cable|^cid$/i.test(headerOf('id'))) return 'circuits';
  const byEnds =
    /neighbo|remote|peer|adjacen/i.test(headerOf('to')) ||
    (fields.has('fromPort') && !fields.has('toPort'));
  return byEnds ? 'neighbours' : undefined;
}

/** The table with a router at each end of each row, under one name. */
export function withPlainEnds(table: Table, warn: Warn): Table {
  const connected = { ...table, rows: connectedRows(table, warn) };
  const hasPorts = indexesOf(table.columns, 'fromPort', 'toPort').length > 0;
  return hasPorts || listingOf(table) === 'neighbours'
    ? withShortNames(connected, warn)
    : connected;
}

type Split = typeof splitEnd;

const splitAtColon: Split = (cell) => {
  const [, router, port] = /^([^:]*[^: ]) ?: ?([^:]+)$/.exec(`${cell}`.slice(0, 200)) ?? [];
  return splitEnd(cell) ?? (port === undefined ? undefined : [router, port]);
};

/** "lon:p1" and "dc1:s2" may be routers, which shows in a second neighbour, or in a link between two of one site. */
function namesRouters(rows: readonly Row[], [from, to]: number[], split: Split): boolean {
  const peers = new Map<Cell, Cell>();
  const showsRouter = (end: Cell, peer: Cell): boolean => {
    const [router, port] = split(end) ?? [];
    if (peer === undefined || port === undefined || isPortName(port) || !`${end}`.includes(':'))
      return false;
    return (
      router === split(peer)?.[0] || (peers.get(end) ?? peers.set(end, peer).get(end)) !== peer
    );
  };
  return rows.some(
    ({ cells }) => showsRouter(cells[from], cells[to]) || showsRouter(cells[to], cells[from]),
  );
}

/** How to take the ends apart, if they hold ports. Those such as "r1:wan" show in the routers' recurring. */
function splitOf(rows: readonly Row[], ends: number[]): Split | undefined {
  const sides = ends.map((index) => rows.flatMap(({ cells }) => cells[index] ?? []));
  const names = [...new Set(sides.flat())];
  const routers = new Set(names.map((name) => splitAtColon(name)?.[0]));
  const byColon = !routers.has(undefined) && routers.size < names.length;
  if (byColon && !namesRouters(rows, ends, splitAtColon)) return splitAtColon;
  const holdPorts = sides.some((side) => mostly(side, splitEnd));
  return holdPorts && !namesRouters(rows, ends, splitEnd) ? splitEnd : undefined;
}

/** The table with the ports of ends such as "r1:eth0" in columns of their own. */
export function withPortsApart(table: Table, warn: Warn): Table {
  const { columns, rows } = table;
  const ends = [...indexesOf(columns, 'from'), ...indexesOf(columns, 'to')];
  const split = splitOf(rows, ends);
  if (!split) return table;
  const example = rows.flatMap(({ cells }) => ends.map((index) => cells[index])).find(split);
  warn(`Read each end as a router and its port, as in ${quote(example)}.`);
  const ports = (['fromPort', 'toPort'] as const).map((field, side) => ({
    header: columns[ends[side]].header,
    field,
  }));
  return {
    ...table,
    columns: [...ports, ...columns],
    rows: rows.map((row) => {
      const parts = ends.map((index) => split(row.cells[index]));
      const cells = row.cells.map((cell, index) => parts[ends.indexOf(index)]?.[0] ?? cell);
      return { ...row, cells: [parts[0]?.[1], parts[1]?.[1], ...cells] };
    }),
  };
}

/** An inventory has rows for ports with nothing on them, and for cables that end at a carrier. */
function connectedRows({ columns, rows }: Table, warn: Warn): Row[] {
  const [[from], [to]] = [indexesOf(columns, 'from'), indexesOf(columns, 'to')];
  const kinds = indexesOf(columns, 'kind');
  if (indexesOf(columns, 'fromPort', 'toPort', 'status').length === 0) return rows;
  const isBlank = (cell: unknown): boolean =>
    cell === undefined || /^([-–—]+|n\/a|none|null|unknown)$/i.test(`${cell}`);
  const isLoose = ({ cells }: Row): boolean =>
    isBlank(cells[to]) ||
    (isBlank(cells[from]) && kinds.some((index) => /circuit|provider/i.test(`${cells[index]}`)));
  const loose = rows.filter(isLoose).map(({ place }) => place);
  if (loose.length > 0)
    warn(`Left out ${count(loose.length, 'row')} with no router at the far end: ${some(loose)}.`);
  return rows.filter((row) => !isLoose(row));
}

/** LLDP and CDP report a neighbour as "r2.example.net" or "r2(SERIAL)", while it calls itself "r2". */
function withShortNames(table: Table, warn: Warn): Table {
  const { columns, rows } = table;
  const [[from], [to]] = [indexesOf(columns, 'from'), indexesOf(columns, 'to')];
  const namesIn = (index: number): Set<string> =>
    new Set(rows.map(({ cells }) => `${cells[index]}`));
  const shortOf = (name: string): string =>
    caseless(/^([^.(]*\p{L}[^.(]*)(\.\p{L}|\(\w+\)$)/u.exec(name.slice(0, 255))?.[1] ?? name);
  const [local, remote] = [namesIn(from), namesIn(to)];
  const joined = new Set(
    rows
      .map(({ cells }) => shortOf(`${cells[from]}`))
      .filter((short, at) => short === shortOf(`${rows[at].cells[to]}`)),
  );
  const renamed = new Map<unknown, string>();
  for (const [short, names] of Map.groupBy(new Set([...local, ...remote]), shortOf)) {
    const plain = names.find((name) => caseless(name) === short);
    const long = names.filter((name) => caseless(name) !== short);
    if (plain === undefined || long.length !== 1 || joined.has(short)) continue;
    // Two routers that both report their neighbours are two routers.
    if (!local.has(plain) || !local.has(long[0])) renamed.set(long[0], plain);
  }
  if (renamed.size === 0) return table;
  warn(
    `Matched routers without their domain: ${some([...renamed].map(([long, short]) => `${quote(long)} as ${quote(short)}`))}.`,
  );
  const rename = (row: Row): Row => ({
    ...row,
    cells: row.cells.map((cell, index) =>
      index === from || index === to ? (renamed.get(cell) ?? cell) : cell,
    ),
  });
  return { ...table, rows: rows.map(rename) };
}
