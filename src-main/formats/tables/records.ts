// A table in JSON or YAML: a list of records, as pandas and the APIs of monitoring tools give it.
import { checkColumnCount, checkValueCount } from '../limits.ts';
import { tidy } from '../names.ts';
import { isRecord, type DataFile } from '../syntax/data.ts';
import { kindByHeaders } from './columns.ts';
import type { Cell, Table } from './table.ts';

function cellOf(value: unknown): Cell {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  return typeof value === 'object' ? undefined : tidy(`${value ?? ''}`) || undefined;
}

/** The lists, at the top or one level down, whose keys show them to be links or traffic. */
export function recordTables(file: DataFile): Table[] {
  const lists = isRecord(file.data) ? Object.entries(file.data) : [['', file.data] as const];
  return lists.flatMap(([title, list]): Table[] => {
    if (!Array.isArray(list) || list.length === 0 || !list.every(isRecord)) return [];
    const path = title === '' ? [] : [title];
    const place = `line ${file.lineOf(path)}`;
    const keys = [...new Set(list.flatMap((record) => Object.keys(record)))];
    checkColumnCount(keys.length, place);
    checkValueCount(keys.length * list.length, 'values');
    const columns = keys.map((header) => ({ header }));
    const rows = list.map((record, index) => ({
      place: `line ${file.lineOf([...path, index])}, ${title}[${index}]`,
      cells: keys.map((key) => (Object.hasOwn(record, key) ? cellOf(record[key]) : undefined)),
    }));
    const table = { title, place, caption: '', decimalPoint: true, columns, rows };
    return (kindByHeaders(table) ?? 'routers') === 'routers' ? [] : [table];
  });
}
