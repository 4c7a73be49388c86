import { viewOfAddress, type AddressView } from '../../analysis/inspect/address-view.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { customerAddress } from '../../graph/customer-address.ts';
import { reverseOf, type Dir } from '../../graph/direction.ts';
import {
  contains,
  formatAddress,
  hostRange,
  parseAddress,
  parsePrefix,
} from '../../model/address.ts';
import { destinationIn, type Destination } from '../../model/destinations.ts';
import type { Addressee } from '../actions/grammar/queries.ts';

/** Where probes are sent, and where their answers are. */
export interface ProbeTarget {
  name: string;
  out: AddressView;
  back: AddressView;
  /** The address that they come from, unless it is the loopback of a network that is only drawn. */
  source?: string;
  /** Another that the router could send them from. */
  otherSource?: string;
  /** For a neighbour's address on a link that joins the two: the direction to it. */
  dir?: Dir;
}

function viewOfClass(
  { state, forwarding, traffic }: Simulation,
  addressClass: number,
): AddressView {
  return { state, forwarding, traffic, addressClass };
}

/** As on a real router: the address of the interface that the probes leave by. */
function outgoingAddress({ network, control }: Simulation, from: number, to: number): number {
  const { addresses } = network;
  const route = control.routing.tables[from].lookUp(to);
  const dir = network.dirsFrom(from).find((_, port) => (route?.weights[port] ?? 0) > 0);
  if (route?.delivers) return to;
  return (dir === undefined ? addresses.loopbacks[from] : addresses.linkEnds[dir]).address.address;
}

/** Where a drawn network's probes can go, which is not to the links of other routers. */
function drawnTarget(
  simulation: Simulation,
  from: number,
  address: number,
  name: string,
): Pick<ProbeTarget, 'out' | 'dir'> | string {
  const { addresses } = simulation.network;
  const holder = addresses.holderOf(address);
  if (!holder && addresses.hostsAt(address)) return { out: viewOfAddress(simulation, address) };
  if (!holder) return `No router has the address ${name}.`;
  if (holder.kind === 'link') {
    const out = viewOfClass(simulation, holder.node);
    const facing = holder.dirs.find((dir) => simulation.network.head[dir] === from);
    if (holder.address.address !== address) return `No router has the address ${name}.`;
    if (holder.node === from) return { out };
    if (facing !== undefined) return { out, dir: reverseOf(facing) };
    return `${name} is on another link, and the subnets of links are not advertised.`;
  }
  const alike = classLike(simulation, destinationIn(holder, address));
  return {
    out: alike === undefined ? viewOfAddress(simulation, address) : viewOfClass(simulation, alike),
  };
}

/** A target, or else a sentence that says why no probe can be sent there. */
export function probeTarget(
  simulation: Simulation,
  from: number,
  to: Addressee,
  givenSource?: string,
): ProbeTarget | string {
  const { network, control, state } = simulation;
  const { configured } = network.domains;
  const name = typeof to === 'number' ? network.nodeName(to) : to;
  const prefix = parsePrefix(name);
  const address =
    typeof to === 'number'
      ? network.addresses.loopbacks[to].address.address
      : ((prefix ? hostRange(prefix).first : parseAddress(to)) ?? NaN);
  const target =
    configured || typeof to === 'number'
      ? { out: viewOfAddress(simulation, address) }
      : drawnTarget(simulation, from, address, name);
  if (typeof target === 'string') return target;
  if (!configured && givenSource === undefined)
    return { ...target, name, back: viewOfClass(simulation, from) };

  const source = parseAddress(givenSource ?? '') ?? outgoingAddress(simulation, from, address);
  if (givenSource !== undefined && !control.routing.tables[from].lookUp(source)?.delivers)
    return `${givenSource} is not an address of ${network.nodeName(from)}, or of a host behind it.`;
  const other =
    givenSource === undefined ? customerAddress(network, from, state.config.of(from)) : undefined;
  return {
    ...target,
    name,
    back: viewOfAddress(simulation, source),
    source: formatAddress(source),
    otherSource: other === undefined ? undefined : formatAddress(other),
  };
}

/** An address that traffic goes to and that is routed alike, whose circuits a probe can ride. */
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
