// The one door through which data becomes a `Scenario`.
import { AddressPlan } from './address-plan.ts';
import { addressFault, prefixFault } from './address.ts';
import {
  destinationOf,
  gatewayOf,
  interfaceNamed,
  isAddressOrPrefix,
  linkInterface,
} from './destinations.ts';
import { InputError, quote, suggestion } from './errors.ts';
import { eventSchema, type Configure, type NetworkEvent } from './events.ts';
import { checkRouting } from './config/check.ts';
import { ROUTING_SECTIONS, type ConfigPatch, type WrittenConfig } from './router-config.ts';
import { firstUseOfVersion2 } from './scenario-version.ts';
import {
  checkCount,
  demandIds,
  NEWEST_SCENARIO_VERSION,
  scenarioSchema,
  type Scenario,
  type ScenarioDemand,
} from './scenario.ts';
import { routerDemands, sitesOf } from './sites.ts';
import { checkSchema, checkVersion, FieldError, type Path } from './schema-check.ts';

const MAX_FLAP_CYCLES = 10_000;
const ON_ANY_INTERFACE = ['address', 'secondary', 'description', 'shutdown', 'ospf', 'isis'];
const LIKE_AN_ADDRESS = /^\d+\.\d+\.\d+[\d./]*$|^[\da-f:]*::[\da-f:/]*$/i;

/** Checks the shape and every reference, and returns the scenario in plain numbers. */
export function parseScenario(data: unknown): Scenario {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw new InputError('', 'a scenario is an object with version, name, nodes and links.');
  }
  checkVersion(data, 'scenario', NEWEST_SCENARIO_VERSION);
  for (const list of ['nodes', 'links', 'demands', 'events'] as const) {
    const entries: unknown = Reflect.get(data, list);
    if (Array.isArray(entries)) checkCount(list, entries.length);
  }
  const scenario = checkSchema(scenarioSchema, data);
  const tooNew = scenario.version === 1 && firstUseOfVersion2(scenario);
  if (tooNew)
    throw new FieldError(
      scenario,
      tooNew,
      'this needs "version": 2, and the scenario has version 1.',
    );
  const references = new References(scenario, scenario);
  references.checkNetwork();
  scenario.events.forEach((event, index) => references.checkEvent(event, ['events', index]));
  return scenario;
}

/** Checks one event against a scenario that is already known to be sound. */
export function parseEvent(scenario: Scenario, data: unknown): NetworkEvent {
  const event = checkSchema(eventSchema, data);
  new References(scenario, event).checkEvent(event, []);
  return event;
}

/** Checks that ids are unique, and that whatever is named exists. */
class References {
  private readonly scenario: Scenario;
  private readonly root: unknown;
  private readonly nodes: Map<string, number>;
  private readonly links: Map<string, Scenario['links'][number]>;
  private readonly groups: Set<string>;
  private readonly sites: Map<string, string[]>;
  /** Each demand's id, and the router at which it starts. */
  private origins: Map<string, string> | undefined;
  private plan: AddressPlan | undefined;

  constructor(scenario: Scenario, root: unknown) {
    this.scenario = scenario;
    this.root = root;
    this.nodes = new Map(scenario.nodes.map(({ id }, index) => [id, index]));
    this.links = new Map(scenario.links.map((link) => [link.id, link]));
    this.groups = new Set(scenario.links.flatMap((link) => link.riskGroups ?? []));
    this.sites = sitesOf(scenario);
  }

  private get demands(): Map<string, string> {
    const originsOf = (demands: readonly ScenarioDemand[]): [string, string][] =>
      demandIds(demands).map((id, at) => [id, demands[at].from]);
    if (this.origins) return this.origins;
    const { demands, shared } = routerDemands(this.scenario, this);
    // A site's demand starts at no one router, though each of its parts does.
    return (this.origins = new Map([
      ...originsOf(demands),
      ...shared.map(({ id }): [string, string] => [id, '']),
    ]));
  }

  get addresses(): AddressPlan {
    return (this.plan ??= new AddressPlan(this.scenario));
  }

