// Reads and changes a configuration, one value at a time or by a patch.
import type { ParameterValue } from './parameters.ts';
import { isBranch } from './config/fields.ts';
import { ROUTING_SECTIONS, type ConfigPatch, type RouterConfig } from './router-config.ts';

/** Such as `['interfaces', 'eth0', 'metric']`. */
export type ConfigPath = readonly string[];

/** Undefined where nothing is set. A list is one value. */
export type ConfigValue = ParameterValue | readonly unknown[] | undefined;

export interface Statement {
  readonly path: ConfigPath;
  readonly value: ConfigValue;
}

type Branch = Record<string, unknown>;

/** Keys are users' own names, so they never reach an object's prototype. */
function own(branch: unknown, key: string): unknown {
  return isBranch(branch) && Object.hasOwn(branch, key) ? branch[key] : undefined;
}

/** The protocol's setting that a path leads to, on the router or on an interface, if it is one. */
export function settingAt(
  path: ConfigPath,
): { protocol: string; key: string; interface?: string } | undefined {
  const onInterface = path[0] === 'interfaces';
  const [section, protocol, key] = path.slice(onInterface ? 2 : 0);
  if (section !== 'protocols' || key === undefined) return undefined;
  return { protocol, key, ...(onInterface && { interface: path[1] }) };
}

/** A protocol's setting can be false. Anywhere else, off is the same as not set. */
function meaning(path: ConfigPath, given: unknown): ConfigValue {
  const off = given === false && !settingAt(path);
  return given === null || off ? undefined : (given as ConfigValue);
}

export function valueAt(config: RouterConfig, path: ConfigPath): ConfigValue {
  return path.reduce<unknown>(own, config) as ConfigValue;
}

export function sameValue(a: ConfigValue, b: ConfigValue): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

/** Every value that a patch or a configuration sets or removes. */
export function statementsOf(tree: object, within: ConfigPath = []): Statement[] {
  return Object.entries(tree).flatMap(([key, given]: [string, unknown]) => {
    const path = [...within, key];
    if (given === undefined) return [];
    return isBranch(given) ? statementsOf(given, path) : { path, value: meaning(path, given) };
  });
}

/** The same statements, with each that removes a whole part as one for every value in that part. */
export function valueByValue(config: RouterConfig, statements: readonly Statement[]): Statement[] {
  const expanded: Statement[] = [];
  for (const statement of statements) {
    const { path, value } = statement;
    const part = value === undefined ? valueAt(config, path) : undefined;
    const within = (each: Statement): boolean =>
      each.path.length > path.length && path.every((key, at) => each.path[at] === key);
    const held = isBranch(part) ? statementsOf(part, path) : [];
    // Only the sections for routing can be removed whole, so most statements need no search.
    const mayBePart = value === undefined && path.some((key) => ROUTING_SECTIONS.includes(key));
    const removed = mayBePart ? [...held, ...expanded.filter(within)] : [];
    if (removed.length === 0) expanded.push(statement);
    for (const each of removed) expanded.push({ path: each.path, value: undefined });
  }
  return expanded;
}

/** The patch that makes these statements. */
export function patchOf(statements: readonly Statement[], depth = 0): ConfigPatch {
  const groups = Map.groupBy(statements, ({ path }) => path[depth]);
  return Object.fromEntries(
    Array.from(groups, ([key, group]) => {
      const { path, value } = group[group.length - 1];
      if (path.length === depth + 1) return [key, value ?? null];
      const inner = group.filter((each) => each.path.length > depth + 1);
      return [key, patchOf(inner, depth + 1)];
    }),
  );
}

export function applyPatch(config: RouterConfig, patch: object): RouterConfig {
  return Object.freeze(merge(config, patch, [])) as unknown as RouterConfig;
}

function merge(base: unknown, patch: object, within: ConfigPath): Branch | undefined {
  const merged = new Map(Object.entries(isBranch(base) ? base : {}));
  for (const [key, given] of Object.entries(patch)) {
    if (given === undefined) continue;
    const path = [...within, key];
    const value = isBranch(given) ? merge(merged.get(key), given, path) : meaning(path, given);
    if (value === undefined) merged.delete(key);
    else merged.set(key, value);
  }
  return merged.size > 0 ? Object.fromEntries(merged) : undefined;
}
