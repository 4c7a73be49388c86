import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { Network } from '../../../src-main/graph/network.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import { withNeededVersion } from '../../../src-main/model/scenario-version.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { strategyInfos } from '../../../src-main/protocols/strategies.ts';
import { copyFragment, pasteFragment } from '../../../src-renderer/editing/edits/clipboard.ts';
import { only } from '../../../src-renderer/editing/edits/selection.ts';
import { analyse } from '../../../src-renderer/screens/editor/problems/index.ts';

export const builtIn = (name: string) =>
  parseScenario(
    parse(readFileSync(`scenarios/${name}.yaml`, 'utf8'), { merge: true, maxAliasCount: -1 }),
  );

export const at = (scenario: Scenario, ...ids: string[]) =>
  ids.map((id) => scenario.nodes.findIndex((node) => node.id === id));

export const interfaceOf = (scenario: Scenario, node: number, name: string) =>
  new Network(scenario).addresses.named(node, name)!;

export const duplicate = (scenario: Scenario, nodes: number[], into = scenario) =>
  pasteFragment(into, copyFragment(scenario, only({ nodes })), () => ({}));

export const warnings = (scenario: Scenario) =>
  analyse(new Network(scenario), { strategies: strategyInfos() })
    .problems.filter(({ severity }) => severity === 'warning')
    .map(({ message }) => message);

export function unlessRefused(edit: () => Scenario): Scenario | undefined {
  try {
    return withNeededVersion(edit());
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
