import fs from 'node:fs';
import path from 'node:path';
import { routesOf, simulateUntilSettled, type Routes } from '../../../src-main/analysis/routes.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { readConfigs } from '../../../src-main/formats/configs/index.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';

export const labsDir = path.join(import.meta.dirname, '../../fixtures/routers');

/** Reads configurations given by router. Each file is named for its router, and has no hostname line. */
export function fromFrr(configs: Record<string, string>) {
  return readConfigs(Object.entries(configs).map(([id, text]) => ({ name: `${id}.conf`, text })));
}

/** The warnings that are about a file. */
export const omissionsOf = (warnings: string[]) =>
  warnings.filter((each) => /\.(conf|cfg)/.test(each));

/** One of the networks that were built on real routers, and what those showed. */
export function lab(name: string) {
  const read = (...parts: string[]) => fs.readFileSync(path.join(labsDir, name, ...parts), 'utf8');
  const names = fs.readdirSync(path.join(labsDir, name, 'configs'));
  const files = names.map((file) => ({ name: file, text: read('configs', file) }));
  return { ...readConfigs(files), files, expected: JSON.parse(read('expected.json')) };
}

/** As FRR's tables are compared: with a metric only for OSPF and IS-IS. */
export function comparable(routes: Routes): Record<string, string> {
  return Object.fromEntries(
    Object.entries(routes).flatMap(([router, table]) =>
      Object.entries(table).map(([prefix, { protocol, metric, via }]) => [
        `${router} ${prefix}`,
        [protocol, ...(/^(ospf|isis)$/.test(protocol) ? [metric] : []), via].join(' '),
      ]),
    ),
  );
}

/** The settled routes, after an interface is shut if one is given. */
export function settledRoutes(scenario: Scenario, shut?: [router: string, name: string]) {
  const changes = shut && [
    { node: shut[0], config: { interfaces: { [shut[1]]: { shutdown: true } } } },
  ];
  const events = changes ? [{ at: 10, type: 'configure', changes }] : [];
  const inputs = resolveInputs(parseScenario({ ...scenario, duration: 30, events }), {});
  return comparable(routesOf(simulateUntilSettled(inputs).simulation));
}
