// Turns the rows of a mapped table into routers, links or demands.
import { InputError, quote } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import {
  draftOf,
  type Draft,
  type DraftDemand,
  type DraftLink,
  type DraftNode,
  type Warn,
} from '../draft.ts';
import { checkEdgeCount } from '../limits.ts';
import { caseless } from '../names.ts';
import { count, some } from '../wording.ts';
import { Cells, type TableContext } from './cells.ts';
import type { Field, TableKind } from './fields.ts';
import { rowsDown, rowsInService } from './in-service.ts';
import { listsNeighbours, withPlainEnds } from './link-ends.ts';
import { isTotal } from './matrix.ts';
import { otherValuesInText, speedInText } from './quantities.ts';
import { latestLinks, peakDemands, warnOfRepeats, withSamplesInRows } from './samples.ts';
import {
  ERROR_VALUE,
  fieldsOf,
  indexesOf,
  isUncalculated,
  type Column,
  type Row,
  type Table,
} from './table.ts';

/** What the direction column says in a row that only declares a router. */
export const NO_LINK = 'no link';

/** `table.columns` are mapped already. */
export function readTable(table: Table, kind: TableKind, context: TableContext, warn: Warn): Draft {
  if (kind === 'links') checkEdgeCount(table.rows.length);
  else checkCount(kind === 'routers' ? 'nodes' : kind, table.rows.length);
  checkColumns(table, kind, warn);
  const rows = table.kind || table.matrix ? table.rows : withoutRemarks(table, kind, warn);
  if (!table.kind && !table.matrix && rows.length === 0) {
    throw new InputError(table.place, 'the table has a header and no rows.');
  }
  const body = bodyOf({ ...table, rows }, kind, warn);
  if (kind === 'links') return readLinks(body, context, warn);
  if (kind === 'demands') return draftOf({ demands: readTraffic(body, context, warn) });
  const cells = new Cells(body, kind, context, warn);
  return draftOf({ nodes: rows.map((row, at) => readRouter(row, at, cells)) });
}

/** The rows that carry traffic between two routers. If there are none, the error says why. */
function bodyOf(table: Table, kind: TableKind, warn: Warn): Table {
  const causes: string[] = [];
  const tell: Warn = (sentence) => void causes.push(sentence);
  const inService = { ...table, rows: rowsInService(table, kind === 'links', tell) };
  const body = kind === 'links' && !table.kind ? withPlainEnds(inService, tell) : inService;
  if (body.rows.length === 0 && causes.length > 0 && (kind === 'links' || table.title === '')) {
    throw new InputError(table.place, `no row is left. ${causes.join(' ')}`);
  }
  causes.forEach((cause) => warn(cause));
  return body;
}

const NEEDED: Record<TableKind, Field[][]> = {
  links: [['from'], ['to']],
  demands: [['from'], ['to'], ['rate', 'sample']],
  routers: [['id', 'label']],
};

function checkColumns(
  { columns, rows, place, kind: fixed }: Table,
  kind: TableKind,
  warn: Warn,
): void {
  const fields = fieldsOf(columns);
  const named = ({ header, holds }: Column): string =>
    quote(header) + (holds ? ` (which holds ${holds})` : '');
  const missing = NEEDED[kind].filter((any) => !any.some((field) => fields.has(field)));
  if (missing.length > 0) {
    throw new InputError(
      place,
      `a table of ${kind} needs ${missing.length > 1 ? 'columns' : 'a column'} for ` +
        `${some(missing.map(([field]) => quote(field)))}, and the columns here are ` +
        `${some(columns.map(named), 8)}. Rename or map them.`,
    );
  }
  const unused = columns.filter(
    (column, index) => !column.field && rows.some((row) => row.cells[index] !== undefined),
  );
  if (unused.length > 0) {
    const what = fixed ? `Attributes of the ${kind}` : 'Columns';
    warn(
      `${what} not used: ${some(
        unused.toSorted((a, b) => Number(!a.holds) - Number(!b.holds)).map(named),
        10,
      )}.`,
    );
  }
  const metric = columns.find((column) => column.field === 'metric');
  if (metric && /^\W*(edge|link)?.?weight/i.test(metric.header)) {
    warn(`Took ${quote(metric.header)} as the routing metric.`);
  } else if (metric && !fixed && /^(cost|kosten|co[uû]t|coste)$/i.test(metric.header)) {
    warn(`Took ${quote(metric.header)} as the routing metric. If it is a price, leave it out.`);
  }
}

