import { ecmpLoads } from '../../src-main/graph/ecmp.ts';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { loadRepetita } from '../support/repetita.ts';

export const CUT_AT = 60;

/** A REPETITA network whose busiest link is cut. */
export function withBusiestLinkCut(name: string): Scenario {
  const scenario = loadRepetita(name);
  const loadBps = ecmpLoads(stateAt(new Network(scenario), 0));
  const busiest = scenario.links[loadBps.indexOf(Math.max(...loadBps)) >> 1];
  return { ...scenario, events: [{ at: CUT_AT, type: 'link-down', link: busiest.id }] };
}
