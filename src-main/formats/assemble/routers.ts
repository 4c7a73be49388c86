// The routers of a draft, and the lookup by which its links and demands name them.
import { prefixFault } from '../../model/address.ts';
import { isAddressOrPrefix } from '../../model/destinations.ts';
import { InputError, quote, suggestion } from '../../model/errors.ts';
import { checkCount, nodeName, type ScenarioNode } from '../../model/scenario.ts';
import type { Draft, DraftNode, Warn } from '../draft.ts';
import { caseless, looseName } from '../names.ts';
import { count, some } from '../wording.ts';

function groupBy(
  nodes: readonly ScenarioNode[],
  keyOf: (node: ScenarioNode) => string,
): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const node of nodes) {
    if (!groups.get(keyOf(node))?.push(node.id)) groups.set(keyOf(node), [node.id]);
  }
  return groups;
}

/** Finds a router by its id, else by its name, else by either with case and accents set aside. */
export class RouterLookup {
  /** Spellings that matched only loosely, with the id that each was taken for. */
  readonly loose = new Map<string, string>();
  private readonly nodes: readonly ScenarioNode[];
  private readonly sites: ReadonlySet<string>;
  private readonly exact: Map<string, string[]>[];
  private readonly inexact: Map<string, string[]>[];

  constructor(nodes: readonly ScenarioNode[]) {
    this.nodes = nodes;
    this.sites = new Set(nodes.flatMap(({ site }) => site ?? []));
    this.exact = [groupBy(nodes, (node) => node.id), groupBy(nodes, nodeName)];
    this.inexact = [
      groupBy(nodes, (node) => looseName(node.id)),
      groupBy(nodes, (node) => looseName(nodeName(node))),
    ];
  }

  find(name: string, place: string): string | undefined {
    const exact = this.exact[0].get(name) ?? this.exact[1].get(name);
    const ids =
      exact ?? this.inexact[0].get(looseName(name)) ?? this.inexact[1].get(looseName(name));
    if (ids && ids.length > 1) {
      throw new InputError(
        place,
        `${quote(name)} is ambiguous: ${ids.length} routers have that name. Use the id of one: ${some(ids.map(quote))}.`,
      );
    }
    if (ids && !exact) this.loose.set(name, ids[0]);
    return ids?.[0];
  }

  need(name: string | number, place: string): string {
    const id = typeof name === 'number' ? this.nodes[name]?.id : this.find(name, place);
    if (id !== undefined) return id;
    const hint =
      typeof name === 'number'
        ? ` They run from 0 to ${this.nodes.length - 1}.`
        : suggestion(name, this.exact[1].keys());
    throw new InputError(place, `unknown router ${quote(name)}.${hint}`);
  }

  /** A demand's end: a site, spelled exactly, or else a router. */
  findEnd(name: string, place: string): string | undefined {
    return this.sites.has(name) ? name : this.find(name, place);
  }

  needSource(name: string | number, place: string): string {
    return typeof name === 'string' && this.sites.has(name) ? name : this.need(name, place);
  }

  /** A demand's far end: a site, a router or, failing that, an address or a prefix as it is written. */
  needDestination(name: string | number, place: string): string {
    if (typeof name === 'number') return this.need(name, place);
    const id = this.findEnd(name, place);
    if (id !== undefined) return id;
    if (isAddressOrPrefix(name)) return name;
    const fault = /^[\d.]+\/\d+$|:.*:/.test(name) ? prefixFault(name) : undefined;
    if (fault)
      throw new InputError(place, `${fault.startsWith(name) ? '' : `${quote(name)} `}${fault}.`);
    return this.need(name, place);
  }

  /** Whether a text is an address or a prefix, and no router's id or name. */
  isAddress(text: string): boolean {
    return !this.exact.some((names) => names.has(text)) && isAddressOrPrefix(text);
  }

