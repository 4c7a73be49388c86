import { HOST_LENGTH } from '../../model/address.ts';
import type { PrefixId, PrefixIndex } from '../../router/prefixes.ts';
import type { Attributes } from './attributes.ts';
import { alikeUnder } from './filters.ts';
import { importRoute } from './import.ts';
import type { NextHops } from './next-hops.ts';
import type { Rib, Source } from './rib.ts';
import type { Neighbor, Speaker } from './speaker.ts';

interface Tables {
  readonly rib: Rib;
  readonly nextHops: NextHops;
  readonly prefixes: PrefixIndex;
}

/** What one established session has brought in. Dropped routes are kept, so policy can be run again. */
export class AdjRibIn {
  readonly source: Source;
  /** In routes, so a prefix that stands for many counts as many. */
  accepted = 0;
  /** True while it is over a limit that only warns. */
  warned = false;

  private readonly tables: Tables;

  constructor(tables: Tables, neighbor: Neighbor, routerId: number) {
    this.tables = tables;
    const { kind, address, remoteAs: as, direct, routeServerClient } = neighbor;
    this.source = Object.freeze({
      kind,
      local: false,
      address,
      routerId,
      as,
      direct,
      routeServerClient,
    });
  }

  /** With no attributes, the prefixes are withdrawn. */
  take(
    speaker: Speaker,
    neighbor: Neighbor,
    ids: readonly PrefixId[],
    received: Attributes | undefined,
  ): void {
    const { source } = this;
    const { rib, nextHops, prefixes } = this.tables;
    if (!received) {
      this.accepted += rib.replace(source, ids, undefined);
      return;
    }
    for (const set of alikeUnder(speaker.policy, neighbor.import, prefixes, ids)) {
      const outcome = importRoute(speaker, neighbor, prefixes.at(set[0]), received);
      const attributes = typeof outcome === 'string' ? undefined : outcome;
      if (attributes) nextHops.track(attributes.nextHop);
      // As in FRR, a route to nothing but its own next hop is taken only from a reflector client.
      const own = attributes && prefixes.find({ address: attributes.nextHop, length: HOST_LENGTH });
      const circular = source.kind !== 'client' && own !== undefined && set.includes(own);
      if (circular) {
        const dropped = Object.freeze({ source, received, attributes: undefined });
        this.accepted += rib.replace(source, [own], dropped);
      }
      const rest = circular ? set.filter((id) => id !== own) : set;
      this.accepted += rib.replace(source, rest, Object.freeze({ source, received, attributes }));
    }
  }

  /** Soft reconfiguration. */
  filterAgain(speaker: Speaker, neighbor: Neighbor): void {
    const { rib } = this.tables;
    const byReceived = Map.groupBy(this.ids(), (id) => rib.pathFrom(this.source, id)?.received);
    for (const [received, ids] of byReceived) this.take(speaker, neighbor, ids, received);
  }

  withdrawAll(): void {
    this.tables.rib.replace(this.source, this.ids(), undefined);
  }

  private ids(): PrefixId[] {
    return this.tables.rib.idsWith(({ source }) => source === this.source);
  }
}
