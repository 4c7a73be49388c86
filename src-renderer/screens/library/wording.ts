// Searching the library, and wording its times and figures.
import { formatMeasure } from '../../../src-main/wording/measures.ts';
import { formatBits } from '../../../src-main/model/units.ts';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Whether every word of `query` occurs in one of the texts, whatever its case and accents. */
export function matches(query: string, ...texts: (string | undefined)[]): boolean {
  const all = plain(texts.join(' '));
  return plain(query)
    .split(/\s+/)
    .every((word) => all.includes(word));
}

/** "Today 14:05", "Yesterday 09:30" or "3 Mar 2026". */
export function formatWhen(ms: number, now = new Date()): string {
  const then = new Date(ms);
  const time = then.toLocaleTimeString('en-GB', { timeStyle: 'short' });
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1);
  if (then.toDateString() === now.toDateString()) return `Today ${time}`;
  if (then.toDateString() === yesterday.toDateString()) return `Yesterday ${time}`;
  return then.toLocaleDateString('en-GB', { dateStyle: 'medium' });
}

/** "0.04% (1.2 Gb)". */
export function shareOfTraffic(bits: number, offeredBits: number): string {
  return `${formatMeasure('lost', offeredBits > 0 ? bits / offeredBits : 0)} (${formatBits(bits)})`;
}
