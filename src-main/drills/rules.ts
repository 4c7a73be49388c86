// An attempt names the rules by which its moves were read, so that it always replays as it was played.
import * as z from 'zod';

/**
 * Version 1 differs from version 2 in these ways:
 * - `undo N` puts back the values that change N found, whatever has been changed since.
 * - `rollback N` is another name for `undo N`.
 * - Words that each name a router, or are a keyword, are read singly before they are read as one name.
 * - A rate such as `0.5` or `1e3` needs no unit.
 * - A probe checks a change only if the clock has moved in between.
 * - Another operator's metric, put back by `undo`, counts as the trainee's at clean-up.
 * - OSPF gives up a loop-free alternate with no hold-down.
 */
export type Rules = number;

export const CURRENT_RULES: Rules = 2;

export const rulesSchema = z
  .int()
  .min(1)
  .refine((rules) => rules <= CURRENT_RULES, 'were made by a newer Backhoe');
