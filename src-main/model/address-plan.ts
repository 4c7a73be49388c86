// Every router's interfaces, with the names and addresses that the scenario gives them or, where it
// gives none, ones that follow from the order of its routers and links.
import {
  comparePrefixes,
  contains,
  formatPrefix,
  HOST_LENGTH,
  hostRange,
  overlaps,
  parseAddress,
  parsePrefix,
  subnetOf,
  type Prefix,
} from './address.ts';
import { isConfigured } from './config/enabled.ts';
import { quote, suggestion } from './errors.ts';
import type { Scenario } from './scenario.ts';
import { FieldError, type Path } from './schema-check.ts';

export interface RouterInterface {
  readonly node: number;
  readonly name: string;
  readonly address: Prefix;
  /** A stub is a network of hosts, with no other router on it. */
  readonly kind: 'link' | 'loopback' | 'stub';
  /** On a link: its index, and the direction on which it sends, which is its place in `AddressPlan.linkEnds`. */
  readonly link?: number;
  readonly dir?: number;
  /** All the directions on which it sends. On a segment there is one for each other router. */
  readonly dirs: readonly number[];
  /** A further subnet of the interface that has its name. */
  readonly secondary?: true;
  /** Whether the scenario gives the address. */
  readonly written: boolean;
}

type Draft = { -readonly [Field in keyof RouterInterface]: RouterInterface[Field] } & {
  dirs: number[];
};

/** The nth router or link takes the nth place of the first range where that place is free. */
const LOOPBACK_RANGES = ['10.255.0.1', '172.31.0.1', '100.127.0.1', '198.19.0.1'];
const LINK_RANGES = ['10.0.0.0', '172.16.0.0', '100.64.0.0', '198.18.0.0'];
const LINK_LENGTH = 31;

const LOOPBACK_NAME = /^lo(opback)?[\d.:]*$/i;
const UNASSIGNED: Prefix = { address: 0, length: 0 };
const SIDES = ['from', 'to'] as const;

export class AddressPlan {
  /** By node: its links in port order, then its other interfaces. */
  readonly byNode: readonly (readonly RouterInterface[])[];
  /** For each link, its `from` end and then its `to` end. */
  readonly linkEnds: readonly RouterInterface[];
  /** By node: the address by which routing knows it, which is a loopback's unless it has none. */
  readonly loopbacks: readonly RouterInterface[];
  /** See `isConfigured`. */
  readonly configured: boolean;

  private readonly scenario: Scenario;
  /** In the order of their addresses. */
  private sorted: readonly Draft[];
  /** By prefix, as it is written: the first router with a static route that stands for its hosts. */
  private hosts: Map<string, number> | undefined;

