/** Gives the line, counted from 1, on which an offset of the text lies. */
export function lineFinder(text: string): (offset: number) => number {
  // Readers mostly ask in rising order, so counting on from the last answer is enough.
  let line = 1;
  let start = 0;
  let end = text.indexOf('\n');
  return (offset) => {
    if (offset < start) [line, start, end] = [1, 0, text.indexOf('\n')];
    while (end >= 0 && end < offset) {
      line++;
      start = end + 1;
      end = text.indexOf('\n', start);
    }
    return line;
  };
}

export function lineAt(text: string, offset: number): string {
  return `line ${lineFinder(text)(offset)}`;
}

/** The last line that holds anything: where a truncated file stops. */
export function lastLine(text: string): string {
  return lineAt(text, text.trimEnd().length - 1);
}

/** How often a piece of text occurs, counting no further than one past `most`. */
export function occurrences(text: string, piece: string, most = Infinity): number {
  let found = 0;
  for (let at = text.indexOf(piece); at >= 0 && found <= most; found++) {
    at = text.indexOf(piece, at + 1);
  }
  return found;
}