  checkNetwork(): void {
    for (const list of ['nodes', 'links', 'demands'] as const) this.checkUnique(list);
    this.scenario.nodes.forEach((node, index) => {
      if (node.site !== undefined && (this.nodes.has(node.site) || isAddressOrPrefix(node.site))) {
        const reason = `${quote(node.site)} is a router's id or an address, so a site cannot have that name.`;
        this.fail(['nodes', index, 'site'], reason);
      }
      for (const [a, b] of [['x', 'y'] as const, ['lat', 'lon'] as const]) {
        if ((node[a] === undefined) !== (node[b] === undefined)) {
          this.fail(['nodes', index], `give both ${a} and ${b}, or neither.`);
        }
      }
    });
    const { version, nodes, links, demands } = this.scenario;
    links.forEach(({ buffer, bufferTime }, index) => {
      this.checkEnds('links', index);
      if (buffer && bufferTime) this.fail(['links', index], 'give buffer or bufferTime, not both.');
    });
    if (version > 1) {
      nodes.forEach(({ config = {} }, node) => {
        const within = ['nodes', node, 'config'];
        this.checkConfig(node, config, within);
        checkRouting(this.addresses, node, config, (path, reason) =>
          this.fail([...within, ...path], reason),
        );
      });
    }
    demands.forEach((_, index) => this.checkEnds('demands', index));
    const routersAt = (name: string): number => this.sites.get(name)?.length ?? 1;
    checkCount(
      'demands',
      demands.reduce((sum, { from, to }) => sum + routersAt(from) * routersAt(to), 0),
    );
  }

  checkEvent(event: NetworkEvent, path: Path): void {
    if ('link' in event) this.need('link', this.links, event.link, [...path, 'link']);
    if ('node' in event) this.need('router', this.nodes, event.node, [...path, 'node']);
    if ('group' in event) this.need('risk group', this.groups, event.group, [...path, 'group']);
    const atSites = event.type.startsWith('demand-');
    if ('from' in event) this.needEnd(event.from, atSites, [...path, 'from']);
    if ('to' in event) this.needEnd(event.to, atSites, [...path, 'to']);
    if ('demand' in event && event.demand !== undefined) {
      this.need('demand', this.demands, event.demand, [...path, 'demand']);
      if (event.from !== undefined || event.to !== undefined) {
        this.fail(path, 'give either demand, or from and to, but not both.');
      }
    }
    if ('link' in event && 'from' in event && event.from !== undefined) {
      const link = this.links.get(event.link);
      if (link?.from !== event.from && link?.to !== event.from) {
        this.fail([...path, 'from'], `${quote(event.from)} is not an end of ${quote(event.link)}.`);
      }
    }
    if ('member' in event) {
      const members = this.links.get(event.link)?.bundle?.members;
      if (!members) this.fail([...path, 'link'], `${quote(event.link)} is not a bundle.`);
      if (event.member > members) {
        this.fail([...path, 'member'], `${quote(event.link)} has no member above ${members}.`);
      }
    }
    if (event.type === 'configure') this.checkCommit(event, path);
    if (event.type === 'link-flap') {
      if (event.until <= event.at) this.fail([...path, 'until'], `must be later than ${event.at}.`);
      if ((event.until - event.at) / event.period > MAX_FLAP_CYCLES) {
        this.fail([...path, 'period'], `a link may flap at most ${MAX_FLAP_CYCLES} times.`);
      }
    }
  }

  private checkEnds(list: 'links' | 'demands', index: number): void {
    const { from, to } = this.scenario[list][index];
    this.needEnd(from, list === 'demands', [list, index, 'from']);
    const origins = this.sites.get(from) ?? [from];
    if (list === 'demands' && !this.nodes.has(to) && isAddressOrPrefix(to)) {
      const { owner, behindStatic } = this.at([list, index, 'to'], () =>
        destinationOf(this.addresses, to),
      );
      if (behindStatic || origins.some((each) => this.nodes.get(each) !== owner)) return;
      this.fail(
        [list, index],
        `${to} is on the router ${quote(origins[0])}, where the demand starts.`,
      );
    }
    if (
      list === 'demands' &&
      !this.nodes.has(to) &&
      !this.sites.has(to) &&
      LIKE_AN_ADDRESS.test(to)
    ) {
      const fault = to.includes('/') ? prefixFault(to) : addressFault(to);
      this.fail([list, index, 'to'], `unknown router ${quote(to)}. As an address: ${fault}.`);
    }
    this.needEnd(to, list === 'demands', [list, index, 'to']);
    const routers = new Set([...origins, ...(this.sites.get(to) ?? [to])]);
    if (routers.size === 1)
      this.fail([list, index], `both ends are the router ${quote(origins[0])}.`);
    if (from === to) this.fail([list, index], `both ends are the site ${quote(from)}.`);
  }

