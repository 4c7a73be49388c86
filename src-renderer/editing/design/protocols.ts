// Starting and stopping one protocol on one router.
import type { Igp } from '../../../src-main/model/config/enabled.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { keepConfigured } from '../edits/addressing.ts';
import { checkSchedule } from '../edits/commits.ts';
import { Design, redesigned } from './design.ts';
import { startIgp, stopIgp } from './igp.ts';

export type RoutingProtocol = Igp | 'bgp';

function start(design: Design, node: number, protocol: RoutingProtocol): void {
  if (protocol !== 'bgp') startIgp(design, node, protocol);
  else
    design.write(node).bgp ??= {
      as: design.roleOf(node) ? design.freeAs(design.ownAs) : design.ownAs,
    };
}

/** Other routers are left as they are. */
export function setProtocol(
  scenario: Scenario,
  node: number,
  protocol: RoutingProtocol,
  on: boolean,
): Scenario {
  const edited = redesigned(scenario, (design) => {
    if (on) start(design, node, protocol);
    else if (protocol === 'bgp') delete design.write(node).bgp;
    else stopIgp(design, node, protocol);
  });
  return checkSchedule(scenario, keepConfigured(scenario, edited));
}

/** What the router's configuration says of a protocol once it has been started. */
export function startingSection(
  scenario: Scenario,
  node: number,
  protocol: RoutingProtocol,
): object | undefined {
  const design = new Design(scenario);
  start(design, node, protocol);
  return design.read(node)[protocol];
}
