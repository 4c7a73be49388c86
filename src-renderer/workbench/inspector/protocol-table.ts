// Fits a protocol's table, whose columns are not known in advance, to the room that there is.
import type { Section } from '../../../src-main/router/labelled.ts';

export type ProtocolTable = NonNullable<Section['table']>;

const PIXELS_A_LETTER = 6.8;
const GUTTER_PX = 10;
const MAX_TEXT = 60;
const SAMPLED_ROWS = 40;

/** In pixels, by column. With `headingsWrap`, a heading needs room for its longest word only. */
export function columnWidths({ columns, rows }: ProtocolTable, headingsWrap = false): number[] {
  return columns.map(({ label }, place) => {
    const texts = [
      ...(headingsWrap ? label.split(' ') : [label]),
      ...rows.slice(0, SAMPLED_ROWS).map((row) => row[place]),
    ];
    const letters = Math.min(MAX_TEXT, Math.max(...texts.map(({ length }) => length)));
    return GUTTER_PX + Math.ceil(letters * PIXELS_A_LETTER);
  });
}

/** The columns that stand side by side in a narrow pane. The others go on lines below each row. */
export function columnsThatFit(widths: readonly number[], roomPx: number): number[] {
  let sparePx = roomPx + GUTTER_PX;
  return [...widths.keys()].filter((place) => {
    const fits = place === 0 || widths[place] <= sparePx;
    if (fits) sparePx -= widths[place];
    return fits;
  });
}
