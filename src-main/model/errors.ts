import { distance } from 'fastest-levenshtein';

/** A fault in what the user gave. Hosts show its message as it is; the command line exits with 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** Where the fault is, such as `links[3].capacity` or `line 12`. Empty when it has no place. */
  readonly place: string;
  readonly reason: string;

  constructor(place: string, reason: string) {
    super(place === '' ? reason : `${place}: ${reason}`);
    this.place = place;
    this.reason = reason;
  }

  /** The same fault, placed inside a file or an enclosing field. */
  within(outer: string): InputError {
    return new InputError(this.place === '' ? outer : `${outer}: ${this.place}`, this.reason);
  }
}

/** The known name that `word` is most likely a slip for, if any is close. */
function nearestName(word: string, known: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(typed.length / 2.5)) + 1;
  for (const name of known) {
    const candidate = name.toLowerCase();
    const abbreviates = typed.length >= 3 && candidate.startsWith(typed);
    const isItsWord = candidate.split(/[-_ ]/).includes(typed);
    const edits = Math.min(distance(typed, candidate), isItsWord ? 1 : abbreviates ? 2 : Infinity);
    if (edits < bestDistance && edits < Math.max(typed.length, candidate.length)) {
      best = name;
      bestDistance = edits;
    }
  }
  return best;
}

/** ` Did you mean "x"?`, or nothing when no name is close. */
export function suggestion(word: string, known: Iterable<string>): string {
  const name = nearestName(word, known);
  return name === undefined ? '' : ` Did you mean ${quote(name)}?`;
}

/** A user's value as it appears in a message: quoted, on one line and not too long. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** Places any fault that `read` finds inside a file or a field. */
export function placed<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error.within(place) : error;
  }
}

/** True if `check` finds bad input. Any other fault is passed on. */
export function isRefused(check: () => unknown): boolean {
  try {
    check();
    return false;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}
