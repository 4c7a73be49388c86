// Reads and completes a console line, given the commands that a console has.
import { InputError } from '../../../model/errors.ts';
import { keysOf, type Tool } from '../../../wording/drill-terms.ts';
import { table } from '../../../wording/text-table.ts';
import { routersBegunBy, spellRouter } from './router-names.ts';
import { readings, splitLine, type Token, type Vocabulary, type Words } from './words.ts';

export interface Command<Meant> {
  /** Each way to write it, with what it does and the drill tool that it takes. */
  forms: { usage: string; meaning: string; tool?: Tool }[];
  read(words: Words): Meant;
}

/** By verb. */
export type Commands<Meant> = Record<string, Command<Meant>>;

export interface Grammar<Meant> extends Vocabulary {
  commands: Commands<Meant>;
}

export interface Help {
  query: 'help';
  command?: string;
}

const HELP_FORM = { usage: 'help [COMMAND]', meaning: 'list the commands, or explain one' };

/** Other names that operators' fingers know. */
const ALIASES = Object.entries({
  '?': 'help',
  tracert: 'traceroute',
  mtr: 'traceroute',
  shutdown: 'shut',
  acknowledge: 'ack',
  cost: 'metric',
  diagnose: 'cause',
});
const OPPOSITES = {
  drain: 'undrain',
  shut: 'unshut',
  shutdown: 'unshut',
  limit: 'unlimit',
  activate: 'standby',
  route: 'unroute',
  set: 'unset',
} as const;

/** A word cut short is never taken for a change where it could be a query: "sh" is "show". */
const PREFERRED = ['show', 'ping', 'help'];
/** These have to be written out where they would make a shorter word doubtful: "ro" is "rollback". */
const LAST_RESORT = ['route', 'unset'];

function withHelp<Meant>(commands: Commands<Meant>): Commands<Meant | Help> {
  const read = (words: Words): Help => ({
    query: 'help',
    command: words.ended ? undefined : words.choice('command', verbs, [], LAST_RESORT),
  });
  const verbs = ['help', ...Object.keys(commands)];
  return { help: { forms: [HELP_FORM], read }, ...commands };
}

function read<Meant>(words: Words, grammar: Grammar<Meant>): Meant | Help {
  const commands = withHelp(grammar.commands);
  let verb = ALIASES.find(([alias, verb]) => verb in commands && words.skip(alias))?.[1];
  if (verb === undefined && words.skip('no'))
    verb = OPPOSITES[words.choice('command', keysOf(OPPOSITES), ['shut'])];
  verb ??= words.choice('command', Object.keys(commands), PREFERRED, LAST_RESORT);
  try {
    const meant = commands[verb].read(words);
    words.end();
    return meant;
  } catch (error) {
    if (!(error instanceof InputError && / (missing|there)\.$/.test(error.message))) throw error;
    const forms = commands[verb].forms.map(({ usage }) => `  ${usage}`);
    throw new InputError('', [`${error.message} Write:`, ...forms].join('\n'));
  }
}

/** The first reading that makes a command. If none does, the fault is that of the one that got furthest. */
export function parseLine<Meant>(line: string, grammar: Grammar<Meant>): Meant | Help {
  let furthest: { position: number; error: InputError } | undefined;
  for (const words of readings(splitLine(line), grammar)) {
    try {
      return read(words, grammar);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (words.position > (furthest?.position ?? -1))
        furthest = { position: words.position, error };
    }
  }
  throw furthest?.error;
}

/** One command's forms, or all those that `tools` allow. */
export function helpLines(
  commands: Commands<unknown>,
  { command }: Help,
  tools?: readonly Tool[],
): string[] {
  const all = withHelp(commands);
  const forms =
    command === undefined
      ? Object.values(all)
          .flatMap(({ forms }) => forms)
          .filter(({ tool }) => !tool || !tools || tools.includes(tool))
      : all[command].forms;
  const rows = forms.map(({ usage, meaning }) => [usage, meaning]);
  const lines = table(rows, 2).split('\n');
  if (command !== undefined) return lines;
  return [...lines, 'Any word may be cut short ("sh int"), and Tab completes it.'];
}

export interface Completion {
  /** Where the word being typed starts. */
  start: number;
  candidates: string[];
}

/** All that some reading of these words could go on with. */
function expectedAfter(tokens: readonly Token[], grammar: Grammar<unknown>): string[] {
  const expected = new Set<string>();
  for (const words of readings(tokens, grammar)) {
    try {
      read(words, grammar);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    for (const word of words.expected) expected.add(word);
  }
  return [...expected];
}

/** Completes the word being typed, or else a router's name that began some words before. */
export function completeLine(line: string, grammar: Grammar<unknown>): Completion {
  const { network } = grammar;
  const tokens = splitLine(line);
  const inWord = tokens.at(-1)?.end === line.length;
  const typing = inWord ? tokens.length - 1 : tokens.length;
  const from = (index: number): Completion => {
    const typed = tokens.slice(index).map(({ text }) => text);
    const routers = new Set(
      routersBegunBy(network, inWord ? typed : [...typed, '']).map((node) =>
        spellRouter(network, node),
      ),
    );
    const fits = (word: string): boolean =>
      routers.has(word) ||
      (index === typing &&
        word.toLowerCase().replace('"', '').startsWith(typed.join('').toLowerCase()));
    const worthReading = index === typing || routers.size > 0;
    return {
      start: tokens[index]?.start ?? line.length,
      candidates: worthReading ? expectedAfter(tokens.slice(0, index), grammar).filter(fits) : [],
    };
  };
  const word = from(typing);
  const name = tokens
    .slice(0, typing)
    .map((_, index) => from(index))
    .find(({ candidates }) => candidates.length > 0);
  return name && (inWord || word.candidates.length === 0) ? name : word;
}
