import { only, type Selection } from '../../../editing/edits/selection.ts';

export interface Problem {
  /** A warning loses traffic or has no effect; a note may well be meant. */
  severity: 'warning' | 'note';
  message: string;
  advice: string;
  /** The elements to lead the user to. Nothing, when it is the traffic that is missing. */
  selection: Selection;
}

/** More of one kind than this are told as one problem. */
const MAX_LISTED_SINGLY = 4;

export function problemsAt(
  list: keyof Selection,
  indices: number[],
  words: { one(index: number): string; many: string; advice: string },
  severity: Problem['severity'] = 'warning',
): Problem[] {
  const batches = indices.length > MAX_LISTED_SINGLY ? [indices] : indices.map((index) => [index]);
  return batches.map((batch) => ({
    severity,
    message: batch.length === 1 ? words.one(batch[0]) : words.many,
    advice: words.advice,
    selection: only({ [list]: batch }),
  }));
}

/** The first few, and then one line for the rest. `rest` words it, given how many they are. */
export function firstFew(
  problems: Problem[],
  list: 'nodes' | 'links',
  rest: (size: number) => string,
): Problem[] {
  const others = problems.slice(2 * MAX_LISTED_SINGLY);
  if (others.length < 2) return problems;
  const selection = only({ [list]: [...new Set(others.flatMap((each) => each.selection[list]))] });
  const advice = 'They are listed as the ones above are mended.';
  return [
    ...problems.slice(0, -others.length),
    { ...others[0], message: rest(others.length), advice, selection },
  ];
}

export function groupsOf<K>(indices: number[], keyOf: (index: number) => K): number[][] {
  return [...Map.groupBy(indices, keyOf).values()];
}
