// Checks data against a schema and words the first fault for the person who wrote it.
import * as z from 'zod';
import { InputError, quote, suggestion } from './errors.ts';

export type Path = readonly PropertyKey[];

/** A fault at a known path, so that a file reader can add the line and a form can mark the field. */
export class FieldError extends InputError {
  readonly path: Path;
  /** The fields that the object at the path should not have, if that is the fault. */
  readonly unknownKeys: readonly string[];

  constructor(root: unknown, path: Path, reason: string, unknownKeys: readonly string[] = []) {
    super(placeOf(root, path), reason);
    this.path = path;
    this.unknownKeys = unknownKeys;
  }
}

function child(value: unknown, key: PropertyKey): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
}

/** `links[3].capacity (id "A-B")`: the path, and the id of the innermost element on it. */
function placeOf(root: unknown, path: Path): string {
  let place = '';
  let owner = '';
  let value = root;
  for (const key of path) {
    value = child(value, key);
    place += typeof key === 'number' ? `[${key}]` : `${place === '' ? '' : '.'}${String(key)}`;
    const id = child(value, 'id');
    if (typeof key === 'number' && typeof id === 'string') owner = ` (id ${quote(id)})`;
  }
  return place + owner;
}

const KINDS: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'an object',
  record: 'an object',
  string: 'text',
};

function wording(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case 'too_small':
      if (issue.origin === 'string' || issue.origin === 'array') {
        return issue.minimum === 1
          ? 'must not be empty'
          : `needs at least ${issue.minimum} entries`;
      }
      return `must be ${issue.inclusive ? 'at least' : 'greater than'} ${issue.minimum}`;
    case 'too_big':
      if (issue.origin === 'array') return `may have at most ${issue.maximum} entries`;
      if (issue.origin === 'string') return `may have at most ${issue.maximum} characters`;
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`;
    case 'invalid_value':
      return `must be ${issue.values.map(quote).join(' or ')}`;
    case 'unrecognized_keys': {
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      const hint = suggestion(issue.keys[0], known) || ` The fields are ${known.join(', ')}.`;
      return `unknown field ${quote(issue.keys[0])}.${hint}`;
    }
    case 'invalid_key':
      return `${issue.issues[0].message.replace(/^must/, 'this key must')}`;
    case 'invalid_union': {
      if (!(issue.inst instanceof z.ZodDiscriminatedUnion)) return undefined;
      const key = issue.inst.def.discriminator;
      const known = [...(issue.inst._zod.propValues[key] ?? [])].map(String);
      const given = child(issue.input, key);
      const hint = suggestion(String(given), known) || ` It can be ${known.join(', ')}.`;
      return `unknown ${key} ${quote(given)}.${hint}`;
    }
    default:
      return undefined;
  }
}

/** Returns the parsed data, or throws a `FieldError` that names the place and the cause. */
export function checkSchema<S extends z.ZodType>(schema: S, data: unknown): z.output<S> {
  const result = schema.safeParse(data, { error: wording });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt field is also a missing one, and the spelling is the more useful thing to hear.
  const issue = issues.find((each) => each.code === 'unrecognized_keys') ?? issues[0];
  const given = issue.path.reduce<unknown>(child, data);
  let reason = issue.message;
  if (given === undefined && issue.path.length > 0) reason = 'is missing.';
  else if (reason.startsWith('must')) reason += `, not ${quote(given)}.`;
  else if (!/[.?]$/.test(reason)) reason += '.';
  throw new FieldError(
    data,
    issue.path,
    reason,
    issue.code === 'unrecognized_keys' ? issue.keys : [],
  );
}

/** Refuses a file that a later release wrote, before its unknown fields are mistaken for slips. */
export function checkVersion(data: unknown, what: string, newest: number): void {
  const version = child(data, 'version');
  if (typeof version === 'number' && version > newest) {
    throw new FieldError(
      data,
      ['version'],
      `this ${what} has format version ${version}, and this Backhoe reads up to ${newest}. Use a newer Backhoe.`,
    );
  }
}

/** Checks the part of `root` at `path`, and gives any fault its whole path. */
export function checkPart<T>(root: unknown, path: Path, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (error instanceof FieldError) {
      throw new FieldError(root, [...path, ...error.path], error.reason, error.unknownKeys);
    }
    throw error instanceof InputError ? new FieldError(root, path, error.message) : error;
  }
}
