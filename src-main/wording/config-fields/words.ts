/** `unset` is what holds while the field is empty, or else an example. */
export type FieldWords = readonly [label: string, hint?: string, unset?: string];

/** The words for one part of a configuration. Its schema says what the fields take. */
export interface FormWords {
  /** For a list or a table: what one entry is called. */
  noun?: string;
  /** For a table: what an entry goes by. */
  key?: FieldWords;
  /** Set for a list whose entries apply in order. */
  ordered?: true;
  /** Fields of which only one can be set. */
  either?: readonly string[];
  /** By field: another, and the values of that with which alone it can be set. */
  onlyWith?: Readonly<Record<string, readonly [field: string, ...values: string[]]>>;
  /** Fields that have a form of their own. */
  apart?: readonly string[];
  /** The common fields, by their paths within the part. */
  fields: Readonly<Record<string, FieldWords>>;
  /** The others, under headings. One that is named nowhere goes under "More". */
  sections?: Readonly<Record<string, Readonly<Record<string, FieldWords>>>>;
}

/** By the path of the part, without the keys of its tables and the places in its lists. */
export type Forms = Readonly<Record<string, FormWords>>;

export const ROUTER_ID: FieldWords = [
  'Router ID',
  'No two routers may share one.',
  'The loopback’s address',
];
export const KEY: FieldWords = ['Key', 'A label for the secret. Both ends need the same.', 'None'];
export const ROUTE_MAP: FieldWords = ['Route map', 'Filters and changes the routes.'];

export const REDISTRIBUTION = {
  source: ['Source', 'The routes in use from this source are advertised.'],
  routeMap: ROUTE_MAP,
  metric: ['Metric', 'What they are advertised with.', 'The protocol’s default'],
} as const;
