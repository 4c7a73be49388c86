import { AddressPlan } from '../model/address-plan.ts';
import { destinationOf, type Destination } from '../model/destinations.ts';
import {
  demandIds,
  distinctNames,
  type Scenario,
  type ScenarioDemand,
  type ScenarioLink,
} from '../model/scenario.ts';
import { routerDemands, sitesOf, type SharedDemand } from '../model/sites.ts';
import { Domains } from './domains.ts';
import { bothDirs, forwardDir, linkOf, reverseOf, type Dir } from './direction.ts';

/**
 * A scenario's fixed structure, by index. Nodes, links and demands keep their order in the
 * scenario, and each link has two directions: see `Dir`. What events change is in `NetworkState`.
 */
export class Network {
  readonly scenario: Scenario;
  readonly nodeCount: number;
  readonly linkCount: number;
  readonly dirCount: number;
  readonly demandCount: number;

  /** The node that a direction leaves, and the one that it enters. */
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** Node `n` sends on `outDirs[outStart[n]]` up to, but not including, `outDirs[outStart[n + 1]]`. */
  readonly outStart: Int32Array;
  readonly outDirs: Int32Array;
  /** A direction's place among those of its tail: the router's port number. */
  readonly portOf: Int32Array;

  readonly delaySeconds: Float64Array;
  /** What one bit/s adds to a direction's cost by propagation; zero unless the objective is delay. */
  readonly propagationCost: Float64Array;

  /** The scenario's, with one that starts or ends at a site in parts: see `RouterDemands`. */
  readonly demands: readonly ScenarioDemand[];
  readonly sharedDemands: readonly SharedDemand[];
  readonly demandFrom: Int32Array;
  /** For a demand to an address: the router that has it. */
  readonly demandTo: Int32Array;
  /** By demand, for those that name an address and not a router. */
  readonly addressedTo: ReadonlyMap<number, Destination>;

  readonly nodeIndex: ReadonlyMap<string, number>;
  readonly linkIndex: ReadonlyMap<string, number>;
  /** The links of each risk group. */
  readonly riskGroups: ReadonlyMap<string, readonly number[]>;

  private cachedDemandIds: string[] | undefined;
  private cachedDemandIndex: Map<string, number> | undefined;
  private cachedAddresses: AddressPlan | undefined;
  private cachedDomains: Domains | undefined;
  private cachedNames: string[] | undefined;

  constructor(scenario: Scenario) {
    const { nodes, links } = scenario;
    this.scenario = scenario;
    const { demands, shared } = routerDemands(scenario, this);
    this.demands = demands;
    this.sharedDemands = shared;
    this.nodeCount = nodes.length;
    this.linkCount = links.length;
    this.dirCount = 2 * links.length;
    this.demandCount = demands.length;
    this.nodeIndex = new Map(nodes.map((node, index) => [node.id, index]));
    this.linkIndex = new Map(links.map((link, index) => [link.id, index]));

    this.tail = Int32Array.from(
      links.flatMap((link) => [this.node(link.from), this.node(link.to)]),
    );
    this.head = this.tail.map((_, dir) => this.tail[reverseOf(dir)]);
    this.outStart = new Int32Array(this.nodeCount + 1);
    this.portOf = this.tail.map((node) => this.outStart[node + 1]++);
    for (let node = 0; node < this.nodeCount; node++)
      this.outStart[node + 1] += this.outStart[node];
    this.outDirs = new Int32Array(this.dirCount);
    this.tail.forEach((node, dir) => (this.outDirs[this.outStart[node] + this.portOf[dir]] = dir));

    this.delaySeconds = perDirection(links, 'delay');
    this.propagationCost = this.delaySeconds.map((delay) =>
      scenario.objective === 'delay' ? delay / scenario.packetSize : 0,
    );

    this.demandFrom = Int32Array.from(demands, (demand) => this.node(demand.from));
    const addressedTo = (this.addressedTo = new Map<number, Destination>());
    this.demandTo = Int32Array.from(demands, ({ to }, demand) => {
      const router = this.nodeIndex.get(to);
      if (router !== undefined) return router;
      const destination = destinationOf(this.addresses, to);
      addressedTo.set(demand, destination);
      return destination.owner;
    });

    const groups = new Map<string, number[]>();
    links.forEach((link, index) => {
      for (const group of new Set(link.riskGroups)) {
        groups.set(group, [...(groups.get(group) ?? []), index]);
      }
    });
    this.riskGroups = groups;
  }

  get demandIds(): readonly string[] {
    return (this.cachedDemandIds ??= demandIds(this.demands));
  }

  get addresses(): AddressPlan {
    return (this.cachedAddresses ??= new AddressPlan(this.scenario));
  }

  get domains(): Domains {
    return (this.cachedDomains ??= new Domains(this.scenario, this.addresses));
  }

  node(id: string): number {
    return indexIn(this.nodeIndex, id);
  }

  link(id: string): number {
    return indexIn(this.linkIndex, id);
  }

  demand(id: string): number {
    this.cachedDemandIndex ??= new Map(this.demandIds.map((each, index) => [each, index]));
    return indexIn(this.cachedDemandIndex, id);
  }

  /** The router with this id, or those of the site with this name. */
  routersAt(name: string): number[] {
    const ids = this.nodeIndex.has(name) ? [name] : (sitesOf(this.scenario).get(name) ?? [name]);
    return ids.map((id) => this.node(id));
  }

  /** The directions on which a node sends, in port order. */
  dirsFrom(node: number): Int32Array {
    return this.outDirs.subarray(this.outStart[node], this.outStart[node + 1]);
  }

  /** Both directions of a link, or the one on which the router `from` sends. */
  dirsOf({ link, from }: { link: string; from?: string }): number[] {
    return bothDirs(this.link(link)).filter(
      (dir) => from === undefined || this.tail[dir] === this.node(from),
    );
  }

  /** With the router's id added where several have its name. */
  nodeName(node: number): string {
    return (this.cachedNames ??= distinctNames(this.scenario.nodes))[node];
  }

  /** "Denver–Kansas City", with the link's id added where parallel links would share a name. */
  linkName(link: number): string {
    return `${this.nodeName(this.tail[forwardDir(link)])}–${this.farEndName(forwardDir(link))}`;
  }

  /** The router that a direction leads to, with the link's id if several links lead there. */
  farEndName(dir: Dir): string {
    const to = this.head[dir];
    const twins = this.dirsFrom(this.tail[dir]).filter((each) => this.head[each] === to).length;
    return this.nodeName(to) + (twins > 1 ? ` (${this.scenario.links[linkOf(dir)].id})` : '');
  }

  /** "Denver → Kansas City". */
  directionName(dir: Dir): string {
    return `${this.nodeName(this.tail[dir])} → ${this.farEndName(dir)}`;
  }

  demandName(demand: number): string {
    const to = this.addressedTo.has(demand)
      ? this.demands[demand].to
      : this.nodeName(this.demandTo[demand]);
    return `${this.nodeName(this.demandFrom[demand])} → ${to}`;
  }
}

function indexIn(index: ReadonlyMap<string, number>, id: string): number {
  const found = index.get(id);
  if (found === undefined) throw new Error(`The network has no element "${id}".`);
  return found;
}

/** One value for each direction, taking `reverse` into account. */
export function perDirection(
  links: readonly ScenarioLink[],
  field: 'capacity' | 'delay' | 'metric',
): Float64Array {
  return Float64Array.from(
    links.flatMap((link) => [link[field], link.reverse?.[field] ?? link[field]]),
  );
}
