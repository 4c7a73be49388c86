// A scenario keeps settings for protocols that a run does not use, so a slip in one could go unseen.
import { settingAt, statementsOf } from '../model/config-patch.ts';
import { InputError } from '../model/errors.ts';
import { parseParameter } from '../model/parameters.ts';
import type { Scenario } from '../model/scenario.ts';
import { FieldError, type Path } from '../model/schema-check.ts';
import { checkScope } from '../router/settings.ts';
import { findStrategy } from './strategies.ts';

/** Throws unless every setting on a router or an interface is one that its protocol takes there. */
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
  });
}
