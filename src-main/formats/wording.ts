// Pieces of the sentences that an import reports.

export { count, some } from '../wording/phrases.ts';

export const CUT_SHORT = 'The file may have been cut short.';
