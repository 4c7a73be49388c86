// The papers' protocols have no hellos. They count on a link layer that loses no message while a link
// is up, and tells both ends of every outage. Where loss of signal alone does not give that, this does.
import { bothDirs, linkOf, reverseOf, type Dir } from '../graph/direction.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { PortState } from './protocol-host.ts';

export interface LinkLayerListener {
  /** One of `LinkLayer.ports` has gone down or come up. */
  linkLayerChanged(port: PortState): void;
}

export class LinkLayer {
  /** By direction: the ports as those protocols see them. */
  readonly ports: readonly PortState[];

  private readonly state: NetworkState;
  private readonly physical: readonly PortState[];
  private readonly listener: LinkLayerListener;
  /** The directions whose BFD session has failed. */
  private readonly failed = new Set<Dir>();
  /** By link: 1 while it can carry messages, and 1 from a loss until both ends have started afresh. */
  private readonly carrying: Uint8Array;
  private readonly broken: Uint8Array;

  constructor(state: NetworkState, physical: readonly PortState[], listener: LinkLayerListener) {
    this.state = state;
    this.physical = physical;
    this.listener = listener;
    this.carrying = state.downCauses.map((causes) => Number(causes === 0));
    this.broken = this.carrying.map((carrying) => 1 - carrying);
    this.ports = physical.map((port) => ({ ...port, up: state.linkUp(linkOf(port.dir)) }));
  }

  passes(dir: Dir): boolean {
    return this.broken[linkOf(dir)] === 0;
  }

  linkChanged(link: number, up: boolean): void {
    this.carrying[link] = Number(up);
    this.review(link);
  }

  bfdChanged(dir: Dir, up: boolean): void {
    if (up) this.failed.delete(dir);
    else this.failed.add(dir);
    this.review(linkOf(dir));
  }

  /** The router that sends on it has gone down, and forgets its BFD session. */
  forget(dir: Dir): void {
    this.failed.delete(dir);
    this.ports[dir].up = false;
    this.broken[linkOf(dir)] = 1;
  }

  configChanged(): void {
    for (const dir of this.failed) this.review(linkOf(dir));
  }

  /** An end goes down by itself. The two come up together, and each has gone down first. */
  review(link: number): void {
    const ends = bothDirs(link);
    const carrying = this.carrying[link] === 1;
    for (const dir of ends) {
      // A session whose far end no longer runs BFD would hold a working link down for ever.
      if (carrying && !this.runsBfd(reverseOf(dir))) this.failed.delete(dir);
    }
    const lost = ends.filter((dir) => !this.physical[dir].up || this.failed.has(dir));
    if (lost.length > 0 || !carrying) {
      this.broken[link] = 1;
      this.set(lost, false);
    } else if (this.broken[link]) {
      this.set(ends, false);
      this.broken[link] = 0;
      this.set(ends, true);
    }
  }

  private set(dirs: readonly Dir[], up: boolean): void {
    const changed = dirs.map((dir) => this.ports[dir]).filter((port) => port.up !== up);
    for (const port of changed) port.up = up;
    for (const port of changed) this.listener.linkLayerChanged(port);
  }

  private runsBfd(dir: Dir): boolean {
    const { node, name } = this.state.network.addresses.linkEnds[dir];
    return this.state.config.of(node).interfaces[name].bfd?.enabled === true;
  }
}
