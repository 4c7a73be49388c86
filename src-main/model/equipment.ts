// What a scenario says of its equipment. docs/equipment.md describes it for users.
import * as z from 'zod';

export const MAX_MEMBERS = 64;
const MAX_LARGE_FLOWS = 100;
export const DEFAULT_FLOWS = 1000;

/** What a link holds in version 2, unless it says otherwise. */
export const DEFAULT_BUFFER_SECONDS = 0.05;

/** As in FRR. */
export const DEFAULT_REFERENCE_BPS = 100e9;
const MAX_AUTO_METRIC = 65_535;

const members = z.int().min(1).max(MAX_MEMBERS);

/** Members count from 1. */
export const memberNumber = members;

export const bundleSchema = z
  .strictObject({
    members: members.describe("They share the link's capacity equally."),
    minimum: members.optional().describe('With fewer members up, the link is down. By default 1.'),
  })
  .refine((bundle) => (bundle.minimum ?? 1) <= bundle.members, {
    path: ['minimum'],
    error: 'must not be more than the number of members',
  });

/** Lets shares such as ten of 0.1 make up the whole. */
const ROUNDING = 1e-9;

export const flowsSchema = z.strictObject({
  count: z
    .int()
    .min(1)
    .max(1e9)
    .optional()
    .describe(`Equal flows, which share what the large ones leave. By default ${DEFAULT_FLOWS}.`),
  large: z
    .array(z.number().positive().max(1))
    .max(MAX_LARGE_FLOWS)
    .refine(
      (shares) => shares.reduce((sum, share) => sum + share, 0) <= 1 + ROUNDING,
      'the shares must not add up to more than 1',
    )
    .optional()
    .describe("Each large flow's share of the demand's rate."),
});

/** The reference over the bandwidth, rounded to the nearest whole number as FRR does. */
export function autoMetricOf(referenceBps: number, bandwidthBps: number): number {
  return Math.min(MAX_AUTO_METRIC, Math.max(1, Math.round(referenceBps / bandwidthBps)));
}
