// Next-hop tracking: what the routing table says of the addresses that BGP depends on.
import type { PrefixId } from '../../router/prefixes.ts';
import type { TableView } from '../../router/protocol.ts';
import type { Route } from '../../router/routes.ts';
import type { Neighbor } from './speaker.ts';

interface Reach {
  /** Of the route that leads there. */
  readonly metric: number;
  readonly direct: boolean;
  readonly connected: boolean;
}

const FIELDS = ['metric', 'direct', 'connected'] as const;

export class NextHops {
  private readonly table: TableView;
  private readonly reaches = new Map<number, Reach | undefined>();
  /** The prefixes that contain one of those addresses, among the first `prefixCount` of the run. */
  private readonly covering = new Set<PrefixId>();
  private prefixCount = 0;

  constructor(table: TableView) {
    this.table = table;
  }

  track(address: number): void {
    if (this.reaches.has(address)) return;
    this.reaches.set(address, this.resolve(address));
    this.cover(address);
  }

  /** Undefined if a tracked address cannot be reached, or has to be on a link of this router and is not. */
  metricTo(address: number, direct: boolean): number | undefined {
    const reach = this.reaches.get(address);
    return reach && (reach.direct || !direct) ? reach.metric : undefined;
  }

  isConnected(address: number): boolean {
    return this.reaches.get(address)?.connected ?? false;
  }

  dependOn(ids: readonly PrefixId[]): boolean {
    if (this.prefixCount !== this.table.prefixes.count) {
      this.prefixCount = this.table.prefixes.count;
      for (const address of this.reaches.keys()) this.cover(address);
    }
    return ids.some((id) => this.covering.has(id));
  }

  /** Asks the table again, and gives the addresses for which its answer has changed. */
  refresh(): Set<number> {
    const changed = new Set<number>();
    for (const [address, was] of this.reaches) {
      const reach = this.resolve(address);
      if (FIELDS.every((field) => reach?.[field] === was?.[field])) continue;
      this.reaches.set(address, reach);
      changed.add(address);
    }
    return changed;
  }

  private cover(address: number): void {
    for (const id of this.table.prefixes.covering(address)) this.covering.add(id);
  }

  private resolve(address: number): Reach | undefined {
    const route = this.table.resolve(address);
    const connected = route?.source === 'connected';
    return route && Object.freeze({ metric: route.metric, direct: isDirect(route), connected });
  }
}

/** The address from which to connect to a neighbour, or why that is not tried. */
export function wayToNeighbor(
  table: TableView,
  { address, direct, updateSource }: Neighbor,
): { source: number } | { problem: string } {
  const route = table.resolve(address);
  if (!route) return { problem: 'there is no route to it' };
  if (direct && !isDirect(route)) {
    return { problem: 'it is not directly connected, and multihop is not set' };
  }
  const own = table.interfaces.find(({ name, ports }) =>
    updateSource === undefined
      ? ports.some((port) => route.weights[port] > 0)
      : name === updateSource,
  );
  const from = own ?? route.interface;
  if (!from) return { problem: 'the route to it discards' };
  if (!table.isUp(from)) return { problem: `the update source, ${from.name}, is down` };
  return { source: from.address.address };
}

/** FRR's check for a single-hop session lets a static route pass too. */
function isDirect({ source }: Route): boolean {
  return source === 'connected' || source === 'static';
}
