// Telling apart runs that would have the same name: "Abilene · OSPF", "Abilene · OSPF #2".
import type { Library } from '../../../db/library.ts';

const MAX_NAME_LENGTH = 200;

function numbered(name: string, number: number): string {
  const suffix = number === 1 ? '' : ` #${number}`;
  return name.slice(0, MAX_NAME_LENGTH - suffix.length) + suffix;
}

/** Runs in the bin count too, since they may come back. */
export function freeRunName(library: Library, name: string): string {
  const taken = library.runs.names();
  let number = 1;
  while (taken.has(numbered(name, number))) number++;
  return numbered(name, number);
}

/** Whether `freeRunName` could have made `given` of `name`. */
export function isNamedAfter(given: string, name: string): boolean {
  return given === name || given === numbered(name, Number(/ #(\d+)$/.exec(given)?.[1] ?? 1));
}

/** Beside a later run of its name, the first is shown as number 1. */
export function numberFirstRuns(names: readonly string[]): string[] {
  const hasLater = (name: string): boolean =>
    names.some((other) => other !== name && isNamedAfter(other, name));
  return names.map((name) => (hasLater(name) ? `${name} #1` : name));
}
