// A router's part in flooding: what it does with each LSA that it hears or issues (RFC 2328, sections
// 12.4, 13 and 14).
import type { Timer } from '../../router/protocol.ts';
import type { Adjacency } from './adjacency.ts';
import type { OspfContext } from './channel.ts';
import type { Database } from './database.ts';
import { compareInstances, sameContent, type Content, type Lsa } from './lsa.ts';

const MAX_AGE_SECONDS = 3600;
/** How long a flushed LSA is kept at least, as in FRR. */
const FLUSHED_SECONDS = 60;

/** What flooding needs of its router. */
export interface FlooderOwner {
  readonly context: OspfContext;
  readonly adjacencies: readonly Adjacency[];
  readonly databases: readonly Database[];
  readonly plan: { readonly vertex: number };
  /** Another router's LSA now says something else. */
  databaseChanged(): void;
  /** Section 13.4: an LSA in this router's name is newer than any that it has issued. */
  ownLsaHeard(lsa: Lsa): void;
}

export class Flooder {
  private readonly owner: FlooderOwner;
  private maxAgeTimer: Timer | undefined;

  constructor(owner: FlooderOwner) {
    this.owner = owner;
  }

  /** Section 13. */
  receive(lsa: Lsa, sender: Adjacency): void {
    const { flooding } = sender;
    const database = sender.interface?.area.databaseOf(lsa);
    if (!flooding || !database) return;
    const held = database.get(lsa.key);
    const order = compareInstances(lsa, held);
    if (order === 0) flooding.duplicate(lsa);
    else if (order > 0) {
      flooding.acknowledge(lsa);
      if (lsa.flushed && !held && !this.exchanging) return;
      this.install(database, lsa, sender);
      if (lsa.origin === this.owner.plan.vertex || database.issued.has(lsa.key)) {
        this.owner.ownLsaHeard(lsa);
      } else if (lsa.flushed || !sameContent(lsa, held)) this.owner.databaseChanged();
    } else if (held && !flooding.holds(lsa.key)) flooding.offer(held);
  }

  /** Makes `wanted` all the LSAs of these types that the router has in a database. */
  originate(database: Database, types: readonly Lsa['type'][], wanted: readonly Content[]): void {
    const keys = new Set(wanted.map(({ key }) => key));
    for (const content of wanted) {
      const issued = database.issued.get(content.key);
      if (!sameContent(content, issued)) this.issue(database, content, false);
    }
    for (const lsa of database.issued.values()) {
      if (keys.has(lsa.key) || !types.includes(lsa.type)) continue;
      database.issued.delete(lsa.key);
      this.flush(database, lsa.key);
    }
  }

  /** Supersedes, or else flushes, whatever is in the router's name and is not what it issued. */
  reclaim(): void {
    for (const database of this.owner.databases) {
      for (const lsa of database.issued.values()) {
        if (database.get(lsa.key) !== lsa) this.issue(database, lsa, false);
      }
      for (const { key, origin } of database.all()) {
        if (origin === this.owner.plan.vertex && !database.issued.has(key))
          this.flush(database, key);
      }
    }
  }

  refresh(): void {
    for (const database of this.owner.databases) {
      for (const lsa of database.issued.values()) this.issue(database, lsa, true);
    }
  }

  /** Flushes the LSAs that their origins have let run out. */
  flushExpired(): void {
    const { context, databases } = this.owner;
    for (const database of databases) {
      const expired = database
        .all()
        .filter(
          ({ flushed, originatedAt }) => !flushed && context.now - originatedAt >= MAX_AGE_SECONDS,
        );
      for (const { key } of expired) this.flush(database, key);
      if (expired.length > 0) this.owner.databaseChanged();
    }
  }

  /** Section 14: forgets the flushed LSAs that no neighbour still has to hear of. */
  removeFlushed(): void {
    const { databases, adjacencies } = this.owner;
    this.maxAgeTimer = undefined;
    for (const { flushed } of this.exchanging ? [] : databases) {
      for (const key of flushed.keys()) {
        if (!adjacencies.some(({ flooding }) => flooding?.holds(key))) flushed.delete(key);
      }
    }
    if (databases.some(({ flushed }) => flushed.size > 0)) this.awaitRemoval();
  }

  private get exchanging(): boolean {
    return this.owner.adjacencies.some(({ flooding, full }) => flooding && !full);
  }

  private issue(database: Database, content: Content, refresh: boolean): void {
    const sequence = (database.get(content.key)?.sequence ?? 0) + 1;
    const { now: originatedAt, node: checksum } = this.owner.context;
    const lsa = Object.freeze({
      ...content,
      sequence,
      originatedAt,
      checksum,
      flushed: false,
      refresh,
    });
    database.issued.set(lsa.key, lsa);
    this.install(database, lsa);
  }

  /** Premature aging (section 14.1). */
  private flush(database: Database, key: number): void {
    const held = database.get(key);
    if (!held || held.flushed) return;
    this.install(database, Object.freeze({ ...held, flushed: true, refresh: false }));
  }

  /** Section 13.3. */
  private install(database: Database, lsa: Lsa, sender?: Adjacency): void {
    database.set(lsa);
    if (lsa.flushed) this.awaitRemoval();
    const from = sender?.interface;
    // On a segment it is the designated router that passes an LSA on. The others only stand by.
    const standingBy = from?.plan.broadcast && from.state !== 'DR' ? from : undefined;
    for (const adjacency of this.owner.adjacencies) {
      const { exchange } = adjacency;
      if (!exchange || exchange.state === 'ExStart') continue;
      if (exchange.area.databaseOf(lsa) !== database) continue;
      const { flooding } = exchange;
      if (exchange.obtained(lsa) <= 0 || adjacency === sender) flooding.withdraw(lsa.key);
      else if (adjacency.interface !== standingBy) flooding.offer(lsa);
      else {
        flooding.expect(lsa);
        flooding.acknowledge(lsa);
      }
    }
  }

  private awaitRemoval(): void {
    this.maxAgeTimer ??= this.owner.context.after(FLUSHED_SECONDS, 'max-age');
  }
}
