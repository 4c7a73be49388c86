// The lines of configurations that could change the answer and were not used, or not as they stand.
import { quote } from '../../model/errors.ts';
import { count, some } from '../wording.ts';

const MAX_PLACES = 12;

export class Omissions {
  private readonly places = new Map<string, Set<string>>();

  add(place: string, sentence: string): void {
    this.places.set(sentence, (this.places.get(sentence) ?? new Set<string>()).add(place));
  }

  unsupported(place: string, command: string): void {
    this.add(place, `${quote(command)} is not supported and was left out, so routes may differ.`);
  }

  ownTimers(place: string, command: string): void {
    this.add(
      place,
      `${quote(command)} gives way to Backhoe's own timers, so routing may converge at another pace.`,
    );
  }

  outOfScope(place: string, subject: string): void {
    this.add(
      place,
      `left out ${subject}, which is out of scope: Backhoe routes IPv4 unicast in one table.`,
    );
  }

  /** One for each kind, with its places. */
  sentences(): string[] {
    return [...this.places].map(([text, places]) => `${listed([...places])}: ${text}`);
  }
}

/** Such as "r1.conf: lines 3 and 9; r2.conf: line 4". */
function listed(places: readonly string[]): string {
  const parts = places.map((place) => /^(.*): line (\d+)$/.exec(place)?.slice(1) ?? [place]);
  const files = Array.from(
    Map.groupBy(parts, ([file]) => file),
    ([file, own]) => {
      const lines = own.flatMap(([, line]) => line ?? []);
      if (lines.length === 0) return file;
      return `${file}: ${lines.length > 1 ? 'lines' : 'line'} ${some(lines, MAX_PLACES)}`;
    },
  );
  const more = files.length - MAX_PLACES;
  return [...files.slice(0, MAX_PLACES), ...(more > 0 ? [count(more, 'more file')] : [])].join(
    '; ',
  );
}
