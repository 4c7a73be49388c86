import type { Simulation } from '../../engine/simulation.ts';
import type { Dir } from '../../graph/direction.ts';
import { contains, hostRange, parseAddress, parsePrefix } from '../../model/address.ts';
import { destinationIn, type Destination } from '../../model/destinations.ts';
import type { Addressee } from '../actions/grammar/queries.ts';

/** Where probes are sent: a class of addresses, and the router that has them. */
export interface ProbeTarget {
  addressClass: number;
  owner: number;
  name: string;
  /** For a neighbour's address on a link that joins the two: the direction to it. */
  dir?: Dir;
}

/** A target, or else a sentence that says why no probe can be sent there. */
export function probeTarget(
  simulation: Simulation,
  from: number,
  to: Addressee,
): ProbeTarget | string {
  const { network } = simulation;
  if (typeof to === 'number') return { addressClass: to, owner: to, name: network.nodeName(to) };
  const prefix = parsePrefix(to);
  const address = prefix ? hostRange(prefix).first : (parseAddress(to) ?? NaN);
  const holder = network.addresses.holderOf(address);
  if (!holder) return `No router has the address ${to}.`;
  const target = { addressClass: holder.node, owner: holder.node, name: to };
  if (holder.kind === 'link') {
    const facing = network.addresses.farEndOf(holder);
    if (holder.address.address !== address) return `No router has the address ${to}.`;
    if (holder.node === from) return target;
    if (facing?.node === from) return { ...target, dir: facing.dir };
    return `${to} is on another link, and the subnets of links are not advertised.`;
  }
  const addressClass = classLike(simulation, destinationIn(holder, address));
  if (addressClass !== undefined) return { ...target, addressClass };
  return `A static route treats ${to} unlike any address that traffic goes to, so it cannot be probed. "show route" gives each router's choice.`;
}

/** Forwarding knows only loopbacks and the addresses of demands. Any that is routed alike will do. */
function classLike(
  { network, state, forwarding }: Simulation,
  wanted: Destination,
): number | undefined {
  const { destinations, classOf } = forwarding.classes;
  const prefixes = network.scenario.nodes.flatMap((_, node) =>
    Object.keys(state.config.of(node).staticRoutes ?? {}).flatMap(
      (text) => parsePrefix(text) ?? [],
    ),
  );
  const treatment = ({ address, prefixLength }: Destination): string =>
    prefixes
      .map((prefix) => contains(prefix, address) && Math.sign(prefix.length - prefixLength))
      .join();
  const same = destinations.findIndex(({ address }) => address === wanted.address);
  const index =
    same >= 0
      ? same
      : destinations.findIndex(
          (each) => each.owner === wanted.owner && treatment(each) === treatment(wanted),
        );
  return index < 0 ? undefined : classOf[index];
}
