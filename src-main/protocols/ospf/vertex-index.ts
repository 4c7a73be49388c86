import type { Network } from '../../graph/network.ts';
import { formatAddress } from '../../model/address.ts';

/**
 * Numbers the routers and transit segments of a run, so that a database can be an array. A vertex is
 * only a short way to write a router id or a designated router's address, and tells a router nothing.
 */
export class VertexIndex {
  /** False in a network that is only drawn, where a router's id and vertex are its node. */
  readonly configured: boolean;

  private readonly network: Network;
  /** By router id, and by address. */
  private readonly routers = new Map<number, number>();
  private readonly segments = new Map<number, number>();
  /** By vertex: that number, and the node that first went by it. */
  private readonly ids: number[] = [];
  private readonly nodes: (number | undefined)[] = [];

  constructor(network: Network, configured: boolean) {
    this.network = network;
    this.configured = configured;
    if (!configured) network.scenario.nodes.forEach((_, node) => this.router(node, node));
  }

  get count(): number {
    return this.ids.length;
  }

  router(routerId: number, node: number): number {
    return this.routers.get(routerId) ?? this.add(this.routers, routerId, node);
  }

  segment(address: number): number {
    return this.segments.get(address) ?? this.add(this.segments, address, undefined);
  }

  idOf(vertex: number): number {
    return this.ids[vertex];
  }

  nameOf(vertex: number): string {
    const node = this.nodes[vertex];
    return node === undefined
      ? `the segment of ${formatAddress(this.ids[vertex])}`
      : this.network.nodeName(node);
  }

  private add(vertices: Map<number, number>, id: number, node: number | undefined): number {
    vertices.set(id, this.count);
    this.nodes.push(node);
    return this.ids.push(id) - 1;
  }
}
