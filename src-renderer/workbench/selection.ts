// What is selected on the workbench, and how the map shows and changes it.
import type { Network } from '../../src-main/graph/network.ts';
import { formatAddress } from '../../src-main/model/address.ts';
import type { MapSelection } from '../map/types.ts';

/** The traffic from one router to another, however many demands that is. */
export interface RouterPair {
  kind: 'traffic';
  from: number;
  to: number;
}

/** Everything goes by its place in the scenario. */
export type Selection = { kind: 'node' | 'link' | 'demand'; index: number } | RouterPair;

/** An address, a prefix or a router, and the routers through which it has been followed so far. */
export interface WhyQuestion {
  to: string;
  /** The last is the one that is asked. `tunnel` is where a tunnel that the traffic is in ends. */
  trail: readonly { router: number; tunnel?: number }[];
}

/** What to ask the first router of the selected traffic. */
export function whyOf(network: Network, selection: Selection): WhyQuestion | undefined {
  const ends = endsOf(network, selection);
  const addressed = selection.kind === 'demand' && network.addressedTo.get(selection.index);
  if (!ends) return undefined;
  const to = addressed ? formatAddress(addressed.address) : network.nodeName(ends.to);
  return { to, trail: [{ router: ends.from }] };
}

export function selectionName(network: Network, selection: Selection): string {
  if (selection.kind === 'traffic')
    return `${network.nodeName(selection.from)} → ${network.nodeName(selection.to)}`;
  const { kind, index } = selection;
  if (kind === 'demand') return network.demandName(index);
  return kind === 'node' ? network.nodeName(index) : network.linkName(index);
}

/** The routers between which the selected traffic flows. */
export function endsOf(network: Network, selection: Selection): RouterPair | undefined {
  if (selection.kind === 'traffic') return selection;
  if (selection.kind !== 'demand') return undefined;
  const { index } = selection;
  return { kind: 'traffic', from: network.demandFrom[index], to: network.demandTo[index] };
}

export function onMap(network: Network, selection: Selection | undefined): MapSelection {
  const { nodes, links } = network.scenario;
  if (selection?.kind === 'link') return { nodes: [], links: [links[selection.index].id] };
  if (selection?.kind === 'node') return { nodes: [nodes[selection.index].id], links: [] };
  const ends = selection && endsOf(network, selection);
  if (!ends) return { nodes: [], links: [] };
  // Routing decides where a prefix that several routers have is delivered, and the paths show that.
  const unfixed =
    selection.kind === 'demand' && network.addressedTo.get(selection.index)?.behindStatic;
  return {
    nodes: (unfixed ? [ends.from] : [ends.from, ends.to]).map((node) => nodes[node].id),
    links: [],
  };
}

/** One thing is selected at a time: the one just added. A second router is the far end of a path. */
export function fromMap(
  network: Network,
  before: Selection | undefined,
  { nodes, links }: MapSelection,
): Selection | undefined {
  const shown = onMap(network, before);
  const link = links.find((id) => !shown.links.includes(id));
  if (link !== undefined) return { kind: 'link', index: network.link(link) };
  const added = nodes.find((id) => !shown.nodes.includes(id));
  const node = added ?? nodes.at(0);
  if (node === undefined) return links.length > 0 ? before : undefined;
  const first = shown.nodes.find((id) => added !== undefined && nodes.includes(id));
  return first === undefined
    ? { kind: 'node', index: network.node(node) }
    : { kind: 'traffic', from: network.node(first), to: network.node(node) };
}

/** The demands that make up the selected traffic. */
export function demandsOf({ demandFrom, demandTo }: Network, selection: Selection): number[] {
  if (selection.kind !== 'traffic') return selection.kind === 'demand' ? [selection.index] : [];
  const { from, to } = selection;
  return [...demandFrom.keys()].filter(
    (each) => demandFrom[each] === from && demandTo[each] === to,
  );
}
