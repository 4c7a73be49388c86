// Turns the rows of a mapped table into routers, links or demands.
import { InputError, quote } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import { draftOf, type Draft, type DraftNode, type Warn } from '../draft.ts';
import { checkEdgeCount } from '../limits.ts';
import { some } from '../wording.ts';
import { Cells, type TableContext } from './cells.ts';
import type { Field, TableKind } from './fields.ts';
import { rowsInService } from './in-service.ts';
import { withPlainEnds, withPortsApart } from './link-ends.ts';
import { isTotal } from './matrix.ts';
import { readNumber } from './numbers.ts';
import { readDemands } from './read-demands.ts';
import { NO_LINK, readLinks } from './read-links.ts';
import { withSynonymsMerged } from './synonyms.ts';
import { fieldsOf, type Column, type Row, type Table } from './table.ts';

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
  if (kind === 'links') return readLinks(withSynonymsMerged(body), context, warn);
  if (kind === 'demands') return draftOf({ demands: readDemands(body, context, warn) });
  const cells = new Cells(body, kind, context, warn);
  return draftOf({ nodes: rows.map((row, at) => readRouter(row, at, cells)) });
}

/** The rows that carry traffic between two routers. If there are none, the error says why. */
function bodyOf(table: Table, kind: TableKind, warn: Warn): Table {
  const causes: string[] = [];
  const tell: Warn = (sentence) => void causes.push(sentence);
  const isLinkList = kind === 'links' && !table.kind;
  const split = isLinkList ? withPortsApart(table, tell) : table;
  const inService = { ...split, rows: rowsInService(split, kind === 'links', tell) };
  const body = isLinkList ? withPlainEnds(inService, tell) : inService;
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
      // Routers may be called A and B, under the header "A" and "B".
      if (cells.some((cell, at) => readNumber(cell) && cell !== columns[at]?.header)) return true;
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

function readRouter(row: Row, at: number, cells: Cells): DraftNode {
  const label = cells.name(row, 'label');
  const id = cells.name(row, 'id') ?? label;
  if (id === undefined) throw new InputError(row.place, 'the router has no id and no name.');
  const [lat, lon, x, y] = (['lat', 'lon', 'x', 'y'] as const).map((f) => cells.number(at, f));
  return { place: row.place, id, label: label === id ? undefined : label, lat, lon, x, y };
}
