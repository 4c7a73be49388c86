// The lines of configurations that could change the answer and were not used, or not as they stand.
import { quote } from '../../model/errors.ts';
import { some } from '../wording.ts';

const MAX_PLACES = 12;

export class Omissions {
  private readonly places = new Map<string, Set<string>>();

  add(place: string, sentence: string): void {
    this.places.set(sentence, (this.places.get(sentence) ?? new Set<string>()).add(place));
  }

  unsupported(place: string, command: string): void {
    this.add(place, `${quote(command)} is not supported and was left out, so routes may differ.`);
  }

  outOfScope(place: string, subject: string): void {
    this.add(
      place,
      `left out ${subject}, which is out of scope: Backhoe routes IPv4 unicast in one table.`,
    );
  }

  /** One for each kind, with its places. */
  sentences(): string[] {
    return [...this.places].map(([text, places]) => `${some([...places], MAX_PLACES)}: ${text}`);
  }
}
