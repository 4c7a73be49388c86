// Edits share whatever they leave alone, which keeps comparing and the undo history cheap.
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { LISTS } from './limits.ts';

export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  }
  return Object.keys({ ...a, ...b }).every((key) =>
    isSame(Reflect.get(a, key), Reflect.get(b, key)),
  );
}

/** `fresh`, made of the parts of `known` wherever they are the same. */
export function sharingWith(known: Scenario, fresh: Scenario): Scenario {
  const lists = LISTS.map((list) => {
    const old = known[list];
    const items = fresh[list].map((item, at) => (isSame(old[at], item) ? old[at] : item));
    return [list, isSame(old, items) ? old : items];
  });
  return { ...fresh, ...Object.fromEntries(lists) };
}
