// A real router takes a static route that leads nowhere. A scenario does not, so these are mended.
import { AddressPlan } from '../../../model/address-plan.ts';
import { parseAddress } from '../../../model/address.ts';
import { gatewayOf } from '../../../model/destinations.ts';
import { InputError } from '../../../model/errors.ts';
import type { NextHop } from '../../../model/router-config.ts';
import type { Scenario } from '../../../model/scenario.ts';
import type { Device } from '../device.ts';
import type { Omissions } from '../omissions.ts';

export function mendNextHops(
  scenario: Scenario,
  devices: readonly Device[],
  omissions: Omissions,
): void {
  const plan = new AddressPlan(scenario);
  scenario.nodes.forEach(({ config: { staticRoutes = {} } = {} }, node) => {
    const faultOf = (hop: NextHop): string | undefined => {
      try {
        return void gatewayOf(plan, node, hop);
      } catch (error) {
        if (error instanceof InputError) return error.reason;
        throw error;
      }
    };
    for (const [prefix, hops] of Object.entries(staticRoutes)) {
      staticRoutes[prefix] = hops.flatMap((hop, at) => {
        const fault = faultOf(hop);
        if (!fault) return hop;
        const place = devices[node].placeOf(['staticRoutes', prefix, at]);
        const { via = '', ...rest } = hop;
        const address = parseAddress(via) ?? NaN;
        const near = plan.holderOf(address);
        const own = plan.byNode[node].find(({ link }) => link !== undefined && link === near?.link);
        const onLink = { ...rest, interface: hop.interface ?? own?.name };
        if (onLink.interface && near?.address.address !== address && !faultOf(onLink)) {
          omissions.add(
            place,
            `the route was sent to the far end of ${onLink.interface}, since ${fault}`,
          );
          return onLink;
        }
        omissions.add(place, `left out the route, since ${fault}`);
        return [];
      });
      if (staticRoutes[prefix].length === 0) Reflect.deleteProperty(staticRoutes, prefix);
    }
  });
}
