// A network whose configurations are being rewritten in one step. Its addresses stay as they are.
import { reverseOf } from '../../../src-main/graph/direction.ts';
import { AddressPlan, type RouterInterface } from '../../../src-main/model/address-plan.ts';
import { formatAddress, parseAddress } from '../../../src-main/model/address.ts';
import type { BgpConfig } from '../../../src-main/model/config/bgp.ts';
import { isBranch } from '../../../src-main/model/config/fields.ts';
import type { PolicyConfig } from '../../../src-main/model/config/policy.ts';
import type { WrittenConfig } from '../../../src-main/model/router-config.ts';
import { withNeededVersion } from '../../../src-main/model/scenario-version.ts';
import type { Scenario, ScenarioNode } from '../../../src-main/model/scenario.ts';
import { allConfigs, entryOf, unlessEmpty, type InterfaceEntry } from '../edits/configs.ts';
import { withoutAbandonedPolicy, type PolicyKind } from '../edits/policies.ts';
import { freeName, patched, revise } from '../edits/records.ts';
import { isSame } from '../edits/same.ts';
import { valueIn } from '../edits/tree.ts';

export type Role = NonNullable<ScenarioNode['role']>;
export type Neighbor = NonNullable<BgpConfig['neighbors']>[string];

/** One end of a BGP session. `peer` is the router that has the address, if one does. */
export interface SessionEnd {
  address: string;
  neighbor: Neighbor;
  peer: number | undefined;
}

/** The first of the numbers that RFC 5398 sets aside for examples is 64496. */
const DEFAULT_AS = 64500;

export function mostCommon<T>(values: readonly T[]): T | undefined {
  const groups = [...Map.groupBy(values, (value) => value)];
  return groups.sort(([, a], [, b]) => b.length - a.length).at(0)?.[0];
}

function withoutBlanks(part: unknown): unknown {
  if (!isBranch(part)) return part;
  const entries = Object.entries(part).map(([key, value]) => [key, withoutBlanks(value)]);
  return unlessEmpty(Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
}

export class Design {
  readonly scenario: Scenario;
  /** The AS that most routers with no role are in. */
  readonly ownAs: number;

  private cachedPlan: AddressPlan | undefined;
  private readonly changed = new Map<number, WrittenConfig>();

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    const numbers = scenario.nodes.flatMap(({ role, config }) => (!role && config?.bgp?.as) || []);
    this.ownAs = mostCommon(numbers) ?? this.freeAs(DEFAULT_AS);
  }

  get plan(): AddressPlan {
    return (this.cachedPlan ??= new AddressPlan(this.scenario));
  }

  get routers(): number[] {
    return [...this.scenario.nodes.keys()];
  }

  get ours(): number[] {
    return this.routers.filter((node) => this.isOurs(node));
  }

  isOurs(node: number): boolean {
    return !this.roleOf(node) && (this.read(node).bgp?.as ?? this.ownAs) === this.ownAs;
  }

  /** Whether two routers are of one network. */
  together(a: number, b: number): boolean {
    const [first, second] = [a, b].map((node) => this.read(node).bgp?.as);
    if (first !== undefined && second !== undefined) return first === second;
    return this.isOurs(a) && this.isOurs(b);
  }

  roleOf(node: number): Role | undefined {
    return this.scenario.nodes[node].role;
  }

  freeAs(from: number): number {
    const taken = new Set(this.routers.map((node) => this.read(node).bgp?.as));
    let number = from;
    while (taken.has(number) || number === this.ownAs) number++;
    return number;
  }

  read(node: number): Readonly<WrittenConfig> {
    return this.changed.get(node) ?? this.scenario.nodes[node].config ?? {};
  }

  /** The router's configuration, to be changed in place. */
  write(node: number): WrittenConfig {
    const config = this.changed.get(node) ?? structuredClone(this.read(node));
    this.changed.set(node, config);
    return config;
  }

  readInterface({ node, name }: RouterInterface): Readonly<InterfaceEntry> {
    return entryOf(this.read(node), name) ?? {};
  }

  writeInterface({ node, name }: RouterInterface): InterfaceEntry {
    const config = this.write(node);
    return entryOf(config, name) ?? ((config.interfaces ??= {})[name] = {});
  }

  /** Each link of a router: its own end, and the far one. */
  linksOf(node: number): [RouterInterface, RouterInterface][] {
    const { byNode, linkEnds } = this.plan;
    return byNode[node]
      .flatMap(({ dirs }) => dirs)
      .map((dir) => [linkEnds[dir], linkEnds[reverseOf(dir)]]);
  }

  /** Those that stay within its own network. */
  innerLinksOf(node: number): [RouterInterface, RouterInterface][] {
    return this.linksOf(node).filter(([, far]) => this.together(node, far.node));
  }

  sessionsOf(node: number): SessionEnd[] {
    return Object.entries(this.read(node).bgp?.neighbors ?? {}).map(([address, neighbor]) => {
      const holder = this.plan.holderOf(parseAddress(address) ?? NaN);
      const isHeld = holder && formatAddress(holder.address.address) === address;
      return { address, neighbor, peer: isHeld ? holder.node : undefined };
    });
  }

  /** The router's BGP, which starts in our AS if it has none. */
  writeBgp(node: number): BgpConfig {
    return (this.write(node).bgp ??= { as: this.ownAs });
  }

  removeSession(node: number, address: string): void {
    delete this.write(node).bgp?.neighbors?.[address];
  }

  /** Gives a router a list or a route map, and returns its name: `wanted`, unless another has that. */
  define<Kind extends PolicyKind>(
    node: number,
    kind: Kind,
    wanted: string,
    entries: NonNullable<PolicyConfig[Kind]>[string],
  ): string {
    const table: Record<string, unknown> = ((this.write(node).policy ??= {})[kind] ??= {});
    const has = (name: string): boolean => !isSame(valueIn(table, [name]) ?? entries, entries);
    const name = freeName(wanted, { has });
    table[name] = entries;
    return name;
  }

  done(): Scenario {
    const inCommits = new Set(allConfigs({ ...this.scenario, nodes: [] }).map(({ node }) => node));
    const nodes = revise(this.scenario.nodes, (each, node) => {
      if (!this.changed.has(node)) return each;
      const tidied = this.tidied(node);
      // A scheduled change may have a use for a policy that nothing else has.
      const config = inCommits.has(each.id)
        ? tidied
        : withoutAbandonedPolicy(each.config ?? {}, tidied);
      return isSame(config, each.config ?? {})
        ? each
        : patched(each, { config: unlessEmpty(config) });
    });
    return withNeededVersion({ ...this.scenario, nodes });
  }

  /** An entry that is empty still gives a loopback its name, and its place before any other. */
  private tidied(node: number): WrittenConfig {
    const { interfaces: written = {}, ...rest } = this.read(node);
    const had = this.scenario.nodes[node].config;
    const interfaces = Object.entries(written).flatMap(([name, entry]) => {
      const namesLoopback = entryOf(had, name) && this.plan.named(node, name)?.kind === 'loopback';
      const kept = withoutBlanks(entry) ?? (namesLoopback && {});
      return kept ? [[name, kept]] : [];
    });
    return {
      ...(interfaces.length > 0 && { interfaces: Object.fromEntries(interfaces) }),
      ...(withoutBlanks(rest) as WrittenConfig | undefined),
    };
  }
}

/** The scenario after `change` has been made to its design. */
export function redesigned(scenario: Scenario, change: (design: Design) => void): Scenario {
  const design = new Design(scenario);
  change(design);
  return design.done();
}
