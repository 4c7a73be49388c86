import type { Network } from '../../graph/network.ts';
import {
  contains,
  formatAddress,
  formatPrefix,
  HOST_LENGTH,
  type Prefix,
} from '../../model/address.ts';
import { destinationIn, prefixOf, type Destination } from '../../model/destinations.ts';

/**
 * Groups the addresses that traffic goes to into classes that every router treats alike, so that a
 * prefix costs nothing until some route tells it apart. Class `n` holds router `n`'s loopback, and at
 * first all its other addresses too. Classes only ever split, and new ones come after these. Where
 * protocols route by prefix, each address that traffic goes to has a class of its own from the start.
 */
export class AddressClasses {
  /** Every router's loopback, in their order, and then the other addresses that demands name. */
  readonly destinations: readonly Destination[];
  /** By demand: its place in `destinations`. */
  readonly destinationOf: Int32Array;
  /** By destination. */
  readonly classOf: Int32Array;
  /** By router: the classes whose traffic follows the route to it hop by hop. */
  readonly ownedBy: readonly number[][];

  private readonly network: Network;
  /** By class: its destinations. */
  private readonly members: number[][];
  /** The destinations, in the order of their addresses. */
  private readonly sorted: Int32Array;
  /** The prefixes that the classes already make room for. */
  private readonly splitBy = new Set<number>();

  constructor(network: Network) {
    const destinations = network.addresses.loopbacks.map((each) => destinationIn(each));
    const known = new Map(destinations.map(({ address }, index) => [address, index]));
    this.network = network;
    this.destinationOf = network.addressedTo.size > 0 ? network.demandTo.slice() : network.demandTo;
    this.members = destinations.map((_, index) => [index]);
    for (const [demand, destination] of network.addressedTo) {
      const index = known.get(destination.address) ?? destinations.push(destination) - 1;
      if (!known.has(destination.address)) {
        if (network.domains.configured || destination.behindStatic) this.members.push([index]);
        else this.members[destination.owner].push(index);
      }
      known.set(destination.address, index);
      this.destinationOf[demand] = index;
    }
    this.destinations = Object.freeze(destinations);
    this.classOf = new Int32Array(destinations.length);
    this.members.forEach((indices, each) => indices.forEach((at) => (this.classOf[at] = each)));
    this.sorted = Int32Array.from(destinations.keys()).sort(
      (a, b) => destinations[a].address - destinations[b].address,
    );
    this.ownedBy = network.scenario.nodes.map((_, node) => [node]);
  }

  get count(): number {
    return this.members.length;
  }

  /** One of a class's addresses, which stands for them all. */
  sample(addressClass: number): Destination {
    return this.destinations[this.members[addressClass][0]];
  }

  ofDemand(demand: number): number {
    return this.classOf[this.destinationOf[demand]];
  }

  /** By class: the demands that are addressed to it. */
  demandsByClass(): number[][] {
    const demands = this.members.map((): number[] => []);
    this.destinationOf.forEach((each, demand) => demands[this.classOf[each]].push(demand));
    return demands;
  }

  /** A router's name, or else an address: where protocols route by prefix, the one that it lies in. */
  nameOf(addressClass: number): string {
    const { network } = this;
    if (addressClass < network.nodeCount) return network.nodeName(addressClass);
    const sample = this.sample(addressClass);
    return network.domains.configured
      ? formatPrefix(prefixOf(sample))
      : formatAddress(sample.address);
  }

  /**
   * Parts the addresses that a route to this prefix could treat differently: it covers only some, or
   * is longer than the advertised prefix of only some. Returns the class that each new one came from.
   */
  split(prefix: Prefix): number[] {
    const key = prefix.address * (HOST_LENGTH + 1) + prefix.length;
    if (this.splitBy.has(key)) return [];
    this.splitBy.add(key);
    const standing = (index: number): number =>
      Math.sign(prefix.length - this.destinations[index].prefixLength);
    const byClass = Map.groupBy(this.within(prefix), (index) => this.classOf[index]);
    return [...byClass].flatMap(([addressClass, covered]) => {
      const members = this.members[addressClass];
      const groups = [...Map.groupBy(covered, standing).values()];
      const inside = new Set(covered);
      if (inside.size < members.length) groups.push(members.filter((index) => !inside.has(index)));
      const parted = groups.filter((group) => !group.includes(members[0]));
      for (const group of parted) {
        const added = this.members.push(group) - 1;
        for (const index of group) this.classOf[index] = added;
        this.ownedBy[this.sample(added).owner].push(added);
      }
      this.members[addressClass] = members.filter((index) => this.classOf[index] === addressClass);
      return parted.map(() => addressClass);
    });
  }

  /** Lists the classes with an address in a prefix. One may be listed more than once. */
  addUnder(prefix: Prefix, classes: number[]): void {
    for (const index of this.within(prefix)) classes.push(this.classOf[index]);
  }

  /** The destinations in a prefix. */
  private within(prefix: Prefix): number[] {
    const { sorted, destinations } = this;
    const addressAt = (place: number): number => destinations[sorted[place]].address;
    let [start, end] = [0, sorted.length];
    while (start < end) {
      const middle = Math.floor((start + end) / 2);
      if (addressAt(middle) < prefix.address) start = middle + 1;
      else end = middle;
    }
    const inside: number[] = [];
    while (end < sorted.length && contains(prefix, addressAt(end))) inside.push(sorted[end++]);
    return inside;
  }
}
