// Results go to standard output. Warnings, progress and errors go to standard error.
import { formatPercent } from '../../model/units.ts';
import type { Progress } from '../../wire/messages.ts';

export interface OutputOptions {
  json?: boolean;
}

/** A name from a file must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

/** Prints `value` as JSON under `--json`, and otherwise what `inWords` gives. */
export function printResult(options: OutputOptions, value: unknown, inWords: () => string): void {
  clearProgress();
  console.log(options.json ? JSON.stringify(value, null, 2) : printable(inWords()));
}

/** Something that the user should hear, but that is not the result. */
export function printNote(text: string): void {
  clearProgress();
  console.error(printable(text));
}

export function printWarning(text: string): void {
  printNote(`warning: ${text}`);
}

/** One message. The stack is shown only when BACKHOE_DEBUG is set. */
export function printError(error: unknown): void {
  const detail = process.env.BACKHOE_DEBUG ? 'stack' : 'message';
  printNote(`error: ${error instanceof Error ? error[detail] : error}`);
}

/** One line that rewrites itself, on a terminal only. */
export function printProgress({ fraction, text = '' }: Progress): void {
  if (!process.stderr.isTTY) return;
  clearProgress();
  const line = `${formatPercent(fraction).padStart(4)} ${printable(text)}`;
  process.stderr.write(line.slice(0, (process.stderr.columns || 80) - 1));
}

export { table } from '../../wording/text-table.ts';
