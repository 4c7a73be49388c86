// A scenario keeps settings for protocols that a run does not use, so a slip in one could go unseen.
import { settingAt, statementsOf } from '../model/config-patch.ts';
import { InputError, suggestion } from '../model/errors.ts';
import { parseParameter, type ParameterValue } from '../model/parameters.ts';
import type { Scenario } from '../model/scenario.ts';
import { checkPart, FieldError, type Path } from '../model/schema-check.ts';
import { checkScope } from '../router/settings.ts';
import { findStrategy, STRATEGIES } from './strategies.ts';

/**
 * Throws unless every setting on a router or an interface is one that its protocol takes there, and
 * every one that a commit makes for the whole network is one that some strategy takes.
 */
export function checkRouterSettings(scenario: Scenario): void {
  const check = (config: object, within: Path): void => {
    for (const { path, value } of statementsOf(config)) {
      const setting = settingAt(path);
      if (!setting || value === undefined) continue;
      const { protocol, key } = setting;
      try {
        const { parameters } = findStrategy(protocol);
        parseParameter(parameters, key, value);
        checkScope(parameters, key, setting.interface ? 'interface' : 'router');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new FieldError(scenario, [...within, ...path], error.reason);
      }
    }
  };
  scenario.nodes.forEach(({ config }, node) => config && check(config, ['nodes', node, 'config']));
  scenario.events.forEach((event, index) => {
    if (event.type !== 'configure') return;
    event.changes?.forEach(({ config }, at) =>
      check(config, ['events', index, 'changes', at, 'config']),
    );
    for (const [key, value] of Object.entries(event.settings ?? {})) {
      checkPart(scenario, ['events', index, 'settings', key], () => checkForAny(key, value));
    }
  });
}

function checkForAny(key: string, value: ParameterValue | null): void {
  const all = STRATEGIES.flatMap(({ parameters }) => parameters);
  const keys = all.map((spec) => spec.key);
  let reason = `no strategy has this setting.${suggestion(key, keys)}`;
  for (const spec of all.filter((each) => each.key === key)) {
    try {
      if (value !== null) parseParameter([spec], key, value);
      if (!spec.fixed) return;
      reason = 'cannot change during a run.';
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reason = error.reason;
    }
  }
  throw new InputError('', reason);
}
