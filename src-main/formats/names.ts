/** The names in their order, with `#2`, `#3` and so on added to each repeat. */
export function uniqueNames(names: readonly string[]): string[] {
  const reserved = new Set(names);
  const copies = new Map<string, number>();
  return names.map((name) => {
    let copy = copies.get(name) ?? 0;
    do copy++;
    while (copy > 1 && reserved.has(`${name}#${copy}`));
    copies.set(name, copy);
    return copy === 1 ? name : `${name}#${copy}`;
  });
}
