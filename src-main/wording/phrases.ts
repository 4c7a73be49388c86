// Pieces of sentences.

/** "1 link" or "1,200 links". */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
}

/** "A, B and C", or "A, B, C and 4 more". */
export function some(items: readonly string[], most = 3): string {
  if (items.length > most + 1) {
    return `${items.slice(0, most).join(', ')} and ${items.length - most} more`;
  }
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Cuts the middle out of a long name, since routers' names often differ only in their ends. */
export function shortened(name: string, most: number): string {
  const letters = [...name];
  if (letters.length <= most) return name;
  const tail = Math.floor(most / 3);
  return [...letters.slice(0, most - tail - 1), '…', ...letters.slice(-tail)].join('');
}
