import { formatMeasure } from '../../../src-main/wording/measures.ts';
import { formatBits } from '../../../src-main/model/units.ts';

/** "0.04% (1.2 Gb)". */
export function shareOfTraffic(bits: number, offeredBits: number): string {
  return `${formatMeasure('lost', offeredBits > 0 ? bits / offeredBits : 0)} (${formatBits(bits)})`;
}
