// The balanced routing protocol (Cobb and Gouda, sections 4 to 7).
import type { Section } from '../../router/labelled.ts';
import { formatPercent } from '../../model/units.ts';
import { UNREACHABLE } from '../distance-vector/distance.ts';
import { distancesSection, neighborsSection, neighborsText } from '../distance-vector/inspect.ts';
import type { Update } from '../distance-vector/messages.ts';
import type { VectorTimer } from '../distance-vector/timers.ts';
import { VectorRouter } from '../distance-vector/vector-router.ts';
import { CongestionMeter } from './congestion.ts';
import type { BalancedSettings } from './settings.ts';

/** What a neighbour is for one destination: the paper's two bits, for prn and sbn. */
export const Relation = { neither: 0, parent: 1, sibling: 2 } as const;

export class BalancedRouter extends VectorRouter<BalancedSettings> {
  private readonly portCount = this.context.ports.length;
  /** By port, then destination. */
  readonly relation = this.context.ports.map(() => new Uint8Array(this.context.nodeCount));
  /** cgn, by port. */
  readonly congestedNeighbors = new Uint8Array(this.portCount);

  private readonly meter = new CongestionMeter(this.context);
  /** The choices of a packet whose count is zero, and of one whose count is not. */
  private readonly straight = new Float64Array(this.portCount);
  private readonly detour = {
    weights: new Float64Array(this.portCount),
    spends: new Uint8Array(this.portCount),
  };

  protected override get congestion(): boolean | undefined {
    return this.settings.congestionAware ? this.meter.congested : undefined;
  }

  override start(): void {
    super.start();
    this.meter.followSettings();
  }

  override receive(port: number, update: Update): void {
    const congested = Number(this.settings.congestionAware && update.congested === true);
    const changed = congested !== this.congestedNeighbors[port];
    this.congestedNeighbors[port] = congested;
    super.receive(port, update);
    if (changed) this.reconsiderAll();
  }

  override timerFired(kind: VectorTimer | 'sample'): void {
    if (kind !== 'sample') return super.timerFired(kind);
    if (this.meter.sample()) this.trigger();
    this.meter.scheduleSample();
  }

  override portDown(port: number): void {
    this.congestedNeighbors[port] = 0;
    super.portDown(port);
  }

  override parameterChanged(key: string): void {
    if (!this.settings.congestionAware) this.congestedNeighbors.fill(0);
    if (this.meter.followSettings()) this.trigger();
    super.parameterChanged(key);
  }

  isParent(port: number, destination: number): boolean {
    return this.relation[port][destination] === Relation.parent;
  }

  inspect(): Section[] {
    const those = (relation: number) => (destination: number) =>
      neighborsText(this, (port) => this.relation[port][destination] === relation);
    const distances = distancesSection(this, [
      {
        label: 'Parents',
        hint: 'Neighbours that are one hop nearer.',
        cell: those(Relation.parent),
      },
      {
        label: 'Siblings',
        hint: 'Neighbours that are just as far. A packet may go to one k times.',
        cell: those(Relation.sibling),
      },
    ]);
    if (!this.settings.congestionAware) return [neighborsSection(this), distances];
    const congested = {
      label: 'Congested',
      hint: 'A congested neighbour is used only if all the other choices are congested too.',
      cell: (port: number) => (this.congestedNeighbors[port] ? 'yes' : 'no'),
    };
    const facts = [
      {
        label: 'Busiest link',
        hint: 'A moving average of the utilization of the fullest outgoing link.',
        value: formatPercent(this.meter.utilization),
      },
      { label: 'Congested', value: this.meter.congested ? 'yes' : 'no' },
    ];
    return [neighborsSection(this, [congested]), { title: 'Congestion', facts }, distances];
  }

  /** UPDTBL's two sets, and from them RTMSG's choices. */
  protected chooseNextHops(destination: number): boolean {
    const { straight, detour } = this;
    let newParents = false;
    for (let port = 0; port < this.portCount; port++) {
      const relation = this.relationOf(port, destination);
      newParents ||= this.isParent(port, destination) !== (relation === Relation.parent);
      this.relation[port][destination] = relation;
      straight[port] = Number(relation === Relation.parent);
      detour.weights[port] = Number(relation !== Relation.neither);
      detour.spends[port] = Number(relation === Relation.sibling);
    }
    if (this.settings.congestionAware) {
      this.avoidCongestion(straight);
      this.avoidCongestion(detour.weights);
    }
    this.context.setRoute(destination, straight, detour);
    return newParents;
  }

  private relationOf(port: number, destination: number): number {
    const distance = this.distance[destination];
    if (distance === UNREACHABLE) return Relation.neither;
    if (this.through(port, destination) === distance) return Relation.parent;
    const level = this.heard[port][destination] === distance && !this.drained(port);
    return level ? Relation.sibling : Relation.neither;
  }

  /** Section 7: leaves out the congested choices, unless that would leave none. */
  private avoidCongestion(choices: Float64Array): void {
    const congested = this.congestedNeighbors;
    if (!choices.some((chosen, port) => chosen && !congested[port])) return;
    congested.forEach((is, port) => (choices[port] *= 1 - is));
  }
}
