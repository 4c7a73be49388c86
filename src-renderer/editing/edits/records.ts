// Small tools for changing a scenario without touching the old one, which undo still holds.

export { patched } from '../../../src-main/model/patched.ts';

/** Like `map`, but `undefined` drops an item, and a list with no change comes back as it is. */
export function revise<T>(items: T[], change: (item: T, index: number) => T | undefined): T[] {
  const revised: T[] = [];
  let changed = false;
  items.forEach((item, index) => {
    const result = change(item, index);
    if (result !== item) changed = true;
    if (result !== undefined) revised.push(result);
  });
  return changed ? revised : items;
}

/** `wanted` if it is free; otherwise its number counted on ("R7"), or one added ("Denver-2"). */
export function freeName(
  wanted: string,
  taken: Pick<ReadonlySet<string>, 'has'>,
  joint = '-',
): string {
  if (!taken.has(wanted)) return wanted;
  const numbered = /^(\D+)(\d{1,9})$/.exec(wanted);
  const stem = numbered ? numbered[1] : wanted + joint;
  let number = Number(numbered?.[2] ?? 1) + 1;
  while (taken.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

export function idsOf(items: readonly { id: string }[]): Set<string> {
  return new Set(items.map(({ id }) => id));
}

export function indexById(items: readonly { id: string }[]): Map<string, number> {
  return new Map(items.map(({ id }, index) => [id, index]));
}
