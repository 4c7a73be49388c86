// The routes that a router has heard of, and its choice among them. Prefixes that have had the same
// news share one frozen list of paths, so that whatever follows from a list is worked out once.
import type { PrefixId } from '../../router/prefixes.ts';
import type { PrefixRoute } from '../../router/routes.ts';
import { sameAttributes, type Attributes } from './attributes.ts';
import type { Neighbor } from './speaker.ts';

/** Where paths come from: one life of a session, or one of the router's own ways to originate. */
export interface Source {
  readonly kind: Neighbor['kind'] | 'network' | 'redistributed' | 'aggregate';
  readonly local: boolean;
  readonly address: number;
  readonly routerId: number;
  readonly as: number;
  /** True if its next hops have to be on a link of this router. */
  readonly direct: boolean;
  readonly routeServerClient?: boolean;
}

export interface Path {
  readonly source: Source;
  readonly received: Attributes;
  /** As policy has left them. Undefined if it is dropped. */
  readonly attributes: Attributes | undefined;
}

export interface AcceptedPath extends Path {
  readonly attributes: Attributes;
}

export interface Choice {
  readonly best: AcceptedPath;
  /** The paths that are used beside it. */
  readonly shared: readonly AcceptedPath[];
  /** What the routing table is offered. */
  readonly route: PrefixRoute | undefined;
}

const NO_PATHS: readonly Path[] = Object.freeze([]);

export function isAccepted(path: Path): path is AcceptedPath {
  return path.attributes !== undefined;
}

export class Rib {
  /** By prefix, the newest first. */
  readonly paths: (readonly Path[])[] = [];
  /** By prefix. */
  readonly choices: (Choice | undefined)[] = [];
  /** The prefixes to choose for again. */
  private undecided: PrefixId[] = [];
  private marks = new Uint8Array(0);

  get hasUndecided(): boolean {
    return this.undecided.length > 0;
  }

  pathsTo(id: PrefixId): readonly Path[] {
    return id < this.paths.length ? this.paths[id] : NO_PATHS;
  }

  pathFrom(source: Source, id: PrefixId): Path | undefined {
    return this.pathsTo(id).find((path) => path.source === source);
  }

  /** The prefixes that have a path which passes a test. */
  idsWith(test: (path: Path) => boolean): PrefixId[] {
    const ids: PrefixId[] = [];
    let last = NO_PATHS;
    let passes = false;
    this.paths.forEach((paths, id) => {
      if (paths !== last) passes = (last = paths).some(test);
      if (passes) ids.push(id);
    });
    return ids;
  }

  /** Sets or withdraws a source's path to some prefixes. Gives the change in its accepted routes. */
  replace(source: Source, ids: readonly PrefixId[], path: Path | undefined): number {
    const known = ids.length > 1 ? new Map<readonly Path[], readonly Path[]>() : undefined;
    let change = 0;
    for (const id of ids) {
      const before = this.pathsTo(id);
      const place = placeOf(source, before);
      let after = known?.get(before);
      if (!after) {
        after = replaced(before, place, path);
        known?.set(before, after);
      }
      if (after === before) continue;
      change +=
        (path?.attributes?.count ?? 0) - (place < 0 ? 0 : (before[place].attributes?.count ?? 0));
      this.reconsider(id);
      this.paths[id] = after;
    }
    return change;
  }

  reconsider(id: PrefixId): void {
    while (this.paths.length <= id) {
      this.paths.push(NO_PATHS);
      this.choices.push(undefined);
    }
    if (id >= this.marks.length) {
      const { marks } = this;
      (this.marks = new Uint8Array(2 * id + 1)).set(marks);
    }
    if (this.marks[id] === 0) this.undecided.push(id);
    this.marks[id] = 1;
  }

  /** A view of the prefixes to choose for. */
  peekUndecided(): readonly PrefixId[] {
    return this.undecided;
  }

  takeUndecided(): PrefixId[] {
    const ids = this.undecided;
    this.undecided = [];
    this.marks.fill(0);
    return ids;
  }
}

function placeOf(source: Source, paths: readonly Path[]): number {
  for (let place = 0; place < paths.length; place++)
    if (paths[place].source === source) return place;
  return -1;
}

/** A path that only changes keeps its place, which matters unless MED is deterministic. */
function replaced(paths: readonly Path[], place: number, path: Path | undefined): readonly Path[] {
  if (place < 0) return path ? Object.freeze([path, ...paths]) : paths;
  if (!path) return paths.length === 1 ? NO_PATHS : Object.freeze(paths.toSpliced(place, 1));
  const old = paths[place];
  const same =
    sameAttributes(old.received, path.received) && sameAttributes(old.attributes, path.attributes);
  if (same) return paths;
  return Object.freeze(
    old.attributes ? paths.with(place, path) : [path, ...paths.toSpliced(place, 1)],
  );
}