/** Sets aside what people put between and below the rows: headings, totals and repeated headers. */
function withoutRemarks({ rows, columns }: Table, kind: TableKind, warn: Warn): Row[] {
  const [from, to] = ['from', 'to'].map((end) => columns.findIndex(({ field }) => field === end));
  const skipped: string[] = [];
  const kept = rows.filter(({ place, cells }) => {
    if (cells[from] !== undefined && cells[to] !== undefined) {
      if (cells[from] !== columns[from].header || cells[to] !== columns[to].header) return true;
    } else if (kind === 'routers') {
      if (!isTotal(cells[0])) return true;
    } else {
      const filled = cells.filter((cell) => cell !== undefined);
      if (filled.includes(NO_LINK)) return true;
      if (filled.length > 1 && !filled.some(isTotal) && !/^#/.test(`${filled[0]}`)) return true;
    }
    skipped.push(`${place} (${quote(cells.find((cell) => cell !== undefined))})`);
    return false;
  });
  if (skipped.length > 0) warn(`Skipped as a heading, a total or a remark: ${some(skipped)}.`);
  return kept;
}

function end(row: Row, cells: Cells, field: 'from' | 'to'): string {
  const name = cells.name(row, field) ?? cells.fail(row, field, 'the router is missing.');
  const isNoName =
    ERROR_VALUE.test(name) || isUncalculated(name) || /^the (date|time) \d/.test(name);
  return isNoName ? cells.fail(row, field, `${quote(name)} is not a router's name.`) : name;
}

function readRouter(row: Row, at: number, cells: Cells): DraftNode {
  const label = cells.name(row, 'label');
  const id = cells.name(row, 'id') ?? label;
  if (id === undefined) throw new InputError(row.place, 'the router has no id and no name.');
  const [lat, lon, x, y] = (['lat', 'lon', 'x', 'y'] as const).map((f) => cells.number(at, f));
  return { place: row.place, id, label: label === id ? undefined : label, lat, lon, x, y };
}

function timeOf({ cells }: Row, indexes: readonly number[]): string {
  return indexes.map((index) => cells[index]).join(' ');
}

function readLinks(given: Table, context: TableContext, warn: Warn): Draft {
  const times = indexesOf(given.columns, 'time');
  const identity = indexesOf(given.columns, 'from', 'to', 'fromPort', 'toPort', 'id');
  const samples = given.rows.map((row) => ({ value: row, time: timeOf(row, times) }));
  const linkOf = (row: Row): unknown[] => identity.map((index) => caseless(`${row.cells[index]}`));
  const table = times.length > 0 ? { ...given, rows: latestLinks(samples, linkOf, warn) } : given;
  const cells = new Cells(table, 'links', context, warn);
  const draft = draftOf({});
  const texts = indexesOf(table.columns, 'text');
  const down = new Set(rowsDown(table));
  const byNeighbours = listsNeighbours(table);
  const labelled: string[] = [];
  table.rows.forEach((row, at) => {
    const alone = cells.text(row, 'direction') === NO_LINK;
    for (const side of table.kind ? [] : alone ? (['from'] as const) : (['from', 'to'] as const)) {
      draft.mentioned.push({
        place: row.place,
        id: end(row, cells, side),
        label: cells.name(row, `${side}Label`),
        lat: cells.number(at, `${side}Lat`),
        lon: cells.number(at, `${side}Lon`),
        x: cells.number(at, `${side}X`),
        y: cells.number(at, `${side}Y`),
      });
    }
    if (alone) return;
    const link = readLink(row, at, cells);
    if (down.has(row)) link.standby = true;
    if (byNeighbours) link.listing ??= 'neighbours';
    for (const text of texts.flatMap((index) => row.cells[index]?.toString() ?? [])) {
      const found = { capacity: speedInText(text), ...otherValuesInText(text) };
      const gaps = (['capacity', 'delay', 'metric'] as const).filter(
        (field) => link[field] === undefined && found[field] !== undefined,
      );
      for (const field of gaps) link[field] = found[field];
      if (gaps.length > 0) labelled.push(quote(text));
    }
    draft.links.push(link);
  });
  if (labelled.length > 0) {
    warn(
      `Read the values of ${count(labelled.length, 'link')} from a label, such as ` +
        `${some([...new Set(labelled)].slice(0, 3))}. A range counts as its upper end.`,
    );
  }
  if (fieldsOf(table.columns).has('roundTrip')) warn('Took half the round-trip time as the delay.');
  const unit = cells.unit('capacity');
  const largestBps = draft.links.reduce((most, link) => Math.max(most, link.capacity ?? 0), 0);
  if (unit !== undefined) context.links = { unit, largestBps };
  return draft;
}

function readLink(row: Row, at: number, cells: Cells): DraftLink {
  const reverse = {
    capacity: cells.number(at, 'reverseCapacity'),
    delay: cells.number(at, 'reverseDelay'),
    metric: cells.number(at, 'reverseMetric'),
  };
  const roundTrip = cells.number(at, 'roundTrip');
  const groups = cells.text(row, 'riskGroups');
  return {
    place: row.place,
    id: cells.name(row, 'id'),
    from: end(row, cells, 'from'),
    to: end(row, cells, 'to'),
    capacity: cells.number(at, 'capacity'),
    delay: cells.number(at, 'delay') ?? (roundTrip && roundTrip / 2),
    metric: cells.number(at, 'metric'),
    lengthKm: cells.number(at, 'length'),
    reverse: Object.values(reverse).some((value) => value !== undefined) ? reverse : undefined,
    riskGroups: groups === undefined ? undefined : readList(groups),
    standby: readYesOrNo(row, cells, 'standby'),
    buffer: cells.number(at, 'buffer'),
    directed: readDirected(row, cells),
    listing: /^undirected$/i.test(cells.keyword(row, 'direction')) ? 'undirected' : undefined,
    ports: [cells.text(row, 'fromPort'), cells.text(row, 'toPort')],
    addresses: [cells.text(row, 'fromAddress'), cells.text(row, 'toAddress')],
  };
}

/** "a; b", or a JSON list where the names themselves hold separators. */
function readList(text: string): string[] {
  try {
    const list: unknown = JSON.parse(text);
    if (Array.isArray(list) && list.every((item) => typeof item !== 'object'))
      return list.map(String);
  } catch {
    // Not JSON, so it is a plain list.
  }
  return text.split(/[;,|]/).flatMap((part) => part.trim() || []);
}

const YES = /^(true|yes|y|1|x|ja|oui|s[ií]|wahr|vrai|standby)$/i;
const NO = /^(false|no|n|0|nein|non|falsch|faux|active)$/i;

function readYesOrNo(row: Row, cells: Cells, field: Field): boolean | undefined {
  const text = cells.keyword(row, field);
  if (YES.test(text) || NO.test(text)) return YES.test(text);
  if (cells.text(row, field) === undefined) return undefined;
  return cells.fail(row, field, `${quote(text)} is neither yes nor no.`);
}

function readDirected(row: Row, cells: Cells): boolean | undefined {
  const text = cells.keyword(row, 'direction');
  if (/^(both|bi|undirected|two.?way|full|duplex)/i.test(text) || NO.test(text)) return false;
  return /^(one.?way|uni|directed|simplex)/i.test(text) || YES.test(text) ? true : undefined;
}

function readTraffic(table: Table, context: TableContext, warn: Warn): DraftDemand[] {
  const first = table.columns.find(({ field }) => field === 'sample');
  if (!first) return readDemands(table, context, warn);
  const inRows = withSamplesInRows(table);
  const demands = readDemands(inRows, context, warn);
  // The first sample's unit holds for the others, so it is the one to see and to change.
  const { unit, unitAssumed } = inRows.columns[0];
  Object.assign(first, { unit, unitAssumed });
  return demands;
}

function readDemands(table: Table, context: TableContext, warn: Warn): DraftDemand[] {
  const cells = new Cells(table, 'demands', context, warn);
  const timeColumns = indexesOf(table.columns, 'time');
  const times: string[] = [];
  const empty: string[] = [];
  const demands = table.rows.flatMap((row, at): DraftDemand[] => {
    const [from, to] = [end(row, cells, 'from'), end(row, cells, 'to')];
    const rate = cells.number(at, 'rate');
    if (rate === undefined) empty.push(row.place);
    if (rate === undefined || (rate === 0 && table.matrix)) return [];
    if (timeColumns.length > 0) times.push(timeOf(row, timeColumns));
    const [circuits, holdingTime] = [cells.number(at, 'circuits'), cells.number(at, 'holdingTime')];
    return [
      {
        place: row.place,
        id: cells.name(row, 'id'),
        from,
        to,
        rate,
        priority: readPriority(row, cells),
        circuits:
          (circuits ?? holdingTime) === undefined ? undefined : { count: circuits, holdingTime },
      },
    ];
  });
  if (empty.length > 0)
    warn(`Left out ${count(empty.length, 'demand')} with no rate: ${some(empty)}.`);
  if (times.length > 0)
    return peakDemands(
      demands.map((value, at) => ({ value, time: times[at] })),
      warn,
    );
  warnOfRepeats(demands, warn);
  return demands;
}

function readPriority(row: Row, cells: Cells): number | undefined {
  if (cells.text(row, 'priority') === undefined) return undefined;
  const text = cells.keyword(row, 'priority');
  if (/^high$/i.test(text) || YES.test(text)) return 1;
  if (/^(low|normal|medium)$/i.test(text) || NO.test(text)) return 0;
  if (Number.isFinite(Number(text))) return Number(text);
  return cells.fail(row, 'priority', `${quote(text)} is not a number, "low", "normal" or "high".`);
}
