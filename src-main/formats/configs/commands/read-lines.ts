// Takes a configuration line by line, as a router's shell does: a line that is no command at the
// present level is tried at the levels around it, and indentation counts only in skipped blocks.
import { InputError, quote } from '../../../model/errors.ts';
import type { ConfigFile } from '../device.ts';
import type { Omissions } from '../omissions.ts';
import { Block, Statement } from './block.ts';
import type { Mode, Rule } from './mode.ts';
import { matchPattern, Mismatch, type MatchOptions, type Values } from './pattern.ts';

/** The name under which a block keeps the lines that were not understood, by their first word. */
export const UNREAD = 'unread';

const EXIT = /^(exit(-[\w-]+)?|exi|quit)$/;
/** What follows such a word, or its abbreviation, may be a secret, and is never repeated. */
const BEFORE_SECRET = /key|pass(?!ive)|secret|md5|auth|snmp|^mes|^(pas?|me|md|aut?)$/i;

interface Level {
  mode: Mode;
  block: Block;
  indent: number;
  /** Some line under it has been indented further. */
  indented?: boolean;
}

interface Match {
  depth: number;
  rule: Rule;
  values: Values;
}

export class LineReader {
  readonly root = new Block();
  /** The first line with a malformed value. */
  fault: InputError | undefined;

  private readonly top: Mode;
  private readonly omissions: Omissions;
  private levels: Level[] = [];

  constructor(top: Mode, omissions: Omissions) {
    this.top = top;
    this.omissions = omissions;
  }

  read({ name, text }: ConfigFile): void {
    this.levels = [{ mode: this.top, block: this.root, indent: -1 }];
    text.split('\n').forEach((line, index) => {
      const words = line.trim().split(/\s+/);
      if (words[0] === '' || /^[!#]/.test(words[0])) return;
      this.readLine(words, line.search(/\S/), `${name}: line ${index + 1}`);
    });
  }

  private get level(): Level {
    return this.levels[this.levels.length - 1];
  }

  private readLine(line: string[], indent: number, place: string): void {
    const { level } = this;
    const { skipped } = level.mode;
    if (skipped && indent > level.indent && line[0] !== 'exit-vrf') {
      level.indented = true;
      if (skipped === 'reported' || line[0] === 'exit') return;
    }
    if (line.length === 1 && (line[0] === 'end' || EXIT.test(line[0]))) {
      this.levels.length = line[0] === 'end' ? 1 : Math.max(1, this.levels.length - 1);
      return;
    }
    const negated = line[0] === 'no' && line.length > 1;
    const words = negated ? line.slice(1) : line;
    const mismatch = new Mismatch();
    for (const abbreviated of [false, true]) {
      // A word that is a keyword as it stands is not short for another, as "ip" is not for "ipv6".
      const abbreviatedFrom = abbreviated ? mismatch.at : undefined;
      const [whole, ...rivals] = this.matches(words, { abbreviatedFrom, mismatch });
      if (whole && (!abbreviated || rivals.every(({ rule }) => rule.command === undefined))) {
        return this.apply(whole, new Statement(whole.values, place, negated), line, indent);
      }
      const undone = negated ? this.matches(words, { abbreviatedFrom, partial: true }) : [];
      for (const { depth, rule, values } of undone) {
        if (rule.command) this.levels[depth].block.remove(rule.command, rule.pattern.keys, values);
      }
      if (undone.length > 0) return;
    }
    // Without indentation, there is no telling where a block that was left out ends.
    if (skipped === 'reported' && !level.indented) return;
    if (skipped === 'reported') this.levels.pop();
    this.refuse(line, mismatch, mismatch.at + Number(negated), place);
  }

  /** The commands that the words could be, at the innermost level that has any. */
  private matches(words: string[], options: MatchOptions): Match[] {
    for (let depth = this.levels.length - 1; depth >= 0; depth--) {
      const found: Match[] = [];
      for (const rule of this.levels[depth].mode.rules) {
        const mismatch = rule.command === undefined ? undefined : options.mismatch;
        const values = matchPattern(rule.pattern, words, { ...options, mismatch });
        if (!values) continue;
        found.push({ depth, rule, values });
        if (options.abbreviatedFrom === undefined && !options.partial) break;
      }
      if (found.length > 0) return found;
    }
    return [];
  }

  private apply({ depth, rule }: Match, said: Statement, line: string[], indent: number): void {
    const { command, subject, opens, pattern } = rule;
    const { block } = this.levels[depth];
    if (subject && !said.negated) {
      if (subject === 'unsupported') this.omissions.unsupported(said.place, shown(line));
      else if (subject === 'timers')
        this.omissions.ownTimers(said.place, shown(line, wordsBeforeNumber(line)));
      else this.omissions.outOfScope(said.place, subject);
      block.put(UNREAD, ['line'], new Statement({ line: line[0], subject }, said.place));
    }
    if (command === undefined && !opens) return;
    this.levels.length = depth + 1;
    if (command !== undefined) block.put(command, pattern.keys, said);
    if (opens && !said.negated) {
      this.levels.push({ mode: opens, block: opens.transparent ? block : said.block, indent });
    }
  }

  /** A known command with a bad value is a fault. Anything else may be a command that is not modelled. */
  private refuse(
    line: string[],
    { expected, couldEnd }: Mismatch,
    at: number,
    place: string,
  ): void {
    const word = line.at(at);
    if (expected === undefined || (couldEnd && /^[a-z]/i.test(word ?? ''))) {
      this.omissions.unsupported(place, shown(line, at + 1));
      this.level.block.put(UNREAD, ['line'], new Statement({ line: line[0] }, place));
      return;
    }
    const before = line.slice(0, at);
    const secret = before.some((each) => BEFORE_SECRET.test(each));
    const given = word === undefined || secret ? '' : `, not ${quote(word)}`;
    const reason = `${quote(shown(before))} must be followed by ${expected}${given}.`;
    this.fault ??= new InputError(place, reason);
  }
}

function wordsBeforeNumber(line: readonly string[]): number {
  const at = line.findIndex((word) => /^\d+$/.test(word));
  return at < 0 ? line.length : at;
}

/** The first words of a line, and never one that may be a secret. */
function shown(line: readonly string[], most = line.length): string {
  const secretAt = line.findIndex((word) => BEFORE_SECRET.test(word)) + 1;
  const kept = line.slice(0, Math.min(Math.max(1, most), secretAt || Infinity));
  return kept.join(' ') + (kept.length < line.length ? ' …' : '');
}
