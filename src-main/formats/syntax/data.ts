// JSON and YAML as plain data, with the line of any part of it for messages.
import { CORE_SCHEMA, load, Type, YAMLException, type LoadOptions } from 'js-yaml';
import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, quote } from '../../model/errors.ts';
import { checkCount, LIMITS } from '../../model/scenario.ts';
import { FieldError, type Path } from '../../model/schema-check.ts';
import { checkEdgeCount, checkValueCount, FILE_LIMITS, nestedTooDeeply } from '../limits.ts';
import { CUT_SHORT } from '../wording.ts';
import { lastLine, lineAt, lineFinder, occurrences } from './lines.ts';

export interface DataFile {
  data: unknown;
  /** The line of the value at a path, or of the nearest one that encloses it. */
  lineOf(path: Path): number;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Runs a check of the file's data, and adds the line to a fault that it finds. */
export function checkData<T>(file: DataFile, check: (data: unknown) => T): T {
  try {
    return check(file.data);
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    throw error.within(`line ${file.lineOf([...error.path, ...error.unknownKeys.slice(0, 1)])}`);
  }
}

export function parseJson(given: string): DataFile {
  const { keys, hasNaN } = scanJson(given);
  // Python writes a missing number as NaN.
  const text = hasNaN
    ? given.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|NaN/g, (_, string) => string ?? 'null')
    : given;
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw jsonFault(text);
  }
  if (countKeys(data) !== keys) throw jsonFault(text);

  const findLine = lineFinder(text);
  let tree: ReturnType<typeof parseTree>;
  const lineOf = (path: Path): number => {
    tree ??= parseTree(text);
    const node = tree && findNodeAtLocation(tree, path as (string | number)[]);
    return node || path.length === 0 ? findLine(node?.offset ?? 0) : lineOf(path.slice(0, -1));
  };
  return { data, lineOf };
}

/** The lists at the top of a scenario or of node-link data. */
const LIST_CHECKS = new Map<string | undefined, (count: number) => void>([
  ['nodes', (count) => checkCount('nodes', count)],
  ['links', checkEdgeCount],
  ['edges', checkEdgeCount],
  ['demands', (count) => checkCount('demands', count)],
]);

const [
  QUOTE,
  BACKSLASH,
  OPEN_BRACE,
  CLOSE_BRACE,
  OPEN_BRACKET,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  LETTER_N,
] = Buffer.from('"\\{}[]:,N');

/** One quick pass that holds the limits before anything is built. */
function scanJson(text: string): { keys: number; hasNaN: boolean } {
  let [depth, keys, values, hasNaN] = [0, 0, 0, false];
  let list: { check?: (count: number) => void; entries: number } = { entries: 0 };
  for (let at = 0; at < text.length; at++) {
    const character = text.charCodeAt(at);
    if (character === QUOTE) {
      while (++at < text.length && text.charCodeAt(at) !== QUOTE)
        if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (character === OPEN_BRACE || character === OPEN_BRACKET) {
      if (++depth > FILE_LIMITS.nesting) throw nestedTooDeeply(lineAt(text, at));
      if (depth === 3) list.check?.(++list.entries);
      if (depth === 2) {
        const name = /"(\w+)"\s*:\s*$/.exec(text.slice(Math.max(0, at - 20), at))?.[1];
        list = { check: LIST_CHECKS.get(name), entries: 0 };
      }
    } else if (character === CLOSE_BRACE || character === CLOSE_BRACKET)
      depth = Math.max(0, depth - 1);
    else if (character === COLON) keys++;
    else if (character === COMMA) values++;
    else if (character === LETTER_N) hasNaN = true;
  }
  checkValueCount(values, 'values');
  return { keys, hasNaN };
}

/** Follows YAML's aliases too, so it also stops a small file that stands for a huge or endless one. */
function countKeys(data: unknown): number {
  let [keys, values] = [0, 0];
  const walk = (value: unknown, depth: number): void => {
    if (typeof value !== 'object' || value === null) return;
    if (depth > FILE_LIMITS.nesting) throw nestedTooDeeply('');
    const parts = Array.isArray(value) ? value : Object.values(value);
    if (!Array.isArray(value)) keys += parts.length;
    checkValueCount((values += parts.length), 'values');
    for (const part of parts) walk(part, depth + 1);
  };
  walk(data, 1);
  return keys;
}

const NO_BREAK = 'a no-break space, as web pages have them, stands in place of a plain one';

const JSON_FAULTS: Record<string, string> = {
  PropertyNameExpected: 'a field name in double quotes should come here',
  ValueExpected: 'a value should come here',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: 'there is more after the end of the data',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash must be written twice',
  InvalidCharacter: 'text holds a control character',
};

/** Reads the text again, slowly, to find the first thing that is wrong with it. */
function jsonFault(text: string): InputError {
  const objects: Set<string>[] = [];
  const fail = (offset: number, cause: string): never => {
    throw new InputError(lineAt(text, offset), `the JSON is malformed: ${cause}.`);
  };
  visit(
    text,
    {
      onObjectBegin: () => void objects.push(new Set()),
      onObjectEnd: () => void objects.pop(),
      onObjectProperty(key, offset) {
        if (objects.at(-1)?.has(key)) fail(offset, `the field ${quote(key)} is given twice`);
        objects.at(-1)?.add(key);
      },
      onError(code, offset, length) {
        const found = text.slice(offset, offset + length);
        if (offset + length >= text.trimEnd().length && !/^[\]}]$/.test(found)) {
          throw new InputError(lastLine(text), `the JSON ends early. ${CUT_SHORT}`);
        }
        if (found.includes('\u00a0') && found[0] !== '"') fail(offset, NO_BREAK);
        if (/^[\]}]$/.test(found) && text.slice(0, offset).trimEnd().endsWith(',')) {
          fail(text.lastIndexOf(',', offset), 'a comma follows the last item');
        }
        fail(offset, JSON_FAULTS[printParseErrorCode(code)] ?? `${quote(found)} is not a value`);
      },
    },
    { disallowComments: true },
  );
  return new InputError('', 'the JSON is malformed.');
}

