import type { Run } from './run.svelte.ts';

/** The run that Operate has open, whose incidents Compare offers to repeat. */
export const operated: { run?: Run } = {};
