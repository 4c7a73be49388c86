// An interface's state, and its part in the election on a broadcast link (RFC 2328, section 9).
import type { Timer } from '../../router/protocol.ts';
import type { OspfContext } from './channel.ts';
import type { Area } from './database.ts';
import { elect, type Candidate } from './election.ts';
import { NOBODY, type Hello } from './messages.ts';
import type { InterfacePlan } from './plan.ts';

type InterfaceState =
  'Down' | 'Passive' | 'Point-to-point' | 'Waiting' | 'DROther' | 'Backup' | 'DR';

/** What an interface needs of each router that it may hear. */
export interface Neighbor {
  readonly lineUp: boolean;
  readonly twoWay: boolean;
  readonly full: boolean;
  /** The last that was accepted, while the neighbour lives. */
  readonly hello: Hello | undefined;
  sendHello(): void;
  /** The event AdjOK?: begins or ends the adjacency, as the interface now wants. */
  review(): void;
}

/** What it needs of its router. */
export interface InterfaceOwner {
  readonly context: OspfContext;
  /** Its state or its designated router has changed. */
  interfaceChanged(own: OspfInterface, wasDesignated: boolean): void;
}

export class OspfInterface {
  plan: InterfacePlan;
  readonly area: Area;
  /** In the order of its ports. */
  readonly neighbors: readonly Neighbor[];
  state: InterfaceState = 'Down';
  /** Addresses. */
  designated = NOBODY;
  backup = NOBODY;

  private readonly owner: InterfaceOwner;
  private waitTimer: Timer | undefined;

  constructor(owner: InterfaceOwner, plan: InterfacePlan, area: Area, neighbors: Neighbor[]) {
    this.owner = owner;
    this.plan = plan;
    this.area = area;
    this.neighbors = neighbors;
  }

  get up(): boolean {
    return this.state !== 'Down';
  }

  /** A segment has a link for each neighbour, and costs what the dearest of them does. */
  get cost(): number {
    const { metricPorts, cost } = this.plan;
    if (metricPorts.length === 0) return cost;
    return Math.max(...metricPorts.map((port) => this.owner.context.ports[port].metric));
  }

  /** Comes up or goes down, with its line. True if it did. */
  followLine(): boolean {
    const { context } = this.owner;
    const { own, ports, passive, broadcast, sender } = this.plan;
    // On a segment the switch keeps the line up, whoever else leaves.
    const up =
      own && ports.length !== 1
        ? context.table.isUp(own)
        : this.neighbors.some(({ lineUp }) => lineUp);
    if (up === this.up) return false;
    this.stop();
    if (!up) return true;
    if (passive) this.state = 'Passive';
    else if (!broadcast) this.state = 'Point-to-point';
    else if (sender.priority === 0) this.state = 'DROther';
    else {
      this.state = 'Waiting';
      this.waitTimer = context.after(context.settingsOn(ports[0]).deadInterval, 'wait', ports[0]);
    }
    return true;
  }

  stop(): void {
    this.waitTimer?.cancel();
    this.state = 'Down';
    this.designated = this.backup = NOBODY;
  }

  /** Section 10.4. On a broadcast link, only the designated router and its backup have adjacencies. */
  wantsAdjacency(neighbor: Hello | undefined): boolean {
    if (!this.plan.broadcast || this.state === 'DR' || this.state === 'Backup') return true;
    const address = neighbor?.sender.address?.address;
    return address === this.designated || address === this.backup;
  }

  /** The events NeighborChange and BackupSeen. */
  neighborChanged(): void {
    if (!this.plan.broadcast || !this.up) return;
    const settled = ({ address, designated, backup }: Candidate): boolean =>
      backup === address || (designated === address && backup === NOBODY);
    if (this.state !== 'Waiting' || this.candidates().some(settled)) this.holdElection();
  }

  holdElection(): void {
    const { designated, backup, state } = this;
    const own = candidateOf({ sender: this.plan.sender, designated, backup });
    this.waitTimer?.cancel();
    Object.assign(this, elect(own, this.candidates()));
    if (this.designated === own.address) this.state = 'DR';
    else this.state = this.backup === own.address ? 'Backup' : 'DROther';
    if (this.designated === designated && this.backup === backup && this.state === state) return;
    for (const neighbor of this.neighbors) neighbor.sendHello();
    for (const neighbor of this.neighbors) neighbor.review();
    this.owner.interfaceChanged(this, state === 'DR');
  }

  private candidates(): Candidate[] {
    return this.neighbors.flatMap(({ twoWay, hello }) =>
      twoWay && hello ? candidateOf(hello) : [],
    );
  }
}

function candidateOf(hello: Pick<Hello, 'sender' | 'designated' | 'backup'>): Candidate {
  const { sender, designated, backup } = hello;
  const { routerId, priority, address } = sender;
  return { routerId, priority, address: address?.address ?? NOBODY, designated, backup };
}