/** YAML 1.2, in which `NO` is a name and not false, with the merge keys that lab files use. */
const YAML_SCHEMA = CORE_SCHEMA.extend({
  implicit: [
    new Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (key) => key === '<<' }),
  ],
});

export function parseYaml(text: string): DataFile {
  // Parsing is slow, so the largest limits are first held against what a search can count.
  checkCount('demands', occurrences(text, ' rate:', LIMITS.demands));
  // A link may give a second capacity for the way back, and an event a new one.
  checkEdgeCount(occurrences(text, ' capacity:') - LIMITS.events);
  checkValueCount(occurrences(text, ',', FILE_LIMITS.values), 'values');
  const offsets = new Map<unknown, number>();
  const starts: number[] = [];
  const options: LoadOptions & { maxDepth: number } = {
    schema: YAML_SCHEMA,
    maxDepth: FILE_LIMITS.nesting,
    listener(event, { position, result }) {
      if (event === 'open') return void starts.push(position);
      const start = starts.pop() ?? 0;
      if (typeof result === 'object' && !offsets.has(result)) offsets.set(result, start);
    },
  };
  let data: unknown;
  try {
    data = load(text, options);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const place = error.mark ? lineAt(text, Math.min(error.mark.position, text.length - 1)) : '';
    if (error.reason.includes('maxDepth')) throw nestedTooDeeply(place);
    const template = text.search(/^[ \t]*\{\{|\{\{.{0,80}\}\}:/m);
    if (template >= 0) {
      throw new InputError(lineAt(text, template), 'this is a template. Import what it renders.');
    }
    const space = text.search(/^[ \t-]*(?:[\w"']+:)?\u00a0/m);
    if (space >= 0)
      throw new InputError(lineAt(text, space), `the YAML is malformed: ${NO_BREAK}.`);
    const hint = error.reason.includes('unexpected end') ? ` ${CUT_SHORT}` : '';
    throw new InputError(place, `the YAML is malformed: ${error.reason}.${hint}`);
  }
  countKeys(data);

  const findLine = lineFinder(text);
  const lineOf = (path: Path): number => {
    let [value, offset] = [data, 0];
    for (const key of path) {
      value = (value as Record<PropertyKey, unknown> | undefined)?.[key];
      const start = typeof value === 'object' && value !== null ? offsets.get(value) : undefined;
      // Only lists and mappings have an offset, so a field is found by its name from there on.
      const named = typeof key === 'string' ? text.indexOf(`${key}:`, offset) : -1;
      offset = start ?? (value !== undefined && named >= 0 ? named : offset);
    }
    return findLine(offset);
  };
  return { data, lineOf };
}
