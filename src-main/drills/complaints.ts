import type { Network } from '../graph/network.ts';
import { Random } from '../model/random.ts';

const WINDOW_SECONDS = 10;
/** Customers notice when they lose this part of their traffic over a window. */
const NOTICED_LOSS = 0.01;
const PHONING_SECONDS = [4, 15] as const;
const MAX_OPEN = 8;
/** A customer says that all is well after this many clean windows. */
const CALM_WINDOWS = 3;

export interface Complaint {
  at: number;
  /** The two sites. */
  from: number;
  to: number;
  priority: boolean;
  text: string;
  /** When the customer said that it was over. */
  resolvedAt?: number;
}

const WORDING: [loss: number, texts: string[]][] = [
  [
    0.9,
    [
      'cannot reach TO at all',
      'says that everything to TO is down',
      'has lost all its sessions to TO',
    ],
  ],
  [
    0.15,
    [
      'says that calls to TO keep breaking up',
      'reports heavy packet loss toward TO',
      'says that TO is close to unusable',
    ],
  ],
  [
    0,
    [
      'says that transfers to TO are slow',
      'sees some packet loss toward TO',
      'says that video to TO freezes now and then',
    ],
  ],
];

/** Customers phone in some time after their own traffic suffers, and know only its two ends. */
export class Complaints {
  readonly list: Complaint[] = [];

  private readonly network: Network;
  private readonly random: Random;
  private readonly open = new Map<number, { complaint: Complaint; calm: number }>();
  private bitsBefore: Float64Array;

  constructor(network: Network, seed: number) {
    this.network = network;
    this.random = new Random(seed, 'complaints');
    this.bitsBefore = new Float64Array(network.demandCount);
  }

  tick(now: number, shortfallBits: Float64Array): void {
    for (const { complaint } of this.open.values()) {
      if (complaint.at === now) this.list.push(complaint);
    }
    if (now % WINDOW_SECONDS !== 0) return;
    const { demands } = this.network;
    const loss = shortfallBits.map(
      (bits, demand) =>
        (bits - this.bitsBefore[demand]) / (demands[demand].rate * WINDOW_SECONDS) || 0,
    );
    this.bitsBefore = shortfallBits.slice();
    for (const [demand, ticket] of this.open) {
      ticket.calm = loss[demand] < NOTICED_LOSS ? ticket.calm + 1 : 0;
      if (ticket.calm < CALM_WINDOWS) continue;
      ticket.complaint.resolvedAt = now;
      this.open.delete(demand);
    }
    const suffering = [...loss.keys()].filter(
      (demand) => loss[demand] >= NOTICED_LOSS && !this.open.has(demand),
    );
    const loudness = new Map(
      suffering.map((demand) => [
        demand,
        loss[demand] *
          Math.sqrt(demands[demand].rate) *
          (demands[demand].priority ? 5 : 1) *
          this.random.between(0.3, 1),
      ]),
    );
    suffering.sort((a, b) => (loudness.get(b) ?? 0) - (loudness.get(a) ?? 0));
    for (const demand of suffering.slice(0, Math.min(2, MAX_OPEN - this.open.size))) {
      this.open.set(demand, { complaint: this.complain(demand, loss[demand], now), calm: 0 });
    }
  }

  private complain(demand: number, loss: number, now: number): Complaint {
    const { network, random } = this;
    const [from, to] = [network.demandFrom[demand], network.demandTo[demand]];
    const priority = Boolean(network.demands[demand].priority);
    const wording = random
      .pick(WORDING.find(([least]) => loss >= least)?.[1] ?? [])
      .replace('TO', () => network.nodeName(to));
    const text = `A ${priority ? 'priority ' : ''}customer in ${network.nodeName(from)} ${wording}.`;
    return { at: now + Math.round(random.between(...PHONING_SECONDS)), from, to, priority, text };
  }
}
