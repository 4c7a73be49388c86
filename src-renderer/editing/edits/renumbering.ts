// Carries what names an interface or an address from one version of a network to another.
import { linkOf, reverseOf } from '../../../src-main/graph/direction.ts';
import { AddressPlan, type RouterInterface } from '../../../src-main/model/address-plan.ts';
import {
  comparePrefixes,
  contains,
  formatAddress,
  formatPrefix,
  HOST_LENGTH,
  parseAddress,
  parsePrefix,
  subnetOf,
  type Prefix,
} from '../../../src-main/model/address.ts';
import type { NextHop } from '../../../src-main/model/router-config.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { reviseEntries, unlessEmpty, type AnyConfig, type InterfaceEntry } from './configs.ts';
import { indexById, patched } from './records.ts';
import { reviseTexts, textsIn, valueIn, withValueIn } from './tree.ts';

/** What each router and link is called afterwards, or nothing if it has no counterpart. */
export interface NewIds {
  router(id: string): string | undefined;
  link(id: string): string | undefined;
}

const SAME_IDS: NewIds = { router: (id) => id, link: (id) => id };

/** A part of an interface's subnet, once the interface has moved `from` one address `to` another. */
function translated(part: Prefix, from: Prefix, to: Prefix): Prefix {
  if (comparePrefixes(from, to) === 0) return part;
  const own = { address: to.address, length: HOST_LENGTH };
  if (part.length === HOST_LENGTH && part.address === from.address) return own;
  const subnet = subnetOf(to);
  if (part.length === from.length) return subnet;
  const shifted = { ...part, address: subnet.address + part.address - subnetOf(from).address };
  const fitting = [part, shifted].find(
    ({ address, length }) => length >= subnet.length && contains(subnet, address),
  );
  return fitting ?? (part.length === HOST_LENGTH ? own : subnet);
}

export class Renumbering {
  readonly old: AddressPlan;
  private readonly plan: AddressPlan;
  private readonly before: Scenario;
  private readonly ids: NewIds;
  private readonly oldNodes: Map<string, number>;
  private readonly nodes: Map<string | undefined, number>;
  private readonly links: Map<string | undefined, number>;

  constructor(before: Scenario, after: Scenario, ids = SAME_IDS) {
    this.before = before;
    this.ids = ids;
    this.old = new AddressPlan(before);
    this.plan = new AddressPlan(after);
    this.oldNodes = indexById(before.nodes);
    this.nodes = indexById(after.nodes);
    this.links = indexById(after.links);
  }

  /** The same interface afterwards, if it is still there. */
  successorOf(old: RouterInterface | undefined): RouterInterface | undefined {
    const node = old && this.nodes.get(this.ids.router(this.before.nodes[old.node].id));
    if (!old || node === undefined) return undefined;
    if (old.kind === 'link') {
      const links = old.dirs.map((dir) =>
        this.links.get(this.ids.link(this.before.links[linkOf(dir)].id)),
      );
      return this.plan.byNode[node].find(({ dirs }) =>
        dirs.some((dir) => links.includes(linkOf(dir))),
      );
    }
    const loopback = this.plan.loopbacks[node];
    if (old.kind === 'loopback' && old === this.old.loopbacks[old.node])
      return loopback.kind === 'loopback' ? loopback : undefined;
    const isAlike = ({ name, kind, secondary }: RouterInterface): boolean =>
      name === old.name && kind === old.kind && secondary === old.secondary;
    const [had, has] = [this.old.byNode[old.node], this.plan.byNode[node]].map((own) =>
      own.filter(isAlike),
    );
    return (
      has.find(({ address }) => comparePrefixes(address, old.address) === 0) ??
      (has.length === had.length ? has[had.indexOf(old)] : undefined)
    );
  }

  /** An address or a prefix within one subnet goes with it. Any other stays as it is. */
  address(text: string): string | undefined {
    const written = parsePrefix(text);
    const part = written ?? { address: parseAddress(text) ?? NaN, length: HOST_LENGTH };
    const holder = this.old.holderOf(part.address);
    if (!holder || part.length < holder.address.length) return text;
    // The subnet of a link stays for as long as one of its ends does.
    const isSubnet = written && part.length === holder.address.length;
    const far = isSubnet ? holder.dirs.map((dir) => this.old.linkEnds[reverseOf(dir)]) : [];
    const successor = [holder, ...far].map((end) => this.successorOf(end)).find(Boolean);
    if (!successor) return undefined;
    const moved = translated(part, holder.address, successor.address);
    return written ? formatPrefix(moved) : formatAddress(moved.address);
  }

