import type { Network } from '../../graph/network.ts';
import { DEFAULT_FLOWS } from '../../model/equipment.ts';
import { Random } from '../../model/random.ts';

/** The equal flows that are followed singly in the whole network, and the bounds for one demand. */
const FOLLOWED_FLOWS = 32_768;
const MIN_FOLLOWED = 16;
const MAX_FOLLOWED = 1024;

/** What a hash chooses: where a flow enters the network, its next hop, or its member of a bundle. */
export const Choice = { entrance: 0, nextHop: 1, member: 2 } as const;
const CHOICES = Object.keys(Choice).length;

/** A demand as flows. The large ones come first, and then the equal ones that are followed. */
export interface Flows {
  /** Each one's share of the demand. */
  readonly large: readonly number[];
  readonly equalCount: number;
  readonly equalShare: number;
  /** The share that is not followed, and splits evenly. */
  readonly evenShare: number;
}

/** The flows that demands are made of, and the hash by which each router keeps one to one way. */
export class Hashing {
  /** By demand. */
  readonly flows: readonly Flows[];

  private readonly firstKeys: Int32Array;
  /** By router, then choice. With one hash for all, a second router would not split what the first had. */
  private readonly salts: Int32Array;

  constructor(network: Network, seed: number) {
    const { demands, sharedDemands } = network;
    const { nodes } = network.scenario;
    const followed = Math.min(
      MAX_FOLLOWED,
      Math.max(MIN_FOLLOWED, Math.floor(FOLLOWED_FLOWS / demands.length)),
    );
    // The parts of a site's demand share its flows.
    const partsOf = new Map(
      sharedDemands.flatMap(({ parts }) => parts.map((part) => [part, parts.length])),
    );
    this.flows = Object.freeze(
      demands.map(({ flows: { count = DEFAULT_FLOWS, large = [] } = {} }, demand) =>
        flowsOf(Math.ceil(count / (partsOf.get(demand) ?? 1)), large, followed),
      ),
    );
    this.firstKeys = Int32Array.from(network.demandIds, (id) => flowKey(`demand/${id}`));
    this.salts = new Int32Array(CHOICES * nodes.length);
    nodes.forEach(({ id }, node) => {
      const random = new Random(seed, `hash/${id}`);
      for (let choice = 0; choice < CHOICES; choice++)
        this.salts[CHOICES * node + choice] = random.below(2 ** 32);
    });
  }

  /** What stands for the addresses and ports of one of a demand's flows. */
  keyOf(demand: number, flow: number): number {
    return mix(this.firstKeys[demand] + flow);
  }

  /** The flow of a demand's next packet. Each packet of the even share is a flow of its own. */
  draw(demand: number, random: Random): number {
    const { large, equalCount, equalShare } = this.flows[demand];
    let mark = random.next();
    for (let flow = 0; flow < large.length; flow++) {
      if ((mark -= large[flow]) < 0) return this.keyOf(demand, flow);
    }
    const equal = Math.floor(mark / equalShare);
    return equal < equalCount
      ? this.keyOf(demand, large.length + equal)
      : random.below(2 ** 32) | 0;
  }

  /** A number between 0 and 1, which falls in the share of the way that the router gives the flow. */
  mark(key: number, node: number, choice: number): number {
    const salt = this.salts[CHOICES * node + choice];
    return ((mix(mix(key ^ salt) + salt) >>> 0) + 0.5) / 2 ** 32;
  }
}

/** The key of the flow that some text names. */
export function flowKey(name: string): number {
  return new Random(0, name).below(2 ** 32) | 0;
}

/**
 * Of n equal flows, only k are followed. They carry √(k/n) of the traffic and the rest splits evenly,
 * which gives every link's load the mean and the variance that n flows would.
 */
function flowsOf(count: number, large: readonly number[], followed: number): Flows {
  const rest = Math.max(0, 1 - large.reduce((sum, share) => sum + share, 0));
  const equalCount = Math.min(count, followed);
  const part = Math.sqrt(equalCount / count);
  return {
    large,
    equalCount,
    equalShare: (rest * part) / equalCount,
    evenShare: rest * (1 - part),
  };
}

/** MurmurHash3's finalizer: every bit of the result depends on every bit given. */
function mix(given: number): number {
  let hash = Math.imul(given ^ (given >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
