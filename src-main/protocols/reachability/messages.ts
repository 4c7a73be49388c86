// The one kind of message: all that a router has to say, which is flooded across its interior.
import type { Dir } from '../../graph/direction.ts';
import type { Prefix } from '../../model/address.ts';
import type { PrefixId } from '../../router/prefixes.ts';

/** From the most preferred to the least, as in RFC 2328, section 11. */
export const KINDS = ['internal', 'external 1', 'external 2', 'area default'] as const;

export interface Announcement {
  readonly id: PrefixId;
  readonly prefix: Prefix;
  readonly kind: (typeof KINDS)[number];
  readonly metric: number;
  readonly tag?: number;
  /** For an area's default route: only the routers inside that area use it. */
  readonly area?: string;
}

export interface Advertisement {
  readonly router: number;
  /** The time stamp. A later one replaces an earlier one, also across a restart. */
  readonly madeAt: number;
  /** Those that are up. */
  readonly links: readonly {
    readonly dir: Dir;
    readonly neighbor: number;
    readonly metric: number;
  }[];
  readonly prefixes: readonly Announcement[];
}

/** As in an OSPF router LSA: 12 bytes for each link and prefix, after the headers. */
export function advertisementBytes({ links, prefixes }: Advertisement): number {
  return 72 + 12 * (links.length + prefixes.length);
}
