import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  importScenario,
  type ImportOptions,
  type SourceFile,
} from '../../../src-main/formats/import.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import { nodeName, type Scenario } from '../../../src-main/model/scenario.ts';

export type Content = string | Uint8Array;

export const fixturePath = (name: string) =>
  path.resolve(import.meta.dirname, '../../fixtures', name);

export const fixture = (name: string) => readFileSync(fixturePath(name));

/** A file whose name says nothing of its format. */
export const file = (content: Content, name = 'file'): SourceFile => ({
  name,
  bytes: Buffer.from(content),
});

export function read(content: Content, options: ImportOptions = {}) {
  const result = importScenario(file(content), options);
  return { ...result, ...result.scenario, said: result.warnings.join('\n') };
}

/** The message with which a file is refused. Any other outcome is a failure. */
export function refusal(content: Content, options: ImportOptions = {}): string {
  try {
    read(content, options);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The file was accepted.');
}

function namer({ nodes }: Pick<Scenario, 'nodes'>) {
  return (id: string) => nodeName(nodes.find((node) => node.id === id)!);
}

/** Each link as `[from, to, capacity, delay, metric]`, with the routers' names. */
export function linkRows(scenario: Pick<Scenario, 'nodes' | 'links'>) {
  const name = namer(scenario);
  return scenario.links.map((link) => [
    name(link.from),
    name(link.to),
    link.capacity,
    link.delay,
    link.metric,
  ]);
}

export function demandRows(scenario: Pick<Scenario, 'nodes' | 'demands'>) {
  const name = namer(scenario);
  return scenario.demands.map(({ from, to, rate }) => [name(from), name(to), rate]);
}

/** The network of inputs/links.csv and inputs/matrix.csv, which many other samples restate. */
export const SWISS_LINKS = [
  ['Zürich', 'Genève', 10e9, 0.0025, 10],
  ['Genève', 'Basel', 2.5e9, 0.0018, 40],
  ['Basel', 'Zürich', 100e9, 0.0007, 1],
];
export const SWISS_DEMANDS = [
  ['Zürich', 'Genève', 900e6],
  ['Zürich', 'Basel', 1200e6],
  ['Genève', 'Zürich', 400e6],
  ['Basel', 'Genève', 250e6],
];
