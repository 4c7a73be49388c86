// The one door through which data becomes a `Scenario`.
import { InputError, quote, suggestion } from './errors.ts';
import { eventSchema, type NetworkEvent } from './events.ts';
import {
  checkCount,
  demandIds,
  SCENARIO_VERSION,
  scenarioSchema,
  type Scenario,
} from './scenario.ts';
import { checkSchema, checkVersion, FieldError, type Path } from './schema-check.ts';

const MAX_FLAP_CYCLES = 10_000;

/** Checks the shape and every reference, and returns the scenario in plain numbers. */
export function parseScenario(data: unknown): Scenario {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw new InputError('', 'a scenario is an object with version, name, nodes and links.');
  }
  checkVersion(data, 'scenario', SCENARIO_VERSION);
  for (const list of ['nodes', 'links', 'demands', 'events'] as const) {
    const entries: unknown = Reflect.get(data, list);
    if (Array.isArray(entries)) checkCount(list, entries.length);
  }
  const scenario = checkSchema(scenarioSchema, data);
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
  private readonly nodes: Set<string>;
  private readonly links: Map<string, Scenario['links'][number]>;
  private readonly groups: Set<string>;
  private demands: Set<string> | undefined;

  constructor(scenario: Scenario, root: unknown) {
    this.scenario = scenario;
    this.root = root;
    this.nodes = new Set(scenario.nodes.map((node) => node.id));
    this.links = new Map(scenario.links.map((link) => [link.id, link]));
    this.groups = new Set(scenario.links.flatMap((link) => link.riskGroups ?? []));
  }

  checkNetwork(): void {
    for (const list of ['nodes', 'links', 'demands'] as const) this.checkUnique(list);
    this.scenario.nodes.forEach((node, index) => {
      for (const [a, b] of [['x', 'y'] as const, ['lat', 'lon'] as const]) {
        if ((node[a] === undefined) !== (node[b] === undefined)) {
          this.fail(['nodes', index], `give both ${a} and ${b}, or neither.`);
        }
      }
    });
    for (const list of ['links', 'demands'] as const) {
      this.scenario[list].forEach(({ from, to }, index) => {
        this.need('router', this.nodes, from, [list, index, 'from']);
        this.need('router', this.nodes, to, [list, index, 'to']);
        if (from === to) this.fail([list, index], `both ends are the router ${quote(from)}.`);
      });
    }
  }

  checkEvent(event: NetworkEvent, path: Path): void {
    if ('link' in event) this.need('link', this.links, event.link, [...path, 'link']);
    if ('node' in event) this.need('router', this.nodes, event.node, [...path, 'node']);
    if ('group' in event) this.need('risk group', this.groups, event.group, [...path, 'group']);
    if ('from' in event) this.need('router', this.nodes, event.from, [...path, 'from']);
    if ('to' in event) this.need('router', this.nodes, event.to, [...path, 'to']);
    if ('demand' in event && event.demand !== undefined) {
      this.demands ??= new Set(demandIds(this.scenario.demands));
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
    if (event.type === 'link-flap') {
      if (event.until <= event.at) this.fail([...path, 'until'], `must be later than ${event.at}.`);
      if ((event.until - event.at) / event.period > MAX_FLAP_CYCLES) {
        this.fail([...path, 'period'], `a link may flap at most ${MAX_FLAP_CYCLES} times.`);
      }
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
