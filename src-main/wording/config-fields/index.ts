// Every field of a router's configuration, with what its schema takes and what an operator calls it.
import { shapeOf, type Shape } from '../../model/config/shape.ts';
import { writtenConfigSchema } from '../../model/router-config.ts';
import { capitalized } from '../phrases.ts';
import { BGP_FORMS } from './bgp.ts';
import { IGP_FORMS } from './igp.ts';
import { POLICY_FORMS } from './policy.ts';
import { ROUTER_FORMS } from './router.ts';
import type { FieldWords, Forms, FormWords } from './words.ts';

export interface ConfigField {
  /** Its path within the part, as "import.routeMap" and as a list. */
  name: string;
  path: readonly string[];
  shape: Shape;
  label: string;
  hint?: string;
  unset?: string;
  /** The heading that it is under. The common fields have none. */
  section?: string;
  /** The field that its group cannot be without, which may be this one. */
  needs?: readonly string[];
  /** For a list or a table of entries: the form of one. */
  entries?: ConfigForm;
}

export interface ConfigForm extends Omit<FormWords, 'fields' | 'sections' | 'apart'> {
  fields: ConfigField[];
}

const FORMS: Forms = { ...ROUTER_FORMS, ...IGP_FORMS, ...BGP_FORMS, ...POLICY_FORMS };
const CONFIG = shapeOf(writtenConfigSchema);

const VALUE_NAMES: Record<string, string> = {
  ospf: 'OSPF',
  isis: 'IS-IS',
  bgp: 'BGP',
  igp: 'IGP',
  egp: 'EGP',
  nssa: 'NSSA',
  md5: 'MD5',
  'level-1': 'Level 1',
  'level-2': 'Level 2',
  'level-1-2': 'Levels 1 and 2',
  'if-present': 'If it has one',
};

/** One of a field's choices. */
export function valueName(value: string | number): string {
  return VALUE_NAMES[value] ?? capitalized(String(value));
}

function entryShape(shape: Shape): Shape {
  return 'item' in shape ? entryShape(shape.item) : shape;
}

function fieldsWithin(
  shape: Shape,
  within: string[],
): Pick<ConfigField, 'path' | 'shape' | 'needs'>[] {
  if (shape.kind !== 'group') return [{ path: within, shape }];
  const parts = Object.entries(shape.fields);
  const needed = within.length > 0 && parts.find(([, each]) => each.required);
  return parts
    .flatMap(([key, each]) => fieldsWithin(each, [...within, key]))
    .map((field) => (needed ? { needs: [...within, needed[0]], ...field } : field));
}

/** The form for a part, such as "bgp.neighbors". The router's own is "". */
export function configForm(place: string): ConfigForm {
  const keys = place === '' ? [] : place.split('.');
  const part = keys.reduce(
    (shape, key) => (shape.kind === 'group' ? entryShape(shape.fields[key]) : shape),
    CONFIG,
  );
  const { fields: common = {}, sections = {}, apart = [], ...rest } = FORMS[place] ?? {};
  const worded = [[undefined, common] as const, ...Object.entries(sections)].flatMap(
    ([section, all]) => Object.entries(all).map(([name, words]) => ({ name, section, words })),
  );
  const fields = fieldsWithin(part, [])
    .filter(({ path }) => !apart.includes(path[0]))
    .map((field) => {
      const name = field.path.join('.');
      const own = worded.find((each) => each.name === name);
      const [label, hint, unset] = own?.words ?? schemaWords(name, field.shape);
      const isCollection = 'item' in field.shape && entryShape(field.shape).kind === 'group';
      const entries = isCollection ? configForm([...keys, name].join('.')) : undefined;
      const order = own ? worded.indexOf(own) : worded.length;
      return {
        ...field,
        name,
        label,
        hint,
        unset,
        section: own ? own.section : 'More',
        entries,
        order,
      };
    });
  return { ...rest, fields: fields.sort((a, b) => a.order - b.order) };
}

function schemaWords(name: string, { description }: Shape): FieldWords {
  return [capitalized(name.replace(/\.|(?=[A-Z])/g, ' ').toLowerCase()), description];
}