  /**
   * NetworkX numbers routers from 0 and keeps their own numbers as labels, so "1" can mean two of
   * them. Names go before ids from here on if they fit all of these spellings and the ids do not.
   */
  expect(spellings: ReadonlySet<string>, warn: Warn): void {
    const [byId, byName] = this.exact;
    const double = [...spellings].find(
      (each) => byId.has(each) && byName.get(each)?.includes(each) === false,
    );
    if (double === undefined) return;
    const fitsAll = (map: Map<string, unknown>): boolean =>
      [...spellings].every((each) => map.has(each) || this.sites.has(each) || this.isAddress(each));
    const byNames = fitsAll(byName) && !fitsAll(byId);
    if (byNames) this.exact.reverse();
    warn(
      `${quote(double)} is one router's id and another's name. The traffic was matched by ${byNames ? 'name' : 'id'}.`,
    );
  }

  warnOfLooseMatches(warn: Warn): void {
    const pairs = [...this.loose].map(([name, id]) => `${quote(name)} as ${quote(id)}`);
    if (pairs.length > 0) warn(`Matched routers whose spelling differs: ${some(pairs)}.`);
  }
}

/**
 * For names in a link table that differ only in letter case, the commonest spelling. They are
 * different routers if a link joins them, or if the table gives one a row of its own.
 */
function usualSpellings({ mentioned, links }: Draft): Map<string, string> {
  const spareRows = new Map<string, number>();
  for (const { id } of mentioned) spareRows.set(id, (spareRows.get(id) ?? 0) + 1);
  const byUse = [...spareRows].sort(([, a], [, b]) => b - a).map(([id]) => ({ id }));
  const distinct = new Set<string>();
  for (const { from, to } of links) {
    for (const id of [from, to]) spareRows.set(id, (spareRows.get(id) ?? 0) - 1);
    if (from !== to && caseless(from) === caseless(to)) distinct.add(caseless(from));
  }
  for (const [id, rows] of spareRows) if (rows > 0) distinct.add(caseless(id));
  const groups = [...groupBy(byUse, ({ id }) => caseless(id))];
  return new Map(
    groups.flatMap(([key, ids]) => (distinct.has(key) ? [] : ids.map((id) => [id, ids[0]]))),
  );
}

/** The declared routers, then those that only a link table mentions. */
export function collectRouters(draft: Draft, warn: Warn): DraftNode[] {
  const { nodes, mentioned } = draft;
  const usual = usualSpellings(draft);
  const routers = new Map<string, DraftNode>();
  for (const node of nodes) {
    const earlier = routers.get(node.id);
    if (earlier) {
      const line = earlier.place.split(': ').at(-1);
      throw new InputError(
        node.place,
        `the router id ${quote(node.id)} is already used (${line}).`,
      );
    }
    routers.set(node.id, { ...node });
  }
  const declared = new RouterLookup(nodes);
  for (const mention of mentioned) {
    const id = declared.find(mention.id, mention.place) ?? usual.get(mention.id) ?? mention.id;
    const router = routers.get(id) ?? { ...mention, id };
    router.label ??= mention.label;
    for (const field of ['lat', 'lon', 'x', 'y'] as const) router[field] ??= mention[field];
    checkCount('nodes', routers.set(id, router).size);
  }

  const all = [...routers.values()];
  const added = all.slice(nodes.length).map(nodeName);
  if (nodes.length > 0 && added.length > 0) {
    warn(`Added ${count(added.length, 'router')} that only the links name: ${some(added)}.`);
  }
  const repeated = (groups: Map<string, string[]>): [string, string[]][] =>
    [...groups].filter(([, ids]) => ids.length > 1);
  const twins = repeated(groupBy(all, nodeName)).map(([name]) => quote(name));
  if (twins.length > 0) warn(`Routers that share a name were kept apart: ${some(twins)}.`);
  const alike = repeated(
    groupBy(all.slice(nodes.length), (node) => looseName(node.id).replace(/^#|\.$/g, '')),
  );
  if (alike.length > 0) {
    const spellings = alike.map(([, ids]) => ids.map(quote).join(' / '));
    warn(`Kept as separate routers, though they may be spellings of one: ${some(spellings)}.`);
  }
  return all;
}
