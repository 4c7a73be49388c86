// How the fields of a configuration are typed, shown in a line, and changed.
import type * as z from 'zod';
import { parseAddress } from '../../../../src-main/model/address.ts';
import { entryNumbers, ROUTE_MAP_STEP } from '../../../../src-main/model/config/policy.ts';
import type { Shape } from '../../../../src-main/model/config/shape.ts';
import { InputError } from '../../../../src-main/model/errors.ts';
import { checkSchema, FieldError } from '../../../../src-main/model/schema-check.ts';
import {
  valueName,
  type ConfigField,
  type ConfigForm,
} from '../../../../src-main/wording/config-fields/index.ts';
import { count } from '../../../../src-main/wording/phrases.ts';
import { capacityCodec } from '../../../editing/codecs.ts';
import { valueIn, withValueIn } from '../../../editing/edits/tree.ts';
import { timeCodec, type Codec } from '../../../ui/codecs.ts';
import { refusalText } from '../../../ui/toasts.svelte.ts';

const NO_ITEMS = 'none';

/** Text that a schema takes, as it is or as a number. */
export function schemaCodec<T>(schema: z.ZodType<T>, numeric = false): Codec<T> {
  return {
    format: String,
    parse(typed) {
      const text = typed.trim();
      if (text === '') throw new InputError('', 'Must not be empty.');
      const isNumber = /^[-+]?\d+(\.\d+)?$/.test(text);
      const asNumber = isNumber && (numeric || schema.safeParse(Number(text)).success);
      return checkSchema(schema, asNumber ? Number(text) : text);
    },
  };
}

/** An OSPF area may be typed as 256 or as 0.0.1.0. */
export function withDottedAreas<T>(codec: Codec<T>): Codec<T> {
  return { ...codec, parse: (text) => codec.parse(String(parseAddress(text.trim()) ?? text)) };
}

/** A small table of plain values: "192.0.2.1/24=1 198.51.100.1/24=none". */
function pairsCodec(item: Codec<unknown>): Codec<unknown> {
  return {
    format: (table: object) =>
      Object.entries(table)
        .map(([key, value]) => `${key}=${item.format(value)}`)
        .join(' '),
    parse(text) {
      const pairs = text
        .replaceAll(/\s*=\s*/g, '=')
        .split(/[\s,]+/)
        .filter(Boolean)
        .map((word) => word.split('='));
      if (pairs.some(({ length }) => length !== 2))
        throw new InputError('', 'Enter each as NAME=VALUE.');
      return Object.fromEntries(pairs.map(([key, value]) => [key, item.parse(value)]));
    },
  };
}

function shapeCodec(shape: Shape): Codec<unknown> {
  if (shape.kind === 'time') return timeCodec();
  if (shape.kind === 'rate') return capacityCodec;
  if (shape.kind === 'table') return pairsCodec(shapeCodec(shape.item));
  if (shape.kind !== 'list') return schemaCodec(shape.schema, shape.kind === 'number');
  const item = shapeCodec(shape.item);
  return {
    format: (items: unknown[]) => items.map(item.format).join(' ') || NO_ITEMS,
    parse: (text) =>
      text.trim().toLowerCase() === NO_ITEMS
        ? []
        : text
            .split(/[\s,]+/)
            .filter(Boolean)
            .map((word) => item.parse(word)),
  };
}

export function codecOf({ shape, path }: ConfigField): Codec<unknown> {
  const codec = shapeCodec(shape);
  return shape.kind === 'number' && path.at(-1) === 'area' ? withDottedAreas(codec) : codec;
}

/** A field that no entry can be without. */
export function isRequired({ shape, path }: ConfigField): boolean {
  return shape.required && path.length === 1;
}

/** Some fields wait for another, as the rest of a group does for the one that it cannot be without. */
export function isOffered(
  { onlyWith = {} }: ConfigForm,
  { needs, name }: ConfigField,
  entry: unknown,
): boolean {
  if (name in onlyWith) {
    const [other, ...values] = onlyWith[name];
    return values.includes(String(valueIn(entry, [other])));
  }
  return !needs || needs.join('.') === name || valueIn(entry, needs) !== undefined;
}