  /** A demand's `to`, where that is an address. A router whose id reads the same must not take it. */
  destination(text: string): string | undefined {
    const moved = this.address(text);
    return moved !== undefined && this.nodes.has(moved) ? `${moved}/${HOST_LENGTH}` : moved;
  }

  /** The configuration without the routes, sessions and policy entries for what has gone. */
  config<C extends AnyConfig>(config: C, oldRouter: string): C {
    const node = this.oldNodes.get(oldRouter);
    if (node === undefined) return config;
    return this.named(this.neighbors(this.routes(config, node), node), node);
  }

  /** Our end of the link or the LAN that has an address at another router. */
  private facing(node: number, address: string | undefined): RouterInterface | undefined {
    const holder = this.old.holderOf(parseAddress(address ?? '') ?? -1);
    return holder?.dirs
      .map((dir) => this.old.linkEnds[reverseOf(dir)])
      .find((end) => end.node === node);
  }

  private neighbors<C extends AnyConfig>(config: C, node: number): C {
    if (!config.bgp?.neighbors) return config;
    const bgp = reviseEntries(config.bgp, 'neighbors', (old, neighbor) => {
      const [address, own] = [this.address(old), this.facing(node, old)];
      return address === undefined || (own && !this.successorOf(own))
        ? undefined
        : [address, neighbor];
    });
    return bgp === config.bgp
      ? config
      : ((withValueIn(config, ['bgp'], unlessEmpty(bgp)) ?? {}) as C);
  }

  /** The interfaces, prefixes and next hops that its protocols and its policy name. */
  private named<C extends AnyConfig>(config: C, node: number): C {
    const sourced = reviseTexts(config, ['updateSource', 'forwardingInterfaces'], (name) =>
      this.interfaceName(node, name),
    );
    let next = reviseTexts(this.ownAddresses(sourced), ['prefix', 'nextHop'], (text, path) => {
      const moved = this.address(text);
      if (path.at(-1) === 'nextHop') return moved ?? text;
      // A filter may well name a subnet that is not there, and its lengths may fit no other.
      const isFilter = path[0] === 'policy';
      if (isFilter && moved === undefined) return this.isAssigned(text) ? undefined : text;
      const { ge, le } = valueIn(sourced, path.slice(0, -1)) as { ge?: number; le?: number };
      return (parsePrefix(moved ?? '')?.length ?? 0) > (ge ?? le ?? HOST_LENGTH) ? text : moved;
    });
    for (const { path, text } of textsIn(next.policy, ['interface'], ['policy']).reverse()) {
      // An entry that matches an interface which has gone can never match.
      const name = this.interfaceName(node, text);
      if (name !== text) next = withValueIn(next, name ? path : path.slice(0, -2), name) as C;
    }
    return next;
  }

  /** An interface's addresses can each be in an OSPF area of their own. */
  private ownAddresses<C extends AnyConfig>(config: C): C {
    return reviseEntries(config, 'interfaces', (name, entry) => {
      const { ospf } = entry as InterfaceEntry;
      if (!ospf?.addresses) return [name, entry];
      const moved = reviseEntries(ospf, 'addresses', (text, area) => {
        const now = this.successorOf(this.old.holderOf(parsePrefix(text)?.address ?? -1));
        return now && [formatPrefix(now.address), area];
      });
      return [name, { ...entry, ospf: moved }];
    });
  }

  private isAssigned(prefix: string): boolean {
    const holder = this.old.holderOf(parsePrefix(prefix)?.address ?? -1);
    return holder?.written === false;
  }

  private interfaceName(node: number, name: string): string | undefined {
    const old = this.old.named(node, name);
    return old ? this.successorOf(old)?.name : name;
  }

  private routes<C extends AnyConfig>(config: C, node: number): C {
    const merged = new Map<string, NextHop[]>();
    return reviseEntries(config, 'staticRoutes', (old, given: NextHop[] | null) => {
      const prefix = this.address(old);
      if (prefix === undefined) return undefined;
      if (given === null) return [prefix, null];
      const hops = [...(merged.get(prefix) ?? []), ...given.flatMap((hop) => this.hop(node, hop))];
      merged.set(prefix, hops);
      return hops.length > 0 ? [prefix, hops] : undefined;
    });
  }

  private hop(node: number, hop: NextHop): NextHop[] {
    const out =
      hop.interface === undefined
        ? this.facing(node, hop.via)
        : this.old.named(node, hop.interface);
    const [via, successor] = [hop.via && this.address(hop.via), this.successorOf(out)];
    if ((hop.via && !via) || (out && !successor)) return [];
    return [patched(hop, { via, interface: hop.interface && successor?.name })];
  }
}
