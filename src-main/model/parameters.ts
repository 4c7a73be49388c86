// A strategy's settings, as data. One list drives the form, the `--set` flags and the help text.
import { InputError, quote, suggestion } from './errors.ts';
import { formatTime, parseTime } from './units.ts';

export type ParameterValue = number | string | boolean;
export type ParameterValues = Record<string, ParameterValue>;

interface Described {
  key: string;
  label: string;
  /** One or two sentences for an operator who has not read the paper. */
  description: string;
  /** True if the setting cannot change once a run has begun. */
  fixed?: boolean;
  /** The smallest part of the network that can have a value of its own. By default, only the whole. */
  scope?: 'router' | 'interface';
}

export type ParameterSpec = Described &
  (
    | { type: 'number' | 'integer' | 'seconds'; default: number; min: number; max: number }
    | { type: 'boolean'; default: boolean }
    | { type: 'choice'; default: string; choices: readonly { value: string; label: string }[] }
  );

/** The allowed values, in words. */
export function allowedValues(spec: ParameterSpec): string {
  switch (spec.type) {
    case 'boolean':
      return 'true or false';
    case 'choice':
      return `one of ${spec.choices.map((choice) => choice.value).join(', ')}`;
    case 'integer':
      return `a whole number from ${spec.min} to ${spec.max}`;
    case 'seconds':
      return `a time from ${spec.min} to ${spec.max} s`;
    case 'number':
      return `a number from ${spec.min} to ${spec.max}`;
  }
}

/** A setting and its value, as part of a sentence: "dead interval 40 s". */
export function describeParameter(spec: ParameterSpec, value: ParameterValue): string {
  const lower = (text: string): string =>
    text.replace(/^\p{Lu}(?!\p{Lu})/u, (c) => c.toLowerCase());
  const label = lower(spec.label);
  if (spec.type === 'boolean') return `${label} ${value ? 'on' : 'off'}`;
  if (spec.type === 'seconds') return `${label} ${formatTime(Number(value))}`;
  if (spec.type !== 'choice') return `${label} ${value}`;
  return `${label}: ${spec.choices.find((each) => each.value === value)?.label ?? value}`;
}

/** Undefined for what is neither true nor false. */
export function readBoolean(given: unknown): boolean | undefined {
  const text = String(given).trim();
  if (/^(true|on|yes|1)$/i.test(text)) return true;
  return /^(false|off|no|0)$/i.test(text) ? false : undefined;
}

function read(spec: ParameterSpec, given: unknown): ParameterValue | undefined {
  const text = String(given).trim();
  if (spec.type === 'choice') return spec.choices.find(({ value }) => value === text)?.value;
  if (spec.type === 'boolean') return readBoolean(text);
  const value = spec.type === 'seconds' ? parseTime(text) : Number(text || NaN);
  if (value === undefined || !(value >= spec.min && value <= spec.max)) return undefined;
  return spec.type === 'integer' && !Number.isInteger(value) ? undefined : value;
}

/** Reads one setting, typed or as text. */
export function parseParameter(
  specs: readonly ParameterSpec[],
  key: string,
  given: unknown,
): ParameterValue {
  const spec = specs.find((each) => each.key === key);
  if (!spec) {
    const keys = specs.map((each) => each.key);
    throw new InputError(
      '',
      `unknown parameter ${quote(key)}.${suggestion(key, keys)} The parameters are ${keys.join(', ')}.`,
    );
  }
  const value = read(spec, given);
  if (value === undefined) {
    throw new InputError(key, `must be ${allowedValues(spec)}, not ${quote(given)}.`);
  }
  return value;
}

/** Every setting: the given ones checked, the rest at their defaults. */
export function resolveParameters(
  specs: readonly ParameterSpec[],
  given: Readonly<Record<string, unknown>> = {},
): ParameterValues {
  const values: ParameterValues = Object.fromEntries(specs.map((spec) => [spec.key, spec.default]));
  for (const [key, value] of Object.entries(given)) values[key] = parseParameter(specs, key, value);
  return values;
}
