// What an interface's configuration says of BFD.
import * as z from 'zod';
import { time } from '../fields.ts';
import { flag } from './fields.ts';

export const BFD_DEFAULTS = { transmitInterval: 0.3, receiveInterval: 0.3, multiplier: 3 } as const;

const interval = time('positive')
  .refine((seconds) => seconds >= 0.003 && seconds <= 60, 'must be from 3 ms to 60 s')
  .optional()
  .describe('By default 300 ms.');

export const bfdInterfaceSchema = z.strictObject({
  enabled: flag.describe('The IGP and the BGP sessions on this link follow its BFD session.'),
  transmitInterval: interval,
  receiveInterval: interval,
  multiplier: z.int().min(1).max(255).optional().describe('By default 3.'),
});

export type BfdConfig = z.output<typeof bfdInterfaceSchema>;
