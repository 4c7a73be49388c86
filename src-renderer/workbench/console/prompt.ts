// What the console's prompt does with Tab and the arrow keys.
import type { Completion } from '../../../src-main/operator/actions/grammar/parse.ts';

/** The line, taken as far as all the candidates agree. */
export function completed(line: string, { start, candidates }: Completion): string {
  const [first] = candidates;
  if (first === undefined) return line;
  if (candidates.length === 1) return `${line.slice(0, start)}${first} `;
  let length = 0;
  const agree = (each: string): boolean =>
    each[length]?.toLowerCase() === first[length].toLowerCase();
  while (length < first.length && candidates.every(agree)) length++;
  return length > line.length - start ? line.slice(0, start) + first.slice(0, length) : line;
}

/** Walks through earlier lines, and back to the one that was being typed. */
export class Recall {
  private back = 0;
  private typing = '';

  step(earlier: readonly string[], line: string, direction: 1 | -1): string {
    const lines = earlier.filter((each, index) => each !== earlier[index + 1]);
    if (this.back === 0) this.typing = line;
    this.back = Math.min(lines.length, Math.max(0, this.back + direction));
    return this.back === 0 ? this.typing : lines[lines.length - this.back];
  }

  reset(): void {
    this.back = 0;
  }
}
