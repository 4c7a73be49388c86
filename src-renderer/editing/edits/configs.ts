// Configurations are written in two places: on the routers, and in the commits that a scenario
// schedules. These tools change both alike.
import type { Configure, NetworkEvent } from '../../../src-main/model/events.ts';
import type { ConfigPatch, WrittenConfig } from '../../../src-main/model/router-config.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { patched, revise } from './records.ts';
import { isSame } from './same.ts';

export type AnyConfig = WrittenConfig | ConfigPatch;
export type Change = NonNullable<Configure['changes']>[number];

export function unlessEmpty<T extends object>(record: T | undefined): T | undefined {
  return record && Object.keys(record).length > 0 ? record : undefined;
}

/** A configuration with one of its tables changed entry by entry. `undefined` drops an entry. */
export function reviseEntries<C extends object, K extends keyof C, V = Entry<C[K]>>(
  config: C,
  table: K,
  change: (key: string, value: V) => readonly [string, V] | undefined,
): C {
  const entries = Object.entries(config[table] ?? {}).map(([key, value]) =>
    change(key, value as V),
  );
  const revised = unlessEmpty(Object.fromEntries(entries.filter((entry) => entry !== undefined)));
  return isSame(config[table], revised)
    ? config
    : patched(config, { [table]: revised } as Partial<C>);
}

type Entry<Table> = NonNullable<Table>[keyof NonNullable<Table>];

/** Puts other changes in place of each change of each commit. A commit that is left empty goes. */
export function reviseCommits(
  events: NetworkEvent[],
  change: (given: Change) => Change[],
): NetworkEvent[] {
  return revise(events, (event) => {
    if (event.type !== 'configure' || !event.changes) return event;
    const changes = event.changes.flatMap(change).filter(({ config }) => unlessEmpty(config));
    if (isSame(changes, event.changes)) return event;
    if (changes.length > 0) return { ...event, changes };
    return unlessEmpty(event.settings) && patched(event, { changes: undefined });
  });
}

/** Changes every configuration, and every scheduled change to one. */
export function reviseConfigs(
  scenario: Scenario,
  change: <C extends AnyConfig>(config: C, router: string) => C,
): Scenario {
  const nodes = revise(scenario.nodes, (node) => {
    const config = node.config && change(node.config, node.id);
    return config === node.config ? node : patched(node, { config: unlessEmpty(config) });
  });
  const events = reviseCommits(scenario.events, ({ node, config }) => [
    { node, config: change(config, node) },
  ]);
  return { ...scenario, nodes, events };
}

export function allConfigs({ nodes, events }: Scenario): { node: string; config: AnyConfig }[] {
  return [
    ...nodes.flatMap(({ id, config }) => (config ? { node: id, config } : [])),
    ...events.flatMap((event) => (event.type === 'configure' && event.changes) || []),
  ];
}

export function staticRouteCount(configs: readonly { config?: AnyConfig }[]): number {
  const routes = configs.flatMap(({ config }) => Object.values(config?.staticRoutes ?? {}));
  return routes.reduce((sum, hops) => sum + (hops?.length ?? 1), 0);
}

export type InterfaceEntry = NonNullable<WrittenConfig['interfaces']>[string];

/** An interface may be called "constructor". */
export function entryOf(
  config: WrittenConfig | undefined,
  name: string,
): InterfaceEntry | undefined {
  return config?.interfaces && Object.hasOwn(config.interfaces, name)
    ? config.interfaces[name]
    : undefined;
}

export function withEntry(
  config: WrittenConfig | undefined,
  name: string,
  entry: InterfaceEntry | undefined,
): WrittenConfig | undefined {
  const interfaces = patched(config?.interfaces ?? {}, { [name]: entry });
  return unlessEmpty(patched(config ?? {}, { interfaces: unlessEmpty(interfaces) }));
}
