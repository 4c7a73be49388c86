// A protocol's settings, in layers: an interface's over its router's, over the whole network's.
import type { Candidate, Edit, RunningConfig } from '../graph/running-config.ts';
import type { Network } from '../graph/network.ts';
import { settingAt } from '../model/config-patch.ts';
import { InputError, placed } from '../model/errors.ts';
import {
  parseParameter,
  resolveParameters,
  type ParameterSpec,
  type ParameterValues,
} from '../model/parameters.ts';
import type { InterfaceConfig, RouterConfig } from '../model/router-config.ts';
import type { ProtocolDefinition } from './protocol.ts';

type Layer = 'network' | 'router' | 'interface';
type Values = Readonly<ParameterValues>;

const TOO_FINE = {
  router: 'must be the same on every router, so set it for the whole network.',
  interface: 'cannot differ by interface. Set it for the router or for the whole network.',
};

/** Throws if a setting cannot have a value of its own in that layer. */
export function checkScope(specs: readonly ParameterSpec[], key: string, layer: Layer): void {
  const scope = specs.find((spec) => spec.key === key)?.scope;
  if (layer === 'network' || scope === layer || scope === 'interface') return;
  throw new InputError(key, TOO_FINE[scope ? 'interface' : 'router']);
}

export class ProtocolSettings {
  /** For the whole network. The object stays the same, and commits change its values. */
  readonly values: ParameterValues;
  readonly definition: ProtocolDefinition;
  /** See `Setup.configured`. */
  readonly followsConfig: boolean;

  private readonly network: Network;
  /** Only for the strategy's own protocol, which is the one that the network's settings are for. */
  private readonly atStart: Values | undefined;

  constructor(
    definition: ProtocolDefinition,
    network: Network,
    atStart?: Values,
    followsConfig = false,
  ) {
    this.followsConfig = followsConfig;
    this.definition = definition;
    this.network = network;
    this.atStart = atStart;
    this.values = { ...(atStart ?? resolveParameters(definition.parameters)) };
  }

  onRouter(config: RouterConfig, values: Values = this.values): Values {
    return this.layered(values, this.givenIn(config), 'router');
  }

  onInterface(config: InterfaceConfig, routerValues: Values): Values {
    return this.layered(routerValues, this.givenIn(config), 'interface');
  }

  /** The network's values, and each set that a router or an interface has in their place. */
  inUse(config: RunningConfig): Values[] {
    const sets = this.network.scenario.nodes.flatMap((_, node) =>
      config.asBuilt(node) ? [] : this.setsOn(node, config.of(node), this.values),
    );
    return [...new Set([this.values, ...sets])];
  }

  /** Throws if the protocol could not run with what a commit would make of its settings. */
  check(config: RunningConfig, { edits, routers, settings }: Candidate): void {
    const own = edits.filter((edit) => this.concerns(edit));
    if (own.length === 0) return;
    for (const { path } of own) {
      const key = path[path.length - 1];
      const spec = this.definition.parameters.find((each) => each.key === key);
      if (!spec) parseParameter(this.definition.parameters, key, undefined);
      if (spec?.fixed) {
        throw new InputError(key, 'cannot change during a run. Start a new run with this setting.');
      }
    }
    const values = this.networkValues(settings);
    const everywhere = own.some(({ node }) => node === undefined);
    this.network.scenario.nodes.forEach((_, node) => {
      const changed = routers.get(node);
      if (changed) this.setsOn(node, changed, values);
      else if (everywhere && !config.asBuilt(node)) this.setsOn(node, config.of(node), values);
    });
  }

  /** Takes up the network's settings as they are now committed. */
  follow(config: RunningConfig): void {
    Object.assign(this.values, this.networkValues(config.settings));
  }

  /** True if an edit is to one of this protocol's settings, in any layer. */
  concerns({ node, path }: Edit): boolean {
    if (node === undefined) return this.atStart !== undefined;
    return settingAt(path)?.protocol === this.definition.id;
  }

  /** The settings that a router or an interface has of its own. */
  givenIn({ protocols }: Pick<RouterConfig, 'protocols'>): Values | undefined {
    const { id } = this.definition;
    return protocols && Object.hasOwn(protocols, id) ? protocols[id] : undefined;
  }

  private networkValues(committed: Values): Values {
    return this.atStart ? this.layered(this.atStart, committed, 'network') : this.values;
  }

  private setsOn(node: number, config: RouterConfig, values: Values): Values[] {
    const place = `${this.definition.name} on ${this.network.nodeName(node)}`;
    const routerValues = placed(place, () => this.onRouter(config, values));
    const byInterface = Object.entries(config.interfaces).map(([name, each]) =>
      placed(`${place} ${name}`, () => this.onInterface(each, routerValues)),
    );
    return [routerValues, ...byInterface];
  }

  private layered(below: Values, given: Values | undefined, layer: Layer): Values {
    if (!given) return below;
    const { parameters } = this.definition;
    const values = { ...below };
    for (const [key, value] of Object.entries(given)) {
      values[key] = parseParameter(parameters, key, value);
      checkScope(parameters, key, layer);
    }
    this.definition.check?.(values);
    return values;
  }
}
