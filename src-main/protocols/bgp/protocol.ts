import type { Network } from '../../graph/network.ts';
import type { Prefix } from '../../model/address.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { PrefixIndex } from '../../router/prefixes.ts';
import type { Protocol, Router, Setup } from '../../router/protocol.ts';
import { crossingSeconds } from '../warm-up.ts';
import { describeSegment } from './describe.ts';
import type { Segment } from './messages.ts';
import { Names } from './names.ts';
import { OscillationWatch } from './oscillation.ts';
import { BgpRouter } from './router.ts';
import type { BgpContext } from './speaker.ts';
import { DECISION_DELAY_SECONDS } from './timers.ts';

/** Time for a first SYN to be lost and sent again, and for a collision. */
const CONNECT_SECONDS = 15;
/** How often the network is crossed by handshakes, OPENs and updates, one after another. */
const CROSSINGS = 16;
/** The most sessions on a route's way through one AS: to a reflector, between two, to the edge, and out. */
const SESSIONS_PER_AS = 4;
/** A cold start is taken to wait for the advertisement interval at most this often. */
const MAX_INTERVALS = 10;

export class BgpProtocol implements Protocol<Segment> {
  readonly warmUpSeconds: number;
  readonly needsIgp = true;
  readonly adaptive = false;

  private readonly names: Names;
  private readonly watch = new OscillationWatch();
  /** The run's, to spell the prefixes in messages with. */
  private prefixes: PrefixIndex | undefined;

  constructor({ network }: Setup) {
    this.names = new Names(network);
    this.warmUpSeconds = warmUpSeconds(network);
  }

  createRouter(context: BgpContext): Router<Segment> {
    this.prefixes = context.table.prefixes;
    return new BgpRouter(context, this.names, this.watch);
  }

  describe(segment: Segment): MessageView {
    if (!this.prefixes) throw new Error('No router has started, so none can have sent this.');
    return describeSegment(segment, this.prefixes);
  }

  oscillating(now: number): Prefix[] {
    return this.watch.oscillating(now);
  }
}

function warmUpSeconds(network: Network): number {
  const configs = network.scenario.nodes.flatMap(({ config }) => config?.bgp ?? []);
  if (configs.length === 0) return 0;
  const hops = Math.min(
    configs.length,
    SESSIONS_PER_AS * new Set(configs.map(({ as }) => as)).size,
  );
  const intervalSeconds = configs
    .flatMap(({ neighbors = {} }) => Object.values(neighbors))
    .reduce((longest, each) => Math.max(longest, each.advertisementInterval ?? 0), 0);
  return Math.ceil(
    CONNECT_SECONDS +
      CROSSINGS * crossingSeconds(network, 0) +
      2 * hops * DECISION_DELAY_SECONDS +
      Math.min(hops, MAX_INTERVALS) * intervalSeconds,
  );
}
