// The BGP sessions between the routers on the map.
import type { SessionEnd } from '../../../src-main/analysis/inspect/sessions.ts';
import { reverseOf } from '../../../src-main/graph/direction.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import { parseAddress } from '../../../src-main/model/address.ts';
import { isConfigured } from '../../../src-main/model/config/enabled.ts';
import type { SessionView } from '../../../src-main/router/labelled.ts';
import type { MapCondition } from '../types.ts';

export interface MapSession {
  /** For a reflector's client, `to` is the reflector. */
  from: number;
  to: number;
  kind: SessionView['kind'];
  /** A word for why it is not established. */
  down?: string;
}

const ESTABLISHED = 'Established';

/**
 * Those that the configurations have. `reported` is what the routers say of them. Without it, a session
 * is down only if the configurations show that: it is shut, or only one end has it.
 */
export function sessionsOf(
  network: Network,
  { config }: MapCondition,
  reported?: readonly SessionEnd[],
): MapSession[] {
  if (!isConfigured(network.scenario)) return [];
  const states = new Map(
    reported?.map(({ node, address, state }) => [`${node} ${address}`, state]),
  );
  const ends = network.scenario.nodes.flatMap((_, node) => {
    const { bgp } = config.of(node);
    return Object.entries(bgp?.neighbors ?? {}).flatMap(([text, neighbor]) => {
      const address = parseAddress(text) ?? NaN;
      const holder = network.addresses.holderOf(address);
      if (holder?.address.address !== address || holder.node === node) return [];
      const state = reported && (states.get(`${node} ${address}`) ?? 'Down');
      // Sessions over parallel links are apart, and those between other addresses go by their routers.
      const link = holder.dirs.find((dir) => network.head[dir] === node);
      const pair = [Math.min(node, holder.node), Math.max(node, holder.node)];
      const key = `${pair} ${link === undefined ? '' : Math.min(link, reverseOf(link))}`;
      const external = neighbor.remoteAs !== bgp?.as;
      return { ...neighbor, key, node, peer: holder.node, external, state };
    });
  });
  return Array.from(Map.groupBy(ends, ({ key }) => key).values(), (both): MapSession => {
    const reflector = both.find(({ reflectorClient, external }) => reflectorClient && !external);
    const { node, peer, external } = reflector ?? both[0];
    const unsettled = both.find(({ state }) => state !== undefined && state !== ESTABLISHED)?.state;
    const oneSided = !reported && both.every((end) => end.node === node);
    return {
      from: peer,
      to: node,
      kind: external ? 'external' : reflector ? 'client' : 'internal',
      down: both.some(({ shutdown }) => shutdown) ? 'Shut' : oneSided ? 'One end only' : unsettled,
    };
  });
}
