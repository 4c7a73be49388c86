// Why a run or an attempt does not come out as recorded, as far as its engine version tells.
import { ENGINE_VERSION } from '../engine/version.ts';

export interface Mismatch {
  /** A record can name any engine, so no cause makes what it claims trustworthy. */
  cause: 'edited' | 'other-engine' | 'unknown-engine';
  /** A sentence for the user. */
  text: string;
}

/** `named` is the version in the record, and `checkedWith` that of the second simulation. */
export function explainMismatch(
  named: number | null | undefined,
  checkedWith = ENGINE_VERSION,
): Mismatch {
  if (named === null || named === undefined) {
    const text = 'It names no engine, so it was either made by an older one or edited.';
    return { cause: 'unknown-engine', text };
  }
  if (named === checkedWith) {
    const text = `It was made and checked by the same engine, version ${named}, so it has been edited.`;
    return { cause: 'edited', text };
  }
  const text = `It names engine ${named} and was checked with engine ${checkedWith}. That may explain the difference, but only a Backhoe with engine ${named} can rule out an edit.`;
  return { cause: 'other-engine', text };
}
