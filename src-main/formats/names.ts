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

const INVISIBLE = /[\u200b\u200e\u200f\ufeff\u00ad]/g;

/** A name on one line, without the padding and the invisible characters that exports leave. */
export function tidy(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .replace(/[\s\p{Cc}]{2,}|(?! )[\s\p{Cc}]/gu, ' ')
    .trim();
}

export function caseless(name: string): string {
  return name.normalize('NFKC').toLowerCase();
}

/** What is left of a name when letter case, accents and spacing are set aside. */
export function looseName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\p{M}\s_]/gu, '')
    .toLowerCase();
}
