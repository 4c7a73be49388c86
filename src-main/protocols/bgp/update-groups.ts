// What neighbours have been told. Those that are told the same share one record and one set of messages.
import type { Prefix } from '../../model/address.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import { sameAttributes, type Attributes } from './attributes.ts';
import type { Connection } from './connection.ts';
import { exportKey, exportRoute, mayPass, originatedDefault, type Audience } from './export.ts';
import { alikeUnder } from './filters.ts';
import { updatesOf, type Update } from './messages.ts';
import type { Origination } from './origination.ts';
import type { AcceptedPath, Rib } from './rib.ts';
import type { BgpContext, Neighbor, Speaker } from './speaker.ts';
import type { BgpTimer } from './timers.ts';

const DEFAULT_ROUTE = { address: 0, length: 0 };

/** By prefix: the Adj-RIB-Out. */
type Advertised = (Attributes | undefined)[];

interface Group {
  readonly key: string;
  audience: Audience;
  readonly members: Set<Connection>;
  readonly advertised: Advertised;
  /** The prefixes that wait for the advertisement interval to end. */
  readonly held: Set<PrefixId>;
  /** True if every prefix has to be looked at again. */
  stale: boolean;
  /** The key of its timer, from one set of updates until the interval has passed. Otherwise 0. */
  restKey: number;
}

export class UpdateGroups {
  private readonly context: BgpContext;
  private readonly rib: Rib;
  private readonly origination: Origination;
  private readonly groups = new Map<string, Group>();
  /** By neighbour's address. */
  private readonly memberships = new Map<number, { group: Group; connection: Connection }>();
  /** By the key of their timer. */
  private readonly resting = new Map<number, Group>();
  private timers = 0;

  constructor(context: BgpContext, rib: Rib, origination: Origination) {
    this.context = context;
    this.rib = rib;
    this.origination = origination;
  }

  get pending(): boolean {
    return [...this.groups.values()].some(({ stale, held }) => stale || held.size > 0);
  }

  advertisedTo(address: number): readonly (Attributes | undefined)[] {
    return this.memberships.get(address)?.group.advertised ?? [];
  }

  /** For a session that has come up, or whose configuration has changed. */
  join(neighbor: Neighbor, connection: Connection): void {
    const told = this.advertisedTo(neighbor.address);
    const audience = Object.freeze({ neighbor, ownAddress: connection.ends.header.source });
    const key = exportKey(audience);
    let group = this.groups.get(key);
    if (group?.members.has(connection)) {
      if (neighbor.advertisementInterval !== group.audience.neighbor.advertisementInterval) {
        this.endRest(group);
      }
      group.audience = audience;
      group.stale = true;
      return;
    }
    this.leave(neighbor.address);
    if (group) connection.write(differences(told, group.advertised));
    else {
      const [members, held] = [new Set<Connection>(), new Set<PrefixId>()];
      group = { key, audience, members, advertised: [...told], held, stale: true, restKey: 0 };
      this.groups.set(key, group);
    }
    group.members.add(connection);
    this.memberships.set(neighbor.address, { group, connection });
  }

  leave(address: number): void {
    const membership = this.memberships.get(address);
    if (!membership) return;
    const { group, connection } = membership;
    this.memberships.delete(address);
    group.members.delete(connection);
    if (group.members.size === 0) this.groups.delete(group.key);
  }

  /** Tells each group of the prefixes whose best paths have changed, as soon as it may be told. */
  advertise(speaker: Speaker, ids: readonly PrefixId[]): void {
    for (const group of this.groups.values()) {
      if (group.restKey === 0) this.send(speaker, group, ids);
      else for (const id of ids) group.held.add(id);
    }
  }

  intervalEnded(speaker: Speaker, key: number): void {
    const group = this.resting.get(key);
    if (!group) return;
    const ids = [...group.held];
    this.endRest(group);
    if (group.members.size > 0) this.send(speaker, group, ids);
  }

  /** If its timer is still to fire, that finds nothing to do. */
  private endRest(group: Group): void {
    this.resting.delete(group.restKey);
    group.held.clear();
    group.restKey = 0;
  }

  private send(speaker: Speaker, group: Group, changed: readonly PrefixId[]): void {
    const { advertised, audience } = group;
    const { prefixes } = this.context.table;
    const { neighbor } = audience;
    const ownDefault = neighbor.defaultOriginate ? prefixes.idOf(DEFAULT_ROUTE) : undefined;
    const length = Math.max(this.rib.choices.length, advertised.length);
    const ids = group.stale ? Array.from({ length }, (_, id) => id) : changed;
    const updates: Update[] = [];
    const withdrawn: PrefixId[] = [];
    const announce = (set: readonly PrefixId[], attributes: Attributes | undefined): void => {
      const news = set.filter((id) => !sameAttributes(advertised[id], attributes));
      for (const id of news) {
        while (advertised.length < id) advertised.push(undefined);
        advertised[id] = attributes;
        if (!attributes) withdrawn.push(id);
      }
      if (attributes) updates.push(...updatesOf(news, attributes));
    };

    const byBest = Map.groupBy(ids, (id) =>
      id === ownDefault ? 'own' : this.bestFor(speaker, neighbor, id),
    );
    for (const [best, all] of byBest) {
      if (!best) announce(all, undefined);
      if (!best || best === 'own') continue;
      for (const set of alikeUnder(speaker.policy, neighbor.export, prefixes, all)) {
        const outcome = exportRoute(speaker, audience, prefixes.at(set[0]), best);
        announce(set, typeof outcome === 'string' ? undefined : outcome);
      }
    }
    if (ownDefault !== undefined)
      announce([ownDefault], originatedDefault(speaker, audience, this.bestRoutes()));
    group.stale = false;
    const messages = [...updatesOf(withdrawn, undefined), ...updates];
    if (messages.length === 0) return;
    for (const connection of group.members) connection.write(messages);
    if (!neighbor.advertisementInterval) return;
    group.restKey = ++this.timers;
    this.resting.set(group.restKey, group);
    this.context.after(neighbor.advertisementInterval, 'advertise' satisfies BgpTimer, this.timers);
  }

  private *bestRoutes(): Generator<[Prefix, Attributes]> {
    for (const [id, choice] of this.rib.choices.entries()) {
      if (choice) yield [this.context.table.prefixes.at(id), choice.best.attributes];
    }
  }

  private bestFor(speaker: Speaker, neighbor: Neighbor, id: PrefixId): AcceptedPath | undefined {
    const best = this.rib.choices[id]?.best;
    const passes =
      best &&
      mayPass(speaker, best.source, neighbor) &&
      !this.origination.summaryOf(id, best.source);
    return passes ? best : undefined;
  }
}

/** The messages that bring a neighbour from one state to another. */
function differences(from: Readonly<Advertised>, to: Readonly<Advertised>): Update[] {
  const ids: PrefixId[] = [];
  for (let id = 0; id < Math.max(from.length, to.length); id++) {
    if (!sameAttributes(from[id], to[id])) ids.push(id);
  }
  return [...Map.groupBy(ids, (id) => to[id])].flatMap(([attributes, set]) =>
    updatesOf(set, attributes),
  );
}
