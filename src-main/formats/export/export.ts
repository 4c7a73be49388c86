// The one door through which a scenario becomes a file.
import { dump } from 'js-yaml';
import { InputError, quote, suggestion } from '../../model/errors.ts';
import { fileName } from '../../wording/file-name.ts';
import type { Scenario } from '../../model/scenario.ts';
import { writeGraphml } from './graphml.ts';
import {
  linkTable,
  omittedFromLinkTable,
  omittedFromTrafficTable,
  trafficTable,
} from './tables.ts';

interface Writer {
  /** What follows the scenario's name in the file's. */
  suffix: string;
  write: (scenario: Scenario) => string;
  /** What the format cannot hold of this scenario. */
  omits?: (scenario: Scenario) => string[];
}

/** One router, link, demand or event on each line, which reads well and compares well. */
function writeJson(scenario: Scenario): string {
  const fields = Object.entries(scenario).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const items = Array.isArray(value) ? value.map((item) => `    ${JSON.stringify(item)}`) : [];
    return `  "${name}": ${items.length > 0 ? `[\n${items.join(',\n')}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}

const WRITERS = {
  json: { suffix: '.backhoe', write: writeJson },
  yaml: {
    suffix: '.yaml',
    // Without forced quotes, js-yaml leaves a name such as "a:{" bare between braces.
    write: (scenario) =>
      dump(scenario, { flowLevel: 2, noRefs: true, skipInvalid: true, forceQuotes: true }),
  },
  graphml: { suffix: '.graphml', write: writeGraphml },
  csv: { suffix: '-links.csv', write: linkTable, omits: omittedFromLinkTable },
  'traffic-csv': { suffix: '-traffic.csv', write: trafficTable, omits: omittedFromTrafficTable },
} satisfies Record<string, Writer>;

export type ExportFormat = keyof typeof WRITERS;

export const EXPORT_FORMATS = Object.keys(WRITERS) as ExportFormat[];

export interface ExportedFile {
  format: ExportFormat;
  name: string;
  text: string;
  warnings: string[];
}

const ALIASES = new Map([
  ['backhoe', 'json'],
  ['yml', 'yaml'],
]);

export function exportScenario(scenario: Scenario, format: string): ExportedFile {
  const id = EXPORT_FORMATS.find((each) => each === (ALIASES.get(format) ?? format.toLowerCase()));
  if (id === undefined) {
    const hint = `${suggestion(format, EXPORT_FORMATS)} The formats are ${EXPORT_FORMATS.join(', ')}.`;
    throw new InputError('', `unknown format ${quote(format)}.${hint}`);
  }
  const { suffix, write, omits }: Writer = WRITERS[id];
  return {
    format: id,
    name: fileName(scenario.name, suffix),
    text: write(scenario),
    warnings: omits?.(scenario) ?? [],
  };
}
