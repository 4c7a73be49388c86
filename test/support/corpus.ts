import { existsSync } from 'node:fs';
import path from 'node:path';

/** Public data sets, which are read in place and never committed. */
export const corpusDir =
  process.env.BACKHOE_CORPUS ?? path.resolve(import.meta.dirname, '../../../shared/corpus');

export const hasCorpus = existsSync(corpusDir);

export const corpusFile = (...parts: string[]) => path.join(corpusDir, ...parts);