/** The entry with a field set. Those that cannot be without its old value go. */
export function withField(
  form: ConfigForm,
  entry: unknown,
  field: ConfigField,
  value: unknown,
): unknown {
  const ofGroup = value === undefined && field.needs?.join('.') === field.name;
  const rivals = form.either?.includes(field.name) ? form.either : [];
  const cleared = rivals.reduce((next, name) => withValueIn(next, [name], undefined), entry);
  const changed = withValueIn(cleared, ofGroup ? field.path.slice(0, -1) : field.path, value);
  return form.fields
    .filter((each) => each.name in (form.onlyWith ?? {}) && !isOffered(form, each, changed))
    .reduce((next, { path }) => withValueIn(next, path, undefined), changed);
}

export function newEntry({ fields }: ConfigForm): object {
  const choices = fields.flatMap((field) =>
    isRequired(field) && field.shape.kind === 'choice'
      ? [[field.name, field.shape.options[0]]]
      : [],
  );
  return Object.fromEntries(choices);
}

export function checkComplete({ fields }: ConfigForm, entry: unknown): void {
  const missing = fields.find(
    (field) => isRequired(field) && valueIn(entry, field.path) === undefined,
  );
  if (missing) throw new InputError('', `Fill in “${missing.label}”.`);
}

/** For showing apart from the field, which a reason such as "must be at least 16" then has to name. */
export function namedRefusal(error: unknown): string {
  if (!(error instanceof FieldError) || !/^(must|is|cannot) /.test(error.reason))
    return refusalText(error);
  const name = String(error.path.at(-1)).replace(/[A-Z]/g, ' $&').toLowerCase();
  return `“${name}” ${error.reason}`;
}

function valueText(field: ConfigField, value: unknown): string {
  if (field.entries)
    return count(Object.keys(value as object).length, field.entries.noun ?? 'entry');
  return field.shape.kind === 'choice' ? valueName(value as string) : codecOf(field).format(value);
}

const isInTitle = (field: ConfigField): boolean => isRequired(field) || field.name === 'seq';

/** An entry of a list in a line. It goes by its number and what it cannot be without: "10 Permit 10.0.0.0/8". */
export function lineOf({ fields }: ConfigForm, entry: unknown): { title: string; summary: string } {
  const words = fields
    .filter(isRequired)
    .map((field) => valueText(field, valueIn(entry, field.path)));
  return {
    title: [valueIn(entry, ['seq']) ?? [], words].flat().join(' '),
    summary: summaryOf(
      fields.filter((field) => !isInTitle(field)),
      entry,
    ),
  };
}

/** The fields that are set, in a line. */
export function summaryOf(fields: readonly ConfigField[], entry: unknown): string {
  const parts = fields.flatMap((field) => {
    const value = valueIn(entry, field.path);
    if (value === undefined || value === false) return [];
    if (field.name === 'description') return `“${value}”`;
    if (field.entries) return valueText(field, value);
    return value === true ? field.label : `${field.label} ${valueText(field, value)}`;
  });
  return parts.join(' · ');
}

interface Numbered {
  seq?: number;
}

/** Two neighbours change places. Sequence numbers stay where they were, and so keep rising. */
export function swapped(entries: readonly Numbered[], first: number): unknown[] {
  const [a, b] = entries.slice(first, first + 2);
  const renumbered = [withValueIn(b, ['seq'], a.seq), withValueIn(a, ['seq'], b.seq)];
  return (entries as unknown[]).toSpliced(first, 2, ...renumbered);
}

/** An entry goes where its sequence number puts it, and with none it stays at `place`. */
export function placed(entries: readonly Numbered[], place: number, entry: Numbered): Numbered[] {
  const others = entries.toSpliced(place, 1);
  const { seq } = entry;
  if (seq === undefined || seq === entries[place]?.seq) return others.toSpliced(place, 0, entry);
  const numbers = entryNumbers(entries, ROUTE_MAP_STEP).toSpliced(place, 1);
  if (others.some((each) => each.seq === seq))
    throw new InputError('', `Another entry already has the number ${seq}.`);
  return others.toSpliced(numbers.filter((number) => number < seq).length, 0, entry);
}
