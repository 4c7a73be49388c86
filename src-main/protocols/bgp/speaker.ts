// A router's BGP configuration, with what it leaves unsaid filled in.
import { parseAddress } from '../../model/address.ts';
import type { BgpConfig } from '../../model/config/bgp.ts';
import type { PolicyConfig } from '../../model/config/policy.ts';
import { defaultRouterId, type Interface } from '../../router/interface.ts';
import type { SessionView } from '../../router/labelled.ts';
import type { RouterContext } from '../../router/protocol.ts';
import type { Segment } from './messages.ts';
import { CONNECT_RETRY_SECONDS, HOLD_SECONDS, KEEPALIVE_SECONDS } from './timers.ts';

export type BgpContext = RouterContext<Segment>;
type NeighborConfig = NonNullable<BgpConfig['neighbors']>[string];

const DEFAULT_LOCAL_PREFERENCE = 100;
export const MAX_TTL = 255;

export interface Neighbor extends Readonly<NeighborConfig> {
  readonly address: number;
  readonly kind: SessionView['kind'];
  readonly ttl: number;
  /** True if it, and its next hops, have to be on a link of this router. */
  readonly direct: boolean;
  readonly keepalive: number;
  readonly holdTime: number;
  readonly connectRetry: number;
  /** The port on which it is the next router, if it is. */
  readonly port: number | undefined;
  /** True under graceful shutdown: of the router, or of the link to an external neighbour. */
  readonly draining: boolean;
}

export interface Speaker {
  readonly config: BgpConfig;
  readonly policy: PolicyConfig | undefined;
  readonly routerId: number;
  readonly clusterId: number;
  readonly localPreference: number;
  readonly interfaces: readonly Interface[];
  readonly neighbors: ReadonlyMap<number, Neighbor>;
}

/** Undefined if the router does not run BGP. */
export function speakerOf({ config: whole, table, ports }: BgpContext): Speaker | undefined {
  const { bgp: config, policy } = whole;
  if (!config) return undefined;
  const { interfaces } = table;
  const neighbors = new Map<number, Neighbor>();
  for (const [text, given] of Object.entries(config.neighbors ?? {})) {
    const address = addressOf(text);
    const external = given.remoteAs !== config.as;
    const own = interfaces.find((each) => each.neighbors.includes(address));
    const port = own?.ports[own.neighbors.indexOf(address)];
    const drained = external && port !== undefined && ports[port].drained;
    const neighbor: Neighbor = {
      ...given,
      address,
      kind: external ? 'external' : given.reflectorClient ? 'client' : 'internal',
      ttl: external ? (given.multihop ?? 1) : MAX_TTL,
      direct: external && (given.multihop ?? 1) === 1 && !given.skipConnectedCheck,
      keepalive: given.keepalive ?? config.keepalive ?? KEEPALIVE_SECONDS,
      holdTime: given.holdTime ?? config.holdTime ?? HOLD_SECONDS,
      connectRetry: given.connectRetry ?? CONNECT_RETRY_SECONDS,
      port,
      draining: drained || Boolean(config.gracefulShutdown),
    };
    neighbors.set(address, Object.freeze(neighbor));
  }
  const routerId = config.routerId ? addressOf(config.routerId) : defaultRouterId(interfaces);
  return Object.freeze({
    config,
    policy,
    routerId,
    clusterId: config.clusterId ? addressOf(config.clusterId) : routerId,
    localPreference: config.defaultLocalPreference ?? DEFAULT_LOCAL_PREFERENCE,
    interfaces,
    neighbors,
  });
}

function addressOf(text: string): number {
  const address = parseAddress(text);
  if (address === undefined) throw new Error(`The address ${text} was not checked.`);
  return address;
}
