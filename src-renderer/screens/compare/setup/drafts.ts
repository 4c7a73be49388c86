// The user's choices for a comparison, kept for each scenario or run that they were made for.
import * as z from 'zod';
import { Preference } from '../../../ui/preferences.svelte.ts';

const MAX_DRAFTS = 20;

/** Settings are here only where they differ from the source's, so that its later edits show through. */
const draftSchema = z.object({
  scenarioId: z.string(),
  runId: z.string().optional(),
  entries: z.array(
    z.object({
      strategy: z.string(),
      parameters: z.record(z.string(), z.union([z.number(), z.string(), z.boolean()])),
      chosen: z.boolean(),
      variant: z.boolean(),
    }),
  ),
  cuts: z.array(z.object({ link: z.string(), at: z.number() })),
  seeds: z.number(),
  duration: z.number().optional(),
  measureFrom: z.number().optional(),
  traffic: z.enum(['fluid', 'packet']).optional(),
});

export type Draft = z.output<typeof draftSchema>;
type Source = Pick<Draft, 'scenarioId' | 'runId'>;

const saved = new Preference<string>('compare.drafts', '[]');

/** The latest first. What cannot be read is as good as none. */
function drafts(): Draft[] {
  try {
    return z.array(draftSchema).parse(JSON.parse(saved.value));
  } catch {
    return [];
  }
}

function sameSource(a: Source, b: Source): boolean {
  return a.runId === b.runId && (a.runId !== undefined || a.scenarioId === b.scenarioId);
}

export function draftFor(source: Source): Draft | undefined {
  return drafts().find((draft) => sameSource(draft, source));
}

/** The one last worked on while this scenario was open. */
export function latestDraft(scenarioId: string): Draft | undefined {
  return drafts().find((draft) => draft.scenarioId === scenarioId);
}

export function keepDraft(draft: Draft): void {
  const others = drafts().filter((each) => !sameSource(each, draft));
  saved.value = JSON.stringify([draft, ...others].slice(0, MAX_DRAFTS));
}
