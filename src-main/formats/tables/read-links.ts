// The rows of a mapped table as links, and the routers that they mention.
import { quote } from '../../model/errors.ts';
import { draftOf, type Draft, type DraftLink, type Warn } from '../draft.ts';
import { caseless } from '../names.ts';
import { count, some } from '../wording.ts';
import { Cells, NO, YES, type TableContext } from './cells.ts';
import type { Field } from './fields.ts';
import { rowsDown } from './in-service.ts';
import { listingOf } from './link-ends.ts';
import { otherValuesInText, speedInText } from './quantities.ts';
import { latestLinks, timeOf } from './samples.ts';
import { fieldsOf, indexesOf, type Row, type Table } from './table.ts';

/** What the direction column says in a row that only declares a router. */
export const NO_LINK = 'no link';

export function readLinks(given: Table, context: TableContext, warn: Warn): Draft {
  const times = indexesOf(given.columns, 'time');
  const identity = indexesOf(given.columns, 'from', 'to', 'fromPort', 'toPort', 'id');
  const samples = given.rows.map((row) => ({ value: row, time: timeOf(row, times) }));
  const linkOf = (row: Row): unknown[] => identity.map((index) => caseless(`${row.cells[index]}`));
  const table = times.length > 0 ? { ...given, rows: latestLinks(samples, linkOf, warn) } : given;
  const cells = new Cells(table, 'links', context, warn);
  const draft = draftOf({});
  const texts = indexesOf(table.columns, 'text');
  const down = new Set(rowsDown(table));
  const listing = listingOf(table);
  const labelled: string[] = [];
  table.rows.forEach((row, at) => {
    const alone = cells.text(row, 'direction') === NO_LINK;
    for (const side of table.kind ? [] : alone ? (['from'] as const) : (['from', 'to'] as const)) {
      draft.mentioned.push({
        place: row.place,
        id: cells.router(row, side),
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
    link.listing ??= listing;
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
    from: cells.router(row, 'from'),
    to: cells.router(row, 'to'),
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
