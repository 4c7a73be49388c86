// The columns that hold the user's work: how each is encoded, and which item it belongs to.
import * as z from 'zod';
import type { ItemKind } from '../src-main/wording/library-damage.ts';
import { scenarioSchema } from '../src-main/model/scenario.ts';
import type { Sql } from './sql.ts';

export interface Column {
  /** What the user would call it. */
  part: string;
  encoding: 'text' | 'json' | 'zlib-json' | 'zlib';
  /** Whether a decoded value has the right form. Asked only where there is no checksum. */
  fits?: (value: unknown) => boolean;
  /** It follows from the rest of its item. */
  derived?: true;
  /** What replaces it when nothing better is left. */
  blank?: string | null;
}

export interface Table {
  kind: ItemKind;
  /** The primary key. Its first column is the item's id, unless the row is shared. */
  key: readonly string[];
  /** For rows that items share: the column of the item's own table that refers to them. */
  sharedBy?: string;
  columns: Record<string, Column>;
}

/** Names and types only, since limits on values may be stricter now than when it was stored. */
function isScenario(value: unknown): boolean {
  const issues = scenarioSchema.safeParse(value).error?.issues ?? [];
  return !issues.some(({ code }) => code === 'invalid_type' || code === 'unrecognized_keys');
}

const pairs = z.array(z.tuple([z.number(), z.number()]));
const outlineSchema = z.object({
  name: z.string(),
  durationSeconds: z.number(),
  counts: z.record(z.enum(['nodes', 'links', 'demands', 'events']), z.number()),
  preview: z.object({ points: pairs, lines: pairs, width: z.number(), height: z.number() }),
});
const bookmarksSchema = z.array(z.object({ at: z.number(), label: z.string() }));

const passes =
  (schema: z.ZodType) =>
  (value: unknown): boolean =>
    schema.safeParse(value).success;
const text = (part: string): Column => ({ part, encoding: 'text' });
const json = (part: string, more?: Partial<Column>): Column => ({
  part,
  encoding: 'json',
  ...more,
});

const tables = {
  settings: { kind: 'setting', key: ['key'], columns: { value: json('value') } },
  scenarios: {
    kind: 'scenario',
    key: ['id'],
    columns: {
      outline: json('outline', { fits: passes(outlineSchema), derived: true }),
      body: json('body', { fits: isScenario }),
    },
  },
  runs: {
    kind: 'run',
    key: ['id'],
    columns: {
      name: text('name'),
      notes: text('notes'),
      scenario_name: text('scenario name'),
      strategy: text('strategy'),
      bookmarks: json('bookmarks', { fits: passes(bookmarksSchema), blank: '[]' }),
      result: json('figures', { derived: true }),
      inputs: json('settings'),
    },
  },
  run_scenarios: {
    kind: 'run',
    key: ['hash'],
    sharedBy: 'scenario_hash',
    columns: { body: { part: 'scenario', encoding: 'zlib-json' } },
  },
  run_actions: { kind: 'run', key: ['run_id', 'position'], columns: { action: json('actions') } },
  run_chunks: {
    kind: 'run',
    key: ['run_id', 'position'],
    columns: { bytes: { part: 'recording', encoding: 'zlib' } },
  },
  drills: {
    kind: 'drill',
    key: ['id'],
    columns: {
      card: json('card', { derived: true }),
      hash: { ...text('fingerprint'), derived: true },
      body: json('body'),
    },
  },
  trainees: { kind: 'trainee', key: ['id'], columns: { name: text('name') } },
  attempts: {
    kind: 'attempt',
    key: ['id'],
    columns: {
      drill_id: text('drill'),
      drill_title: text('title'),
      drill_hash: text('drill'),
      seed: text('seed'),
      score: text('score'),
      moves: json('moves'),
      debrief: json('debrief', { blank: null }),
    },
  },
  attempt_drills: {
    kind: 'attempt',
    key: ['hash'],
    sharedBy: 'drill_hash',
    columns: { body: { part: 'drill', encoding: 'zlib-json' } },
  },
  submissions: {
    kind: 'submission',
    key: ['id'],
    columns: { summary: json('summary'), debrief: json('debrief') },
  },
} satisfies Record<string, Table>;

export type TableName = keyof typeof tables;
export const TABLES: Record<TableName, Table> = tables;

/** Each kind's own table, and the columns that hold its name, as it is or in a field of JSON. */
export const ITEMS: Record<ItemKind, { table: TableName; namedIn: string[]; field?: string }> = {
  scenario: { table: 'scenarios', namedIn: ['outline', 'body'], field: 'name' },
  run: { table: 'runs', namedIn: ['name'] },
  drill: { table: 'drills', namedIn: ['card', 'body'], field: 'title' },
  attempt: { table: 'attempts', namedIn: ['drill_title'] },
  submission: { table: 'submissions', namedIn: ['summary'], field: 'name' },
  trainee: { table: 'trainees', namedIn: ['name'] },
  setting: { table: 'settings', namedIn: ['key'] },
};

/** Those that a library has, which in an older format are not all. */
export function tablesIn(sql: Sql): TableName[] {
  return (Object.keys(TABLES) as TableName[]).filter((table) => sql.hasTable(table));
}
