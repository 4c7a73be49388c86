// The BGP sessions that the configurations will keep from coming up, and ids that routers share.
import type { Network } from '../../../../src-main/graph/network.ts';
import { formatAddress } from '../../../../src-main/model/address.ts';
import { count, some } from '../../../../src-main/wording/phrases.ts';
import { Design, type SessionEnd } from '../../../editing/design/design.ts';
import { only } from '../../../editing/edits/selection.ts';
import { firstFew, groupsOf, type Problem } from './problem.ts';

/** Whether a router's connections to this neighbour can come from an address. */
function speaksFrom(design: Design, node: number, end: SessionEnd, address: string): boolean {
  const { updateSource } = end.neighbor;
  return design.plan.byNode[node].some(
    (own) =>
      formatAddress(own.address.address) === address &&
      (updateSource === undefined ? own.kind === 'link' : own.name === updateSource),
  );
}

function sessionFault(
  network: Network,
  design: Design,
  node: number,
  end: SessionEnd & { peer: number },
  returning: readonly SessionEnd[],
): string | undefined {
  const { neighbor, peer, address } = end;
  const [own, theirs] = [node, peer].map((each) => network.nodeName(each));
  const realAs = design.read(peer).bgp?.as;
  if (peer === node) return `${address} is its own address`;
  if (realAs === undefined) return `${theirs} does not run BGP`;
  if (returning.length === 0) return `${theirs} has no neighbour entry for ${own}`;
  const back =
    returning.find(
      (other) =>
        speaksFrom(design, node, end, other.address) && speaksFrom(design, peer, other, address),
    ) ??
    returning.find(
      (other) =>
        (!neighbor.passive && speaksFrom(design, node, end, other.address)) ||
        (!other.neighbor.passive && speaksFrom(design, peer, other, address)),
    );
  if (!back)
    return 'neither connects from the address that the other expects. Set the update source';
  const as = back.neighbor.localAs?.as ?? realAs;
  if (neighbor.remoteAs !== as)
    return `${own} expects AS ${neighbor.remoteAs}, and ${theirs} is in AS ${as}`;
  // What is wrong at both ends alike is told once.
  if (node < peer && neighbor.key !== back.neighbor.key) return 'their keys differ';
  if (node < peer && neighbor.passive && back.neighbor.passive) return 'both ends are passive';
  const isExternal = as !== design.read(node).bgp?.as;
  const isAdjacent = design
    .linksOf(node)
    .some(([, far]) => formatAddress(far.address.address) === address);
  if (isExternal && !isAdjacent && !neighbor.skipConnectedCheck && (neighbor.multihop ?? 1) === 1)
    return `${address} is not on a link of ${own}, so it needs eBGP multihop`;
  return undefined;
}

export function sessionProblems(network: Network): Problem[] {
  const design = new Design(network.scenario);
  const ends = design.routers.map((node) =>
    Map.groupBy(design.sessionsOf(node), ({ peer }) => peer),
  );
  const faults = ends.flatMap((byPeer, node) =>
    [...byPeer.values()].flat().flatMap((end): Problem | [] => {
      const { peer, neighbor } = end;
      if (peer === undefined || neighbor.shutdown) return [];
      const fault = sessionFault(
        network,
        design,
        node,
        { ...end, peer },
        ends[peer].get(node) ?? [],
      );
      if (!fault) return [];
      return {
        severity: 'warning',
        message: `BGP from ${network.nodeName(node)} to ${network.nodeName(peer)} will not come up: ${fault}.`,
        advice: 'See the neighbours in the BGP tab of its configuration.',
        selection: only({ nodes: [node] }),
      };
    }),
  );
  const undrawn = ends.flatMap((byPeer, node): Problem | [] => {
    const addresses = byPeer.get(undefined)?.map(({ address }) => address);
    if (!addresses) return [];
    return {
      severity: 'warning',
      message: `No router has the address of ${network.nodeName(node)}’s BGP ${addresses.length > 1 ? 'neighbours' : 'neighbour'} ${some(addresses)}.`,
      advice: 'Such a session stays down. Correct the address, or draw the neighbour.',
      selection: only({ nodes: [node] }),
    };
  });
  return [
    ...firstFew(
      [...faults, ...undrawn],
      'nodes',
      (size) => `${count(size, 'more BGP session')} will not come up.`,
    ),
    ...sharedIds(network, design),
  ];
}

function sharedIds(network: Network, design: Design): Problem[] {
  const loopback = (node: number): string =>
    formatAddress(design.plan.loopbacks[node].address.address);
  const ids: Record<string, (node: number) => string | undefined> = {
    'OSPF router ID': (node) =>
      design.read(node).ospf && (design.read(node).ospf?.routerId ?? loopback(node)),
    'BGP router ID': (node) =>
      design.read(node).bgp && (design.read(node).bgp?.routerId ?? loopback(node)),
    'IS-IS system ID': (node) => design.read(node).isis?.systemId,
  };
  return Object.entries(ids).flatMap(([kind, idOf]) =>
    groupsOf(design.ours.filter(idOf), idOf)
      .filter((nodes) => nodes.length > 1)
      .map((nodes): Problem => ({
        severity: 'warning',
        message: `${some(nodes.map((node) => network.nodeName(node)))} share the ${kind} ${idOf(nodes[0])}.`,
        advice: 'Each needs its own.',
        selection: only({ nodes }),
      })),
  );
}
