// Whether the parts of one router's configuration go together.
import type { AddressPlan } from '../address-plan.ts';
import { formatPrefix } from '../address.ts';
import { interfaceNamed } from '../destinations.ts';
import { InputError } from '../errors.ts';
import type { InterfaceConfig, RouterConfig, WrittenConfig } from '../router-config.ts';
import type { Path } from '../schema-check.ts';
import { checkBgp } from './bgp.ts';
import type { Fail } from './fields.ts';
import { checkIsis } from './isis.ts';
import { checkOspf } from './ospf.ts';
import { checkPolicy } from './policy.ts';

/** For a whole configuration of the right shape: as it is written, or as a commit would leave it. */
export function checkRouting(
  plan: AddressPlan,
  node: number,
  { ospf, isis, bgp, policy, interfaces = {} }: WrittenConfig | RouterConfig,
  fail: Fail,
): void {
  if (policy) checkPolicy(policy, fail);
  if (ospf) checkOspf(ospf, policy, fail);
  if (isis) checkIsis(isis, policy, fail);
  if (bgp) checkBgp(bgp, policy, fail);
  const needInterface = (name: string | undefined, ...path: Path): void => {
    try {
      if (name !== undefined) interfaceNamed(plan, node, name);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fail(path, error.reason);
    }
  };
  for (const [peer, { updateSource }] of Object.entries(bgp?.neighbors ?? {})) {
    needInterface(updateSource, 'bgp', 'neighbors', peer, 'updateSource');
  }
  ospf?.forwardingInterfaces?.forEach((name, index) =>
    needInterface(name, 'ospf', 'forwardingInterfaces', index),
  );
  for (const [name, { ospf: own }] of Object.entries<Pick<InterfaceConfig, 'ospf'>>(interfaces)) {
    const onLink = plan.byNode[node].some((each) => each.name === name && each.kind === 'link');
    if (onLink && own?.cost !== undefined) {
      fail(['interfaces', name, 'ospf', 'cost'], `${name} is on a link: set its "metric" instead.`);
    }
    for (const text of Object.keys(own?.addresses ?? {})) {
      if (
        plan.byNode[node].some((each) => each.name === name && formatPrefix(each.address) === text)
      )
        continue;
      fail(['interfaces', name, 'ospf', 'addresses', text], `${name} has no such address.`);
    }
  }
}
