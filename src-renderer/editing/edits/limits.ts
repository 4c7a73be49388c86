import { InputError } from '../../../src-main/model/errors.ts';
import { LIMITS, type Scenario } from '../../../src-main/model/scenario.ts';
import { formatRate } from '../../../src-main/model/units.ts';
import { count } from '../../../src-main/wording/phrases.ts';

const MAX_BPS = 1e18;

export const NOUNS = {
  nodes: 'router',
  links: 'link',
  demands: 'demand',
  events: 'incident',
} as const;

export type ListName = keyof typeof NOUNS;
export const LISTS = Object.keys(NOUNS) as ListName[];

/** Refuses a scenario that has grown past what the format allows. */
export function checkLimits(scenario: Scenario): void {
  for (const list of LISTS) {
    if (scenario[list].length > LIMITS[list]) {
      throw new InputError('', `A scenario can hold at most ${count(LIMITS[list], NOUNS[list])}.`);
    }
  }
  if (!scenario.demands.every(({ rate }) => rate <= MAX_BPS)) {
    throw new InputError('', `A demand can be at most ${formatRate(MAX_BPS)}.`);
  }
}
