import { parseScenario } from '../../../src-main/model/validate.ts';
import { sketch } from '../../support/cases.ts';

export const MODES = ['fluid', 'packet'] as const;

/** A version 2 scenario. Links are as for `sketch`, and a demand is from A to B unless it says otherwise. */
export const equipped = (links: any[], demands: object[], rest = {}) =>
  parseScenario({
    ...sketch(links, [], { version: 2 }),
    duration: 20,
    demands: demands.map((demand) => ({ from: 'A', to: 'B', ...demand })),
    ...rest,
  });