  private needEnd(name: string | undefined, orSite: boolean, path: Path): void {
    if (!orSite || this.sites.size === 0) return this.need('router', this.nodes, name, path);
    if (name === undefined || this.nodes.has(name) || this.sites.has(name)) return;
    this.need('router or site', new Set([...this.nodes.keys(), ...this.sites.keys()]), name, path);
  }

  private checkCommit({ changes = [], settings = {}, reverses }: Configure, path: Path): void {
    if (changes.length === 0 && Object.keys(settings).length === 0 && !reverses) {
      this.fail(path, 'give changes, settings or both.');
    }
    changes.forEach(({ node, config }, index) => {
      const within = [...path, 'changes', index];
      this.need('router', this.nodes, node, [...within, 'node']);
      this.checkConfig(this.nodes.get(node) ?? 0, config, [...within, 'config']);
      const parts = [config, ...Object.values(config.interfaces ?? {})];
      const section = parts.flatMap(Object.keys).find((key) => ROUTING_SECTIONS.includes(key));
      if (section && section !== 'bfd' && !this.addresses.configured) {
        this.fail(
          [...within, 'config'],
          `no router starts with OSPF, IS-IS or BGP in its configuration, so a commit cannot change ${section}. Configure one in the scenario, or set "configured" there.`,
        );
      }
      for (const demand of Object.keys(config.policers ?? {})) {
        const place = [...within, 'config', 'policers', demand];
        this.need('demand', this.demands, demand, place);
        if (this.demands.get(demand) === node) continue;
        this.fail(place, `this demand does not start at ${quote(node)}.`);
      }
    });
  }

  private checkConfig(node: number, config: WrittenConfig | ConfigPatch, path: Path): void {
    const plan = this.addresses;
    for (const [name, given] of Object.entries(config.interfaces ?? {})) {
      this.at([...path, 'interfaces', name], () => interfaceNamed(plan, node, name));
      for (const field of Object.keys(given)) {
        if (ON_ANY_INTERFACE.includes(field)) continue;
        this.at([...path, 'interfaces', name, field], () => linkInterface(plan, node, name));
      }
    }
    for (const [prefix, hops] of Object.entries(config.staticRoutes ?? {})) {
      hops?.forEach((hop, index) =>
        this.at([...path, 'staticRoutes', prefix, index], () => gatewayOf(plan, node, hop)),
      );
    }
  }

  /** Gives a place to a fault that has none. */
  private at<T>(path: Path, check: () => T): T {
    try {
      return check();
    } catch (error) {
      if (error instanceof InputError && error.place === '') this.fail(path, error.reason);
      throw error;
    }
  }

  private checkUnique(list: 'nodes' | 'links' | 'demands'): void {
    const seen = new Map<string, number>();
    this.scenario[list].forEach(({ id }, index) => {
      if (id === undefined) return;
      if (seen.has(id)) this.fail([list, index], `${list}[${seen.get(id)}] already has this id.`);
      seen.set(id, index);
    });
  }

  private need(
    kind: string,
    known: Set<string> | Map<string, unknown>,
    name: string | undefined,
    path: Path,
  ): void {
    if (name === undefined || known.has(name)) return;
    this.fail(path, `unknown ${kind} ${quote(name)}.${suggestion(name, known.keys())}`);
  }

  private fail(path: Path, reason: string): never {
    throw new FieldError(this.root, path, reason);
  }
}
