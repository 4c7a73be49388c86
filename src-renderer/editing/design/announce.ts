// What a router announces in BGP, so that traffic from other networks finds it.
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import {
  contains,
  formatPrefix,
  parsePrefix,
  subnetOf,
  type Prefix,
} from '../../../src-main/model/address.ts';
import type { Draft } from './draft.ts';

/** The prefix list with which a border router keeps the blocks of loopbacks out of iBGP. */
const IBGP_OUT = 'IBGP-OUT';

const BLOCK_LENGTH = 24;
const ASSIGNED_LOOPBACKS = ['10.255.0.0/16', '172.31.0.0/16'].flatMap(
  (each) => parsePrefix(each) ?? [],
);

export function isLikeAssigned({ address }: RouterInterface): boolean {
  return ASSIGNED_LOOPBACKS.some((range) => contains(range, address.address));
}

function announces(draft: Draft, node: number, subnet: Prefix): boolean {
  const { networks = [], aggregates = [] } = draft.read(node).bgp ?? {};
  return [...networks, ...aggregates].some(({ prefix: text }) => {
    const prefix = parsePrefix(text);
    return prefix && prefix.length <= subnet.length && contains(prefix, subnet.address);
  });
}

export function announcesBlocks(draft: Draft, node: number): boolean {
  return draft.read(node).policy?.prefixLists?.[IBGP_OUT] !== undefined;
}

/** Puts the filter on those of a border router's iBGP sessions that lack one. */
export function filterBlocks(draft: Draft, node: number): void {
  if (!announcesBlocks(draft, node)) return;
  const { as, neighbors = {} } = draft.writeBgp(node);
  for (const neighbor of Object.values(neighbors)) {
    if (neighbor.remoteAs === as) (neighbor.export ??= {}).prefixList ??= IBGP_OUT;
  }
}

/**
 * A border router announces the blocks that our loopbacks lie in. No router of ours gets a route to
 * such a block: the next hop of a router that has died would resolve through it, and stay in use.
 */
export function announceLoopbacks(draft: Draft, border: number): void {
  const { ours } = draft;
  const others = ours.filter((node) => draft.read(node).bgp && !announcesBlocks(draft, node));
  for (const loopback of ours.map((node) => draft.plan.loopbacks[node])) {
    const subnet = subnetOf(loopback.address);
    if ([border, ...others].some((node) => announces(draft, node, subnet))) continue;
    const block = isLikeAssigned(loopback) ? subnetOf({ ...subnet, length: BLOCK_LENGTH }) : subnet;
    const prefix = formatPrefix(block);
    const bgp = Object.assign(draft.writeBgp(border), { skipImportCheck: true });
    (bgp.networks ??= []).push({ prefix });
    const lists = ((draft.write(border).policy ??= {}).prefixLists ??= {});
    lists[IBGP_OUT] ??= [{ action: 'permit', prefix: '0.0.0.0/0', le: 32 }];
    lists[IBGP_OUT].unshift({ action: 'deny', prefix });
  }
  filterBlocks(draft, border);
}

/** A router that is no longer a border has no use for them. */
export function withdrawLoopbacks(draft: Draft, node: number): void {
  const blocks = draft.read(node).policy?.prefixLists?.[IBGP_OUT];
  if (!blocks) return;
  const bgp = draft.writeBgp(node);
  const kept = bgp.networks?.filter((each) => !blocks.some(({ prefix }) => prefix === each.prefix));
  Object.assign(bgp, { networks: kept?.length ? kept : undefined, skipImportCheck: undefined });
  for (const { export: filters } of Object.values(bgp.neighbors ?? {})) {
    if (filters?.prefixList === IBGP_OUT) delete filters.prefixList;
  }
  delete draft.write(node).policy?.prefixLists?.[IBGP_OUT];
}

/** The name of the list with which we filter a customer's routes. */
export function customerListName(as: number): string {
  return `AS${as}-PREFIXES`;
}

/** Its stub networks and, for a neighbouring network, its loopback. A customer's filter follows. */
export function announceSubnets(draft: Draft, node: number, only?: string): void {
  const { bgp } = draft.read(node);
  if (!bgp) return;
  const isOurs = draft.isOurs(node);
  const announcers = isOurs ? draft.ours : [node];
  for (const own of draft.plan.byNode[node]) {
    if (own.kind === 'link' || (isOurs && own === draft.plan.loopbacks[node])) continue;
    const subnet = subnetOf(own.address);
    if (
      (only ?? own.name) !== own.name ||
      announcers.some((each) => announces(draft, each, subnet))
    )
      continue;
    const prefix = formatPrefix(subnet);
    (draft.writeBgp(node).networks ??= []).push({ prefix });
    const list = customerListName(bgp.as);
    for (const each of draft.ours.filter((our) => draft.read(our).policy?.prefixLists?.[list]))
      draft.write(each).policy?.prefixLists?.[list].push({ action: 'permit', prefix });
  }
}
