import { linkOf, type Dir } from '../../graph/direction.ts';
import type { Network } from '../../graph/network.ts';
import { formatTime } from '../../model/units.ts';
import { capitalized } from '../../wording/phrases.ts';

/** Puts a protocol's numbers into an operator's terms. */
export class Wording {
  /** What the source paper calls one exchange of reports: a round, or a cycle. */
  readonly round: string;

  private readonly network: Network;

  constructor(network: Network, round: string) {
    this.network = network;
    this.round = round;
  }

  get Round(): string {
    return capitalized(this.round);
  }

  name(node: number): string {
    return this.network.nodeName(node);
  }

  /** The neighbour on a direction, with the link's id where parallel links lead to it. */
  neighbor(dir: Dir): string {
    const { head, tail, scenario } = this.network;
    const twins = this.network.dirsFrom(tail[dir]).filter((each) => head[each] === head[dir]);
    return this.name(head[dir]) + (twins.length > 1 ? ` (${scenario.links[linkOf(dir)].id})` : '');
  }

  /** The cost counts packets, so its slope per packet/s is a time. */
  seconds(marginal: number): number {
    return marginal * this.network.scenario.packetSize;
  }

  delay(marginal: number): string {
    return formatTime(this.seconds(marginal));
  }

  detached(node: number, destinations: readonly number[]): string {
    const to =
      destinations.length === 1
        ? this.name(destinations[0])
        : `${destinations.length} destinations`;
    return `${this.name(node)} has no safe next hop to ${to}, and waits for a repair ${this.round}.`;
  }
}
