// Whether the parts of one router's configuration go together.
import type { AddressPlan } from '../address-plan.ts';
import { interfaceNamed } from '../destinations.ts';
import { InputError } from '../errors.ts';
import type { RouterConfig, WrittenConfig } from '../router-config.ts';
import { checkBgp } from './bgp.ts';
import type { Fail } from './fields.ts';
import { checkIsis } from './isis.ts';
import { checkOspf } from './ospf.ts';
import { checkPolicy } from './policy.ts';

/** For a whole configuration of the right shape: as it is written, or as a commit would leave it. */
export function checkRouting(
  plan: AddressPlan,
  node: number,
  { ospf, isis, bgp, policy }: WrittenConfig | RouterConfig,
  fail: Fail,
): void {
  if (policy) checkPolicy(policy, fail);
  if (ospf) checkOspf(ospf, policy, fail);
  if (isis) checkIsis(isis, policy, fail);
  if (bgp) checkBgp(bgp, policy, fail);
  for (const [peer, { updateSource }] of Object.entries(bgp?.neighbors ?? {})) {
    try {
      if (updateSource !== undefined) interfaceNamed(plan, node, updateSource);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fail(['bgp', 'neighbors', peer, 'updateSource'], error.reason);
    }
  }
}
