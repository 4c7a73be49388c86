import Papa from 'papaparse';

export type CsvValue = string | number | boolean | null | undefined;

/**
 * Rows as CSV for a spreadsheet: UTF-8 with a byte-order mark, without which Excel garbles accents.
 * Text that a spreadsheet would run as a formula gets an apostrophe in front, which the import
 * takes off again. Numbers stay numbers, negative ones too.
 */
export function writeCsv(rows: readonly (readonly CsvValue[])[]): string {
  const text = Papa.unparse(rows as CsvValue[][], {
    escapeFormulae: /^[\s']*[=+\-@]|^[\t\r]/,
    // Where the list separator is not a comma, an unquoted one of these would start a new cell.
    // An unquoted "#" or "//" would make the row a comment.
    quotes: (value: unknown) => typeof value === 'string' && /[;\t|]|^(#|\/\/)/.test(value),
  });
  return `\ufeff${text}\r\n`;
}
