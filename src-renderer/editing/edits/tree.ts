// A configuration as a tree of objects and lists, read and changed by path.
import { isBranch } from '../../../src-main/model/config/fields.ts';
import { isSame } from './same.ts';

/** A number is a place in a list. */
export type TreePath = readonly (string | number)[];

/** Keys are users' own names, so they never reach an object's prototype. */
export function valueIn(tree: unknown, path: TreePath): unknown {
  return path.reduce(
    (part, key) =>
      typeof part === 'object' && part !== null && Object.hasOwn(part, key)
        ? Reflect.get(part, key)
        : undefined,
    tree,
  );
}

/** A copy with one value set, or removed if it is `undefined`. An object that this empties goes too. */
export function withValueIn(tree: unknown, path: TreePath, value: unknown): unknown {
  if (path.length === 0) return value;
  const [key, ...rest] = path;
  const child = withValueIn(valueIn(tree, [key]), rest, value);
  if (typeof key === 'number') {
    const list: unknown[] = Array.isArray(tree) ? tree : [];
    if (child === undefined && rest.length === 0) return list.toSpliced(key, 1);
    return list.toSpliced(key, 1, child ?? {});
  }
  const entries = new Map(Object.entries(isBranch(tree) ? tree : {}));
  if (child === undefined) entries.delete(key);
  else entries.set(key, child);
  return entries.size > 0 ? Object.fromEntries(entries) : undefined;
}

/** The same table in the same order, with one key changed. */
export function withKeyRenamed(table: unknown, from: string, to: string): object {
  return Object.fromEntries(
    Object.entries(table ?? {}).map(([key, value]) => [key === from ? to : key, value]),
  );
}

/** Every text that a field with one of these names holds, alone or in a list, with its path. */
export function textsIn(
  tree: unknown,
  fields: readonly string[],
  within: TreePath = [],
): { path: TreePath; text: string }[] {
  if (typeof tree !== 'object' || tree === null) return [];
  return Object.entries(tree).flatMap(([key, value]: [string, unknown]) => {
    const path = [...within, Array.isArray(tree) ? Number(key) : key];
    if (typeof value !== 'string') return textsIn(value, fields, path);
    return fields.includes(Array.isArray(tree) ? String(within.at(-1)) : key)
      ? { path, text: value }
      : [];
  });
}

/** Changes those texts. Where `change` gives `undefined`, the object that has the field goes, or the text from its list. */
export function reviseTexts<Tree extends object>(
  tree: Tree,
  fields: readonly string[],
  change: (text: string, path: TreePath) => string | undefined,
): Tree {
  const revised = textsIn(tree, fields).reduceRight<unknown>((next, { path, text }) => {
    const now = change(text, path);
    if (now === text) return next;
    const isField = typeof path.at(-1) === 'string';
    return withValueIn(next, now === undefined && isField ? path.slice(0, -1) : path, now);
  }, tree);
  return (revised ?? {}) as Tree;
}

/** The merge patch that turns one tree into another, or `undefined` if they are the same. */
export function difference(before: unknown, after: unknown): unknown {
  if (isSame(before, after)) return undefined;
  if (!isBranch(before) || !isBranch(after)) return after ?? null;
  return Object.fromEntries(
    Object.keys({ ...before, ...after })
      .map((key) => [key, difference(valueIn(before, [key]), valueIn(after, [key]))])
      .filter(([, change]) => change !== undefined),
  );
}
