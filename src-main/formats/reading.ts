import type { Scenario } from '../model/scenario.ts';
import type { Draft } from './draft.ts';
import type { Table } from './tables/table.ts';

export interface SourceFile {
  /** For a file in a folder, its path from the folder's name on, with "/" between the parts. */
  name: string;
  bytes: Uint8Array;
}

/** The formats that an import recognises, with their names for the user. */
export const FORMAT_NAMES = {
  scenario: 'Backhoe scenario',
  table: 'Table',
  xlsx: 'Excel workbook',
  graphml: 'GraphML',
  gml: 'GML',
  'node-link': 'Node-link JSON',
  sndlib: 'SNDlib',
  repetita: 'REPETITA',
  containerlab: 'Containerlab topology',
  configs: 'Router configurations',
} as const;

export type FormatId = keyof typeof FORMAT_NAMES;

/** What a reader makes of one file: a whole scenario, a draft, or tables still to be mapped. */
export interface Reading {
  format: FormatId;
  scenario?: Scenario;
  /** The default capacity, if a link of that scenario needed it. */
  defaultCapacityBps?: number;
  draft?: Draft;
  tables?: Table[];
  /** The network's name, if the file gives one. */
  name?: string;
  /** The scenario's other fields, which Backhoe's own GraphML carries along. Not yet checked. */
  rest?: Record<string, unknown>;
}
