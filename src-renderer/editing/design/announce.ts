// What a router announces in BGP, so that traffic from other networks finds it.
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import {
  contains,
  formatPrefix,
  parsePrefix,
  subnetOf,
  type Prefix,
} from '../../../src-main/model/address.ts';
import type { Design } from './design.ts';

/** The prefix list with which a border router keeps the blocks of loopbacks out of iBGP. */
const IBGP_OUT = 'IBGP-OUT';

const BLOCK_LENGTH = 24;
const ASSIGNED_LOOPBACKS = ['10.255.0.0/16', '172.31.0.0/16'].flatMap(
  (each) => parsePrefix(each) ?? [],
);

export function isLikeAssigned({ address }: RouterInterface): boolean {
  return ASSIGNED_LOOPBACKS.some((range) => contains(range, address.address));
}

function announces(design: Design, node: number, subnet: Prefix): boolean {
  const { networks = [], aggregates = [] } = design.read(node).bgp ?? {};
  return [...networks, ...aggregates].some(({ prefix: text }) => {
    const prefix = parsePrefix(text);
    return prefix && prefix.length <= subnet.length && contains(prefix, subnet.address);
  });
}

export function announcesBlocks(design: Design, node: number): boolean {
  return design.read(node).policy?.prefixLists?.[IBGP_OUT] !== undefined;
}

/** Puts the filter on those of a border router's iBGP sessions that lack one. */
export function filterBlocks(design: Design, node: number): void {
  if (!announcesBlocks(design, node)) return;
  const { as, neighbors = {} } = design.writeBgp(node);
  for (const neighbor of Object.values(neighbors)) {
    if (neighbor.remoteAs === as) (neighbor.export ??= {}).prefixList ??= IBGP_OUT;
  }
}

/**
 * A border router announces the blocks that our loopbacks lie in. No router of ours gets a route to
 * such a block: the next hop of a router that has died would resolve through it, and stay in use.
 */
export function announceLoopbacks(design: Design, border: number): void {
  const { ours } = design;
  const others = ours.filter((node) => design.read(node).bgp && !announcesBlocks(design, node));
  for (const loopback of ours.map((node) => design.plan.loopbacks[node])) {
    const subnet = subnetOf(loopback.address);
    if ([border, ...others].some((node) => announces(design, node, subnet))) continue;
    const block = isLikeAssigned(loopback) ? subnetOf({ ...subnet, length: BLOCK_LENGTH }) : subnet;
    const prefix = formatPrefix(block);
    const bgp = Object.assign(design.writeBgp(border), { skipImportCheck: true });
    (bgp.networks ??= []).push({ prefix });
    const lists = ((design.write(border).policy ??= {}).prefixLists ??= {});
    lists[IBGP_OUT] ??= [{ action: 'permit', prefix: '0.0.0.0/0', le: 32 }];
    lists[IBGP_OUT].unshift({ action: 'deny', prefix });
  }
  filterBlocks(design, border);
}

/** A router that is no longer a border has no use for them. */
export function withdrawLoopbacks(design: Design, node: number): void {
  const blocks = design.read(node).policy?.prefixLists?.[IBGP_OUT];
  if (!blocks) return;
  const bgp = design.writeBgp(node);
  const kept = bgp.networks?.filter((each) => !blocks.some(({ prefix }) => prefix === each.prefix));
  Object.assign(bgp, { networks: kept?.length ? kept : undefined, skipImportCheck: undefined });
  for (const { export: filters } of Object.values(bgp.neighbors ?? {})) {
    if (filters?.prefixList === IBGP_OUT) delete filters.prefixList;
  }
  delete design.write(node).policy?.prefixLists?.[IBGP_OUT];
}

/** The name of the list with which we filter a customer's routes. */
export function customerListName(as: number): string {
  return `AS${as}-PREFIXES`;
}

/** Its stub networks and, for a neighbouring network, its loopback. A customer's filter follows. */
export function announceSubnets(design: Design, node: number, only?: string): void {
  const { bgp } = design.read(node);
  if (!bgp) return;
  const isOurs = design.isOurs(node);
  const announcers = isOurs ? design.ours : [node];
  for (const own of design.plan.byNode[node]) {
    if (own.kind === 'link' || (isOurs && own === design.plan.loopbacks[node])) continue;
    const subnet = subnetOf(own.address);
    if (
      (only ?? own.name) !== own.name ||
      announcers.some((each) => announces(design, each, subnet))
    )
      continue;
    const prefix = formatPrefix(subnet);
    (design.writeBgp(node).networks ??= []).push({ prefix });
    const list = customerListName(bgp.as);
    for (const each of design.ours.filter((our) => design.read(our).policy?.prefixLists?.[list]))
      design.write(each).policy?.prefixLists?.[list].push({ action: 'permit', prefix });
  }
}
