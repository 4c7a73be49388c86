// Undo histories wait out a reload in the session's storage, which each tab has to itself.
import { packHistory, unpackHistory, type Unpacked } from './packed-history.ts';

const PREFIX = 'build.history.1.';
/** For all scenarios together. Browsers allow a page about five million characters. */
const MAX_CHARACTERS = 4_500_000;

/** The first have first call on the room. Those from an earlier reload get what is left. */
export function saveHistories(histories: readonly (Unpacked & { id: string })[]): void {
  const earlier = new Map(
    Object.entries<string>(sessionStorage).filter(([key]) => key.startsWith(PREFIX)),
  );
  for (const key of earlier.keys()) sessionStorage.removeItem(key);
  let room = MAX_CHARACTERS;
  const keep = (key: string, text: string | undefined): void => {
    earlier.delete(key);
    if (text === undefined || text.length > room) return;
    sessionStorage.setItem(key, text);
    room -= text.length;
  };
  for (const history of histories) keep(PREFIX + history.id, packHistory(history, room));
  for (const [key, text] of earlier) keep(key, text);
}

export function savedHistory(id: string): Unpacked | undefined {
  try {
    const text = sessionStorage.getItem(PREFIX + id);
    return text === null ? undefined : unpackHistory(text);
  } catch {
    // Where a browser denies its storage, the scenario still opens.
    return undefined;
  }
}
