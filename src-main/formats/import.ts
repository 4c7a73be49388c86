// The one door through which a file becomes a scenario. Nothing here touches the disk.
import { parse as parseYaml } from 'yaml';
import { InputError } from '../model/errors.ts';
import type { Scenario } from '../model/scenario.ts';
import { parseScenario } from '../model/validate.ts';
import { uniqueNames } from './names.ts';
import { pairArcs } from './pair-arcs.ts';
import { readRepetitaDemands, readRepetitaGraph } from './repetita.ts';

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  /** Traffic from a second file. It takes the place of any in the first. */
  demands?: SourceFile;
  defaultCapacityBps?: number;
}

export interface ImportResult {
  scenario: Scenario;
  format: string;
  warnings: string[];
}

export function importScenario(file: SourceFile, options: ImportOptions = {}): ImportResult {
  const text = new TextDecoder().decode(file.bytes);
  try {
    if (!text.startsWith('NODES')) {
      return { scenario: parseScenario(parseData(text)), format: 'scenario', warnings: [] };
    }
    const draft = readRepetitaGraph(text);
    const { links } = pairArcs(draft.links);
    const ids = uniqueNames(links.map((link) => `${link.from}-${link.to}`));
    const demands = options.demands
      ? readRepetitaDemands(
          new TextDecoder().decode(options.demands.bytes),
          draft.nodes.map((node) => node.id),
        )
      : [];
    const scenario = parseScenario({
      version: 1,
      name: file.name.replace(/\.[^.]*$/, ''),
      nodes: draft.nodes.map(({ id, lat, lon }) => ({ id, lat, lon })),
      links: links.map(({ from, to, capacity, delay, metric, reverse }, index) => ({
        id: ids[index],
        from,
        to,
        capacity,
        delay,
        metric,
        reverse,
      })),
      demands: demands
        .filter(({ from, to }) => from !== to)
        .map(({ from, to, rate }) => ({ from, to, rate })),
    });
    return { scenario, format: 'repetita', warnings: [] };
  } catch (error) {
    throw error instanceof InputError ? error.within(file.name) : error;
  }
}

function parseData(text: string): unknown {
  try {
    return /^\s*\{/.test(text) ? JSON.parse(text) : parseYaml(text);
  } catch (error) {
    throw new InputError('', (error as Error).message);
  }
}
