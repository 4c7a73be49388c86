// Starting and stopping one protocol on one router.
import type { Igp } from '../../../src-main/model/config/enabled.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { keepConfigured } from '../edits/addressing.ts';
import { checkSchedule } from '../edits/commits.ts';
import { Draft, redesigned } from './draft.ts';
import { startIgp, stopIgp } from './igp.ts';

export type RoutingProtocol = Igp | 'bgp';

function start(draft: Draft, node: number, protocol: RoutingProtocol): void {
  if (protocol !== 'bgp') startIgp(draft, node, protocol);
  else
    draft.write(node).bgp ??= { as: draft.roleOf(node) ? draft.freeAs(draft.ownAs) : draft.ownAs };
}

/** Other routers are left as they are. */
export function setProtocol(
  scenario: Scenario,
  node: number,
  protocol: RoutingProtocol,
  on: boolean,
): Scenario {
  const edited = redesigned(scenario, (draft) => {
    if (on) start(draft, node, protocol);
    else if (protocol === 'bgp') delete draft.write(node).bgp;
    else stopIgp(draft, node, protocol);
  });
  return checkSchedule(scenario, keepConfigured(scenario, edited));
}

/** What the router's configuration says of a protocol once it has been started. */
export function startingSection(
  scenario: Scenario,
  node: number,
  protocol: RoutingProtocol,
): object | undefined {
  const draft = new Draft(scenario);
  start(draft, node, protocol);
  return draft.read(node)[protocol];
}
