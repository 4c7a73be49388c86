// What cannot be copied, and where it was found.

/** Says what a function, or an object other than an array, map, set or buffer, is if not data. */
export function whyNotData(value: object): string | undefined {
  if (typeof value === 'function') return 'is a function';
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind !== 'Object') return `is of the kind ${value.constructor?.name || kind}`;
  const fields = Object.getOwnPropertyDescriptors(value);
  const odd = Reflect.ownKeys(fields).find(
    (key) => typeof key === 'symbol' || !fields[key].enumerable || !('value' in fields[key]),
  );
  return odd === undefined ? undefined : `has the hidden or computed field ${String(odd)}`;
}

/** The error for `culprit`, which names the shortest path to it. */
export function refusal(
  roots: Record<string, object>,
  externals: readonly object[],
  culprit: object,
): Error {
  const paths = new Map<unknown, string>(Object.entries(roots).map(([name, root]) => [root, name]));
  for (const [value, path] of paths) {
    if (value === culprit) break;
    if (Object.isFrozen(value) || externals.includes(value as object)) continue;
    for (const [step, child] of childrenOf(value as object)) {
      if (Object(child) === child && !paths.has(child)) paths.set(child, path + step);
    }
  }
  return new Error(
    `A simulation's state must be data, so that it can be copied, but ${paths.get(culprit)} ${whyNotData(culprit)}.`,
  );
}

function childrenOf(value: object): [step: string, child: unknown][] {
  if (value instanceof Map) return [...value].flat().map((each, at) => [`[${at >> 1}]`, each]);
  if (value instanceof Set || Array.isArray(value))
    return [...value].map((each, at) => [`[${at}]`, each]);
  if (ArrayBuffer.isView(value)) return [['.buffer', value.buffer]];
  return Object.entries(value).map(([key, each]) => [`.${key}`, each]);
}
