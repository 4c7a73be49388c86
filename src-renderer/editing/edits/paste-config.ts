// What pasted routers keep of their configurations. No two interfaces may share an address.
import { linkOf, reverseOf } from '../../../src-main/graph/direction.ts';
import { AddressPlan, type RouterInterface } from '../../../src-main/model/address-plan.ts';
import {
  formatPrefix,
  overlaps,
  parseAddress,
  parsePrefix,
  subnetOf,
  type Prefix,
} from '../../../src-main/model/address.ts';
import type { WrittenConfig } from '../../../src-main/model/router-config.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { withInterfaceName } from './addressing.ts';
import { reviseEntries, unlessEmpty } from './configs.ts';
import { freeName, indexById, patched } from './records.ts';
import { Renumbering, type NewIds } from './renumbering.ts';
import { firstFree } from './subnets.ts';
import { valueIn, withValueIn } from './tree.ts';

interface Paste {
  /** The scenario that was copied from, and the ids there of the routers that were copied. */
  origin: Scenario;
  routers: readonly string[];
  ids: NewIds;
  /** The scenario before the paste, and with the pasted routers and links still unconfigured. */
  target: Scenario;
  pasted: Scenario;
}

/**
 * An address that is in use already is assigned afresh or, for a stub network or a LAN, moved to the
 * next subnet. Routes and sessions follow, and those through a link that was not copied are left out.
 */
export function pasteConfigs({ origin, routers, ids, target, pasted }: Paste): Scenario {
  const old = new AddressPlan(origin);
  const oldNodes = indexById(origin.nodes);
  const nodeIndex: Map<string | undefined, number> = indexById(pasted.nodes);
  const linkIndex: Map<string | undefined, number> = indexById(pasted.links);
  const copies = routers.map((id) => ({
    id,
    from: oldNodes.get(id) ?? -1,
    to: nodeIndex.get(ids.router(id)) ?? -1,
  }));
  const inUse = new AddressPlan(target).byNode.flat().map(({ address }) => address);
  const taken = [
    ...inUse,
    ...copies.flatMap(({ from }) => old.byNode[from]).map((each) => each.address),
  ];
  const [nodes, links] = [[...pasted.nodes], [...pasted.links]];
  const newLink = (dir: number): number | undefined =>
    linkIndex.get(ids.link(origin.links[linkOf(dir)].id));
  const copied = new Set(copies.map(({ from }) => from));
  const segments = new Renamed(target.links.flatMap(({ segment }) => segment ?? []));

  /** By subnet: how far it has moved. The routers on a LAN move together. */
  const shifts = new Map<string, number>();
  const moved = (address: Prefix): string => {
    if (!inUse.some((each) => overlaps(each, address))) return formatPrefix(address);
    const subnet = formatPrefix(subnetOf(address));
    const shift = shifts.get(subnet) ?? firstFree(address, taken).address - address.address;
    shifts.set(subnet, shift);
    taken.push({ ...address, address: address.address + shift });
    return formatPrefix(taken[taken.length - 1]);
  };

  for (const { id, from, to } of copies) {
    const { config } = origin.nodes[from];
    /** The links of an interface that come along. On a LAN, those to routers that do too. */
    const dirsKept = ({ dirs }: RouterInterface): number[] =>
      dirs.filter(
        (dir) =>
          newLink(dir) !== undefined &&
          (origin.links[linkOf(dir)].segment === undefined ||
            copied.has(old.linkEnds[reverseOf(dir)].node)),
      );
    for (const own of old.byNode[from]) {
      for (const dir of dirsKept(own)) {
        const [copy = -1, original] = [newLink(dir), origin.links[linkOf(dir)]];
        const written = original.from === id ? original.fromInterface : original.toInterface;
        if (config ?? written) links[copy] = withInterfaceName(links[copy], nodes[to].id, own.name);
        if (original.segment !== undefined) links[copy].segment = segments.of(original.segment);
      }
    }
    if (!config) continue;
    const own = reviseEntries(config, 'interfaces', (name, given) => {
      const was = old.named(from, name);
      if (!was || (was.kind === 'link' && dirsKept(was).length === 0)) return undefined;
      const secondary = given.secondary?.map((text) => moved(parsePrefix(text) as Prefix));
      const entry = patched(given, { secondary });
      if (!was.written || !inUse.some((each) => overlaps(each, was.address))) return [name, entry];
      const canBeAssigned =
        was.link === undefined
          ? was.kind === 'loopback' && was === old.loopbacks[from]
          : origin.links[was.link].segment === undefined;
      return [name, patched(entry, { address: canBeAssigned ? undefined : moved(was.address) })];
    });
    nodes[to] = { ...nodes[to], config: withOwnIdentity(own, target) };
  }

  const renumbering = new Renumbering(origin, { ...pasted, nodes, links }, ids);
  const plan = new AddressPlan({ ...pasted, nodes, links });
  for (const { id, to } of copies) {
    const config = nodes[to].config && renumbering.config(nodes[to].config, id);
    // A router that was there before has no session with the copy, unless it is given one later.
    const bgp =
      config?.bgp &&
      reviseEntries(config.bgp, 'neighbors', (address, neighbor) => {
        const peer = plan.holderOf(parseAddress(address) ?? -1)?.node ?? Infinity;
        return peer < target.nodes.length ? undefined : [address, neighbor];
      });
    nodes[to] = patched(nodes[to], { config: unlessEmpty(config && patched(config, { bgp })) });
  }
  return { ...pasted, nodes, links };
}

/** Gives each name a counterpart that is free, and the same one every time. */
class Renamed {
  private readonly taken: Set<string>;
  private readonly given = new Map<string, string>();

  constructor(taken: readonly string[]) {
    this.taken = new Set(taken);
  }

  of(name: string): string {
    const fresh = this.given.get(name) ?? freeName(name, this.taken);
    this.given.set(name, fresh);
    this.taken.add(fresh);
    return fresh;
  }
}

const IDENTITIES = [
  ['ospf', 'routerId'],
  ['bgp', 'routerId'],
  ['isis', 'systemId'],
];

/** An id that another router has is left to be assigned. */
function withOwnIdentity(config: WrittenConfig, { nodes }: Scenario): WrittenConfig | undefined {
  const inUse = IDENTITIES.filter((path) => {
    const id = valueIn(config, path);
    return id !== undefined && nodes.some((node) => valueIn(node.config, path) === id);
  });
  return inUse.reduce<unknown>((next, path) => withValueIn(next, path, undefined), config) as
    WrittenConfig | undefined;
}
