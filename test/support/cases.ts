import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseScenario } from '../../src-main/model/validate.ts';

export const casesDir = path.resolve(import.meta.dirname, '../fixtures/cases');

export const caseNames = readdirSync(casesDir)
  .filter((file) => !file.endsWith('.expected.json'))
  .map((file) => path.basename(file, '.json'));

const readJson = (file: string) => JSON.parse(readFileSync(path.join(casesDir, file), 'utf8'));

export const loadCase = (name: string) => parseScenario(readJson(`${name}.json`));

/** What a separate solver gives for the network after its last event. */
export const expectedFor = (name: string) => readJson(`${name}.expected.json`);

/**
 * A scenario from shorthand. A link is "A-B" or `{ id: "A-B", ...fields }`, 1 Gb/s unless it says
 * otherwise; "A-B#2" is a parallel one. A demand is `[from, to, rate]`.
 */
export function sketch(links: any[], demands: [string, string, number | string][] = [], rest = {}) {
  const full = links.map((link) => {
    const fields = typeof link === 'string' ? { id: link } : link;
    const [from, to] = fields.id.split(/[-#]/);
    return { from, to, capacity: 1e9, ...fields };
  });
  return parseScenario({
    version: 1,
    name: 'Sketch',
    nodes: [...new Set(full.flatMap((link) => [link.from, link.to]))].map((id) => ({ id })),
    links: full,
    demands: demands.map(([from, to, rate]) => ({ from, to, rate })),
    ...rest,
  });
}
