// The protocol settings, such as timers, that a router or an interface can have of its own.
import {
  settingAt,
  statementsOf,
  type Statement,
} from '../../../../src-main/model/config-patch.ts';
import { configuresIgp, isConfigured } from '../../../../src-main/model/config/enabled.ts';
import { defaultStrategyOf } from '../../../../src-main/model/default-strategy.ts';
import {
  describeParameter,
  parseParameter,
  type ParameterSpec,
  type ParameterValues,
} from '../../../../src-main/model/parameters.ts';
import { InputError } from '../../../../src-main/model/errors.ts';
import type { RouterConfig, WrittenConfig } from '../../../../src-main/model/router-config.ts';
import type { Scenario } from '../../../../src-main/model/scenario.ts';
import type { StrategyInfo } from '../../../../src-main/router/protocol.ts';
import { IGPS } from '../../../editing/design/igp.ts';
import { valueIn } from '../../../editing/edits/tree.ts';

export type ShownConfig = WrittenConfig | RouterConfig;

/** Those that the router runs under the strategy that the scenario opens with. */
export function protocolsRun(
  scenario: Scenario,
  config: ShownConfig,
  strategies: readonly StrategyInfo[],
): StrategyInfo[] {
  const opening = defaultStrategyOf(scenario);
  const asConfigured = isConfigured(scenario)
    ? IGPS.filter((igp) => configuresIgp(config, igp))
    : ['ospf'];
  const ids: string[] = opening === 'configured' ? asConfigured : [opening];
  return strategies.filter(({ id }) => ids.includes(id));
}

/** A file may hold a setting in any spelling, or one that no run would take. */
function readable(specs: readonly ParameterSpec[], given: unknown): ParameterValues {
  const entries = Object.entries(given ?? {}).flatMap(([key, value]) => {
    try {
      return [[key, parseParameter(specs, key, value)]];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return Object.fromEntries(entries);
}

/** Every setting as the network has it, or with `config` a router, or with `name` too an interface. */
export function settingsInForce(
  { strategy }: Scenario,
  { id, parameters }: StrategyInfo,
  config?: ShownConfig,
  name?: string,
): ParameterValues {
  return {
    ...Object.fromEntries(parameters.map((spec) => [spec.key, spec.default])),
    ...readable(parameters, strategy?.id === id ? strategy.parameters : {}),
    ...readable(parameters, valueIn(config, ['protocols', id])),
    ...readable(parameters, valueIn(config, ['interfaces', name ?? '', 'protocols', id])),
  };
}

export function ownSettings(config: ShownConfig): Statement[] {
  return statementsOf(config).filter(({ path }) => settingAt(path));
}

/** "eth0: hello interval 1 s (OSPF)". */
export function describeSetting(
  { path, value }: Statement,
  strategies: readonly StrategyInfo[],
): string {
  const { protocol, key = '', interface: place = 'Whole router' } = settingAt(path) ?? {};
  const strategy = strategies.find(({ id }) => id === protocol);
  const spec = strategy?.parameters.find((each) => each.key === key);
  const read = spec && readable([spec], { [key]: value })[key];
  const words = spec && read !== undefined ? describeParameter(spec, read) : `${key} ${value}`;
  return `${place}: ${words} (${strategy?.name ?? protocol})`;
}
