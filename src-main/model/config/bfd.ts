// What an interface's configuration says of BFD.
import * as z from 'zod';
import { time } from '../fields.ts';
import { flag } from './fields.ts';

export const bfdInterfaceSchema = z.strictObject({
  enabled: flag.describe('The IGP and the BGP sessions on this link follow its BFD session.'),
  transmitInterval: time('positive').optional().describe('By default 300 ms.'),
  receiveInterval: time('positive').optional().describe('By default 300 ms.'),
  multiplier: z.int().min(1).max(255).optional().describe('By default 3.'),
});
