// Carries what names an interface or an address from one version of a network to another.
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
import { reviseEntries, type AnyConfig } from './configs.ts';
import { indexById, patched } from './records.ts';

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
    if (old === this.old.loopbacks[old.node]) return this.plan.loopbacks[node];
    if (old.link === undefined)
      return this.plan.byNode[node].find(
        ({ name, kind }) => name === old.name && kind === old.kind,
      );
    const link = this.links.get(this.ids.link(this.before.links[old.link].id));
    return this.plan.byNode[node].find((each) => link !== undefined && each.link === link);
  }

  /** An address or a prefix within one subnet goes with it. Any other stays as it is. */
  address(text: string): string | undefined {
    const written = parsePrefix(text);
    const part = written ?? { address: parseAddress(text) ?? NaN, length: HOST_LENGTH };
    const holder = this.old.holderOf(part.address);
    if (!holder || part.length < holder.address.length) return text;
    const successor = this.successorOf(holder);
    if (!successor) return undefined;
    const moved = translated(part, holder.address, successor.address);
    return written ? formatPrefix(moved) : formatAddress(moved.address);
  }

  /** A demand's `to`, where that is an address. A router whose id reads the same must not take it. */
  destination(text: string): string | undefined {
    const moved = this.address(text);
    return moved !== undefined && this.nodes.has(moved) ? `${moved}/${HOST_LENGTH}` : moved;
  }

  /** The configuration without the static routes to what has gone, or through it. */
  routes<C extends AnyConfig>(config: C, oldRouter: string): C {
    const node = this.oldNodes.get(oldRouter);
    if (node === undefined) return config;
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
    const holder = this.old.holderOf(parseAddress(hop.via ?? '') ?? -1);
    const out =
      hop.interface === undefined
        ? holder && this.old.farEndOf(holder)
        : this.old.named(node, hop.interface);
    const [via, successor] = [hop.via && this.address(hop.via), this.successorOf(out)];
    if ((hop.via && !via) || (out && !successor)) return [];
    return [patched(hop, { via, interface: hop.interface && successor?.name })];
  }
}
