// What pasted routers keep of their configurations. No two interfaces may share an address.
import { AddressPlan } from '../../../src-main/model/address-plan.ts';
import {
  formatPrefix,
  HOST_LENGTH,
  interfaceAddressFault,
  overlaps,
  type Prefix,
} from '../../../src-main/model/address.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { withInterfaceName } from './addressing.ts';
import { reviseEntries, unlessEmpty } from './configs.ts';
import { indexById, patched } from './records.ts';
import { Renumbering, type NewIds } from './renumbering.ts';

const MAX_SUBNETS_TRIED = 4096;

/** The same host in the next subnet of that size that is free. */
function nextFree(wanted: Prefix, taken: readonly Prefix[]): Prefix {
  for (let step = 1; step <= MAX_SUBNETS_TRIED; step++) {
    const next = { ...wanted, address: wanted.address + step * 2 ** (HOST_LENGTH - wanted.length) };
    if (next.address >= 2 ** HOST_LENGTH) break;
    const isFree = !taken.some((each) => overlaps(each, next));
    if (isFree && !interfaceAddressFault(formatPrefix(next))) return next;
  }
  throw new InputError('', `No subnet is free for a copy of ${formatPrefix(wanted)}.`);
}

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
 * An address that is in use already is assigned afresh or, for a stub network, moved to the next
 * subnet. Static routes follow, and those through a link that was not copied are left out.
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

  for (const { id, from, to } of copies) {
    const { config } = origin.nodes[from];
    const newLink = (link: number): number | undefined =>
      linkIndex.get(ids.link(origin.links[link].id));
    for (const { link, name } of old.byNode[from]) {
      if (link === undefined) continue;
      const [copy, original] = [newLink(link), origin.links[link]];
      const written = original.from === id ? original.fromInterface : original.toInterface;
      if (copy !== undefined && (config ?? written))
        links[copy] = withInterfaceName(links[copy], nodes[to].id, name);
    }
    if (!config) continue;
    const own = reviseEntries(config, 'interfaces', (name, entry) => {
      const was = old.named(from, name);
      if (!was || (was.link !== undefined && newLink(was.link) === undefined)) return undefined;
      if (!was.written || !inUse.some((each) => overlaps(each, was.address))) return [name, entry];
      if (was.kind === 'link' || was === old.loopbacks[from])
        return [name, patched(entry, { address: undefined })];
      const address = nextFree(was.address, taken);
      taken.push(address);
      return [name, { ...entry, address: formatPrefix(address) }];
    });
    nodes[to] = { ...nodes[to], config: own };
  }

  const renumbering = new Renumbering(origin, { ...pasted, nodes, links }, ids);
  for (const { id, to } of copies) {
    const { config } = nodes[to];
    nodes[to] = patched(nodes[to], {
      config: unlessEmpty(config && renumbering.routes(config, id)),
    });
  }
  return { ...pasted, nodes, links };
}
