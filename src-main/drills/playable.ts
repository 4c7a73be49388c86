// What it takes to play a drill.
import { resolveInputs } from '../analysis/run-inputs.ts';
import { checkPart, FieldError } from '../model/schema-check.ts';
import { checkRouterSettings } from '../protocols/router-settings.ts';
import { findStrategy } from '../protocols/strategies.ts';
import type { Strategy } from '../router/protocol.ts';
import { parseDrill, type Drill } from './drill.ts';
import type { TimedMove } from './moves.ts';
import type { Rules } from './rules.ts';

/** The protocol that a drill's routers run. Throws if it, or a setting of it, does not exist. */
export function strategyOf(drill: Drill): Strategy {
  return checkPart(drill, ['scenario', 'strategy'], () =>
    findStrategy(resolveInputs(drill.scenario, {}).strategy),
  );
}

/** A drill that can be played. */
export function checkDrill(data: unknown): Drill {
  const drill = parseDrill(data);
  strategyOf(drill);
  drill.variants.forEach(({ incident }, variant) => {
    try {
      checkRouterSettings({ ...drill.scenario, events: incident });
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      const [list, ...within] = error.path;
      const path = list === 'events' ? ['variants', variant, 'incident'] : ['scenario', list];
      throw new FieldError(drill, [...path, ...within], error.reason);
    }
  });
  return drill;
}

/** All that an attempt is a function of. */
export interface Played {
  drill: Drill;
  seed: number;
  moves: TimedMove[];
  rules: Rules;
}

export const MAX_MOVES = 5000;
