// Forwarding knows only loopbacks and the addresses that demands go to. This follows any other.
import { Forwarding } from '../../engine/forwarding/forwarding.ts';
import type { Simulation } from '../../engine/simulation.ts';

/** What the probes of engine/forwarding/probe.ts take, and the class in it that holds one address. */
export interface AddressView extends Pick<Simulation, 'state' | 'forwarding' | 'traffic'> {
  addressClass: number;
}

/** The run is left as it is: an address that it lacks gets a class in a shallow copy of its forwarding. */
export function viewOfAddress(simulation: Simulation, address: number): AddressView {
  const { network, state, traffic, forwarding, control } = simulation;
  const { classes, shares, sinks, tunnels, detourShares, detourSpends } = forwarding;
  const known = classes.destinations.findIndex((each) => each.address === address);
  if (known >= 0) return { state, traffic, forwarding, addressClass: classes.classOf[known] };

  const routes = control.routing.tables.map((table, node) =>
    state.nodeUp[node] ? table.lookUp(address) : undefined,
  );
  const byDir = (byPort: (node: number) => ArrayLike<number> | undefined): Float64Array => {
    const values = new Float64Array(network.dirCount);
    routes.forEach((_, node) => {
      const weights = Array.from(byPort(node) ?? []);
      const total = weights.reduce((sum, weight) => sum + weight, 0);
      const dirs = network.dirsFrom(node);
      weights.forEach((weight, port) => (values[dirs[port]] = weight > 0 ? weight / total : 0));
    });
    return values;
  };
  const spends = byDir((node) => routes[node]?.detour?.spends);
  const entered = routes.flatMap((route, node) =>
    route?.tunnels ? [[node, route.tunnels] as const] : [],
  );
  const addressClass = shares.length;
  const widened: Partial<Forwarding> = {
    shares: [...shares, byDir((node) => routes[node]?.weights)],
    sinks: [...sinks, Uint8Array.from(routes, (route) => Number(route?.delivers ?? false))],
    tunnels: entered.length > 0 ? new Map(tunnels).set(addressClass, new Map(entered)) : tunnels,
    ...(forwarding.detourBudget > 0 && {
      detourShares: [
        ...detourShares,
        byDir((node) => (routes[node]?.detour ?? routes[node])?.weights),
      ],
      detourSpends: [...detourSpends, Uint8Array.from(spends, (spend) => Number(spend > 0))],
    }),
  };
  const copy: Forwarding = Object.assign(Object.create(Forwarding.prototype), forwarding, widened);
  return { state, traffic, addressClass, forwarding: copy };
}
