import { isVertex, type Lsa, type RouteLsa, type VertexLsa } from './lsa.ts';
import type { AreaPlan } from './plan.ts';

/** By vertex. */
export type Topology = readonly (VertexLsa | undefined)[];

/** The LSAs of one flooding scope: an area, or the whole network for external LSAs. */
export class Database {
  readonly vertices: (VertexLsa | undefined)[];
  /** The others, by key. */
  readonly routes = new Map<number, RouteLsa>();
  /** By key: those that are withdrawn, and are kept only until the neighbours have heard so. */
  readonly flushed = new Map<number, Lsa>();
  /** By key: what this router last issued into it. */
  readonly issued = new Map<number, Lsa>();

  constructor(vertexCount: number) {
    this.vertices = new Array<VertexLsa | undefined>(vertexCount).fill(undefined);
  }

  get(key: number): Lsa | undefined {
    const lsa = key >= 0 ? this.vertices.at(key) : this.routes.get(key);
    return lsa ?? (this.flushed.size > 0 ? this.flushed.get(key) : undefined);
  }

  set(lsa: Lsa): void {
    const { key, flushed } = lsa;
    if (flushed) this.flushed.set(key, lsa);
    else if (this.flushed.size > 0) this.flushed.delete(key);
    if (isVertex(lsa)) {
      // An array with a wide gap in it would become a dictionary.
      while (this.vertices.length < key) this.vertices.push(undefined);
      this.vertices[key] = flushed ? undefined : lsa;
    } else if (flushed) this.routes.delete(key);
    else this.routes.set(key, lsa);
  }

  all(): Lsa[] {
    const vertices = this.vertices.filter((lsa) => lsa !== undefined);
    return [...vertices, ...this.routes.values(), ...this.flushed.values()];
  }
}

/** An area that a router is in. A change to its type makes another. */
export class Area {
  plan: AreaPlan;
  readonly database: Database;
  /** The router's external LSAs, unless the area is a stub or an NSSA. */
  readonly externals: Database | undefined;

  constructor(plan: AreaPlan, vertexCount: number, externals: Database) {
    this.plan = plan;
    this.database = new Database(vertexCount);
    this.externals = plan.type === 'normal' ? externals : undefined;
  }

  /** Undefined if such an LSA has no place here. */
  databaseOf({ type }: Lsa): Database | undefined {
    return type === 'external' ? this.externals : this.database;
  }

  /** The instance that is held of an LSA. */
  held(lsa: Lsa): Lsa | undefined {
    return this.databaseOf(lsa)?.get(lsa.key);
  }

  all(): Lsa[] {
    return [...this.database.all(), ...(this.externals?.all() ?? [])];
  }
}
