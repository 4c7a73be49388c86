// REPETITA's .graph and .demands files: rates in kbit/s, delays in microseconds, one line for each
// direction, and routers named by their position in the list.
import { InputError, quote } from '../model/errors.ts';
import type { Draft, DraftDemand } from './draft.ts';
import { uniqueNames } from './names.ts';

export function readRepetitaGraph(text: string): Draft {
  const lines = text.split('\n');
  const labels = lines
    .slice(2, 2 + Number(lines[0].split(' ')[1]))
    .map((line) => line.trim().split(/\s+/));
  const ids = uniqueNames(labels.map(([label]) => label));
  const placed = labels.some(([, x, y]) => Number(x) !== 0 || Number(y) !== 0);
  return {
    nodes: labels.map(([, x, y], index) => ({
      place: `line ${index + 3}`,
      id: ids[index],
      ...(placed && { lon: Number(x), lat: Number(y) }),
    })),
    links: rows(lines, 'EDGES', ids).map(({ values, ...ends }) => ({
      ...ends,
      directed: true,
      metric: values[0],
      capacity: values[1] * 1e3,
      delay: values[2] / 1e6,
    })),
  };
}

export function readRepetitaDemands(text: string, ids: readonly string[]): DraftDemand[] {
  return rows(text.split('\n'), 'DEMANDS', ids).map(({ values, ...ends }) => ({
    ...ends,
    rate: values[0] * 1e3,
  }));
}

function rows(
  lines: string[],
  section: string,
  ids: readonly string[],
): { place: string; from: string; to: string; values: number[] }[] {
  const start = lines.findIndex((line) => line.startsWith(section));
  if (start < 0) throw new InputError('', `there is no ${quote(section)} section.`);
  return lines
    .slice(start + 2, start + 2 + Number(lines[start].split(' ')[1]))
    .map((line, index) => {
      const [, from, to, ...values] = line.trim().split(/\s+/).map(Number);
      return { place: `line ${start + 3 + index}`, from: ids[from], to: ids[to], values };
    });
}