  /** Throws a `FieldError` for names and addresses that cannot be as written. */
  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.configured = isConfigured(scenario);
    const byNode = scenario.nodes.map((): Draft[] => []);
    const linkEnds = this.nameLinkEnds(byNode);
    const loopbacks = byNode.map((interfaces, node) => this.readConfig(node, interfaces));
    this.sorted = inAddressOrder(byNode.flat().filter(({ written }) => written));
    this.checkOverlaps();
    for (const end of linkEnds) {
      const first = linkEnds[end.dirs[0]];
      Object.assign(end, { address: first.address, written: first.written });
    }
    scenario.links.forEach((_, link) => this.addressLink(link, linkEnds));
    loopbacks.forEach((loopback, node) => {
      if (loopback.written || loopback.kind !== 'loopback') return;
      loopback.address = this.freePlace(LOOPBACK_RANGES, node, HOST_LENGTH, ['nodes', node]);
    });
    this.sorted = inAddressOrder(byNode.flat());
    this.byNode = byNode;
    this.linkEnds = linkEnds;
    this.loopbacks = loopbacks;
  }

  named(node: number, name: string): RouterInterface | undefined {
    return this.byNode[node].find((each) => each.name === name);
  }

  /** The interface at the other end of its link, if it is on one. */
  farEndOf({ link, node }: RouterInterface): RouterInterface | undefined {
    return link === undefined
      ? undefined
      : endsOf(link, this.linkEnds).find((end) => end.node !== node);
  }

  /** The interface that has an address or, failing that, one in whose subnet it lies. */
  holderOf(address: number): RouterInterface | undefined {
    const near = this.around(address).filter((each) => contains(each.address, address));
    return near.find((each) => each.address.address === address) ?? near[0];
  }

  /** The router whose static routes stand for hosts with the longest match for an address, if any. */
  hostsAt(address: number): { node: number; prefix: Prefix } | undefined {
    this.hosts ??= new Map(
      this.scenario.nodes.toReversed().flatMap(({ config }, fromEnd) =>
        Object.entries(config?.staticRoutes ?? {})
          .filter(([, hops]) => hops.some((hop) => hop.hosts))
          .map(([prefix]) => [prefix, this.scenario.nodes.length - 1 - fromEnd]),
      ),
    );
    for (let length = HOST_LENGTH; length >= 0 && this.hosts.size > 0; length--) {
      const prefix = subnetOf({ address, length });
      const node = this.hosts.get(formatPrefix(prefix));
      if (node !== undefined) return { node, prefix };
    }
    return undefined;
  }

  /** Subnets do not overlap, so only the interfaces on either side of an address can contain it. */
  private around(address: number): Draft[] {
    const { sorted } = this;
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (sorted[middle].address.address < address) low = middle + 1;
      else high = middle;
    }
    return sorted.slice(Math.max(0, low - 1), low + 1);
  }

  private nameLinkEnds(byNode: Draft[][]): Draft[] {
    const { nodes, links } = this.scenario;
    const nodeIndex = new Map(nodes.map(({ id }, node) => [id, node]));
    /** By node and name: the segment that the interface is on, if it is. */
    const taken = nodes.map(() => new Map<string, string | undefined>());
    const ends = links.flatMap((link, index) =>
      SIDES.map((side, end): Draft => {
        const node = nodeIndex.get(link[side]) ?? 0;
        const name = link[`${side}Interface`] ?? '';
        const path = ['links', index, `${side}Interface`];
        const { segment } = link;
        if (segment !== undefined && name === '') {
          this.fail(path, 'a link of a segment must name both its interfaces.');
        }
        if (taken[node].has(name) && (segment === undefined || taken[node].get(name) !== segment)) {
          this.fail(path, `${quote(link[side])} already has a link on ${name}.`);
        }
        if (LOOPBACK_NAME.test(name)) this.fail(path, `${name} is a loopback, and has no link.`);
        if (name !== '') taken[node].set(name, segment);
        const dir = SIDES.length * index + end;
        return { ...unaddressed(node, name, 'link'), link: index, dir, dirs: [dir] };
      }),
    );
    for (const end of ends) {
      const names = taken[end.node];
      for (let port = byNode[end.node].length; end.name === ''; port++) {
        if (!names.has(`eth${port}`)) names.set((end.name = `eth${port}`), undefined);
      }
      const shared = names.get(end.name) && byNode[end.node].find(({ name }) => name === end.name);
      if (shared) {
        shared.dirs.push(...end.dirs);
        end.dirs = shared.dirs;
      } else byNode[end.node].push(end);
    }
    this.checkSegments(ends);
    return ends;
  }

  /** Each pair of a segment's routers must have one link, and each router one interface. */
  private checkSegments(ends: readonly Draft[]): void {
    const { nodes } = this.scenario;
    const onSegments = ends.filter((end) => this.segmentOf(end) !== undefined);
    for (const [segment, members] of Map.groupBy(onSegments, (end) => this.segmentOf(end))) {
      const routers = new Set(members.map(({ node }) => node));
      for (const { node, link = 0, dirs } of members) {
        const reached = new Set(
          dirs.map((dir) => ends[dir % SIDES.length === 0 ? dir + 1 : dir - 1].node),
        );
        if (dirs.length === routers.size - 1 && reached.size === dirs.length) continue;
        this.fail(
          ['links', link, 'segment'],
          `on the segment ${quote(segment)}, ${quote(nodes[node].id)} needs one link to each other router, all on one interface.`,
        );
      }
    }
  }

  private segmentOf({ link }: RouterInterface): string | undefined {
    return link === undefined ? undefined : this.scenario.links[link].segment;
  }

  /** Takes in a router's written addresses and further interfaces, and returns its loopback. */
  private readConfig(node: number, interfaces: Draft[]): Draft {
    const add = (name: string, kind: Draft['kind']): Draft => {
      interfaces.push(unaddressed(node, name, kind));
      return interfaces[interfaces.length - 1];
    };
    const onLinks = new Map(interfaces.map((each) => [each.name, each]));
    let loopback: Draft | undefined;
    const { config } = this.scenario.nodes[node];
    for (const [name, given] of Object.entries(config?.interfaces ?? {})) {
      const isLoopback = LOOPBACK_NAME.test(name);
      const each = onLinks.get(name) ?? add(name, isLoopback ? 'loopback' : 'stub');
      if (isLoopback) loopback ??= each;
      const address = parsePrefix(given.address ?? '');
      if (address) Object.assign(each, { address, written: true });
      else if (each.kind !== 'link' && each !== loopback) {
        const hint = suggestion(name, onLinks.keys());
        this.fail(this.pathOf(each), `${name} is on no link, so it needs an address.${hint}`);
      }
      for (const text of given.secondary ?? []) {
        const further = add(name, isLoopback ? 'loopback' : 'stub');
        Object.assign(further, { address: parsePrefix(text), written: true, secondary: true });
      }
    }
    return loopback ?? (config?.noLoopback ? interfaces.at(0) : undefined) ?? add('lo', 'loopback');
  }

  private checkOverlaps(): void {
    const { sorted } = this;
    for (let index = 1; index < sorted.length; index++) {
      const [a, b] = [sorted[index - 1], sorted[index]];
      if (!overlaps(a.address, b.address)) continue;
      const same = a.address.address === b.address.address;
      const segment = this.segmentOf(a);
      const facing =
        a.link !== undefined &&
        (a.link === b.link || (segment !== undefined && segment === this.segmentOf(b)));
      if (facing && !same) continue;
      const reason = same ? 'is already the address of' : 'overlaps';
      this.fail(
        [...this.pathOf(b), b.secondary ? 'secondary' : 'address'],
        `${formatPrefix(b.address)} ${reason} ${this.describe(a)}.`,
      );
    }
  }

  private addressLink(link: number, linkEnds: readonly Draft[]): void {
    const ends = endsOf(link, linkEnds);
    const [given, other] = ends[0].written ? ends : ends.toReversed();
    if (!other.written && this.segmentOf(other) !== undefined) {
      this.fail(this.pathOf(other), `${other.name} is on a segment, so it needs an address.`);
    }
    if (!given.written) {
      const { address, length } = this.freePlace(LINK_RANGES, 2 * link, LINK_LENGTH, [
        'links',
        link,
      ]);
      ends.forEach((end, offset) => (end.address = { address: address + offset, length }));
      return;
    }
    const { address, length } = given.address;
    if (length === HOST_LENGTH) {
      this.fail([...this.pathOf(given), 'address'], 'a /32 leaves no address for the far end.');
    }
    const { first } = hostRange(given.address);
    if (!other.written) other.address = { address: address === first ? first + 1 : first, length };
    else if (comparePrefixes(subnetOf(given.address), subnetOf(other.address)) !== 0) {
      this.fail(
        [...this.pathOf(other), 'address'],
        `${formatPrefix(other.address)} is not in the subnet of the far end, ${this.describe(given)}.`,
      );
    }
  }

  private freePlace(ranges: string[], offset: number, length: number, path: Path): Prefix {
    const free = ranges
      .map((range) => ({ address: (parseAddress(range) ?? 0) + offset, length }))
      .find((place) => !this.around(place.address).some((each) => overlaps(each.address, place)));
    return free ?? this.fail(path, 'the written subnets leave no address to assign. Give it one.');
  }

  private describe({ node, name, address }: RouterInterface): string {
    return `${name} on ${quote(this.scenario.nodes[node].id)} (${formatPrefix(address)})`;
  }

  private pathOf({ node, name }: RouterInterface): Path {
    return ['nodes', node, 'config', 'interfaces', name];
  }

  private fail(path: Path, reason: string): never {
    throw new FieldError(this.scenario, path, reason);
  }
}

function unaddressed(node: number, name: string, kind: Draft['kind']): Draft {
  return { node, name, address: UNASSIGNED, kind, dirs: [], written: false };
}

function endsOf<End>(link: number, linkEnds: readonly End[]): End[] {
  return linkEnds.slice(SIDES.length * link, SIDES.length * (link + 1));
}

function inAddressOrder(interfaces: Draft[]): Draft[] {
  return interfaces.sort((a, b) => comparePrefixes(a.address, b.address));
}
