import type { ScenarioLink } from '../model/scenario.ts';

/** Which members of each link are up. A link that is no bundle is its own one member. */
export class Bundles {
  private readonly links: readonly ScenarioLink[];
  /** By link, for those that have any: the members that are down, counted from 0. */
  private readonly down = new Map<number, Set<number>>();

  constructor(links: readonly ScenarioLink[]) {
    this.links = links;
  }

  size(link: number): number {
    return this.links[link].bundle?.members ?? 1;
  }

  isUp(link: number, member: number): boolean {
    return !this.down.get(link)?.has(member);
  }

  upCount(link: number): number {
    return this.size(link) - (this.down.get(link)?.size ?? 0);
  }

  /** The members that are up, or those that are down, in order. */
  members(link: number, up: boolean): number[] {
    return Array.from({ length: this.size(link) }, (_, member) => member).filter(
      (member) => this.isUp(link, member) === up,
    );
  }

  belowMinimum(link: number): boolean {
    return this.upCount(link) < (this.links[link].bundle?.minimum ?? 1);
  }

  set(link: number, member: number, up: boolean): void {
    const down = this.down.get(link) ?? new Set();
    if (up) down.delete(member);
    else down.add(member);
    if (down.size > 0) this.down.set(link, down);
    else this.down.delete(link);
  }
}
