/** A copy with some fields changed. A field set to `undefined` is removed. */
export function patched<T extends object>(record: T, changes: Partial<T>): T {
  const entries = Object.entries({ ...record, ...changes });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}
