// The decision process, in FRR's order.
import { ORIGINS, pathLength, sameAsPath, type Attributes } from './attributes.ts';
import type { NextHops } from './next-hops.ts';
import { isAccepted, type AcceptedPath, type Path, type Source } from './rib.ts';
import type { Speaker } from './speaker.ts';

export const STEPS = [
  'weight',
  'local preference',
  'local origin',
  'AS path',
  'origin',
  'MED',
  'external',
  'IGP metric',
  'age',
  'router id',
  'cluster list',
  'address',
] as const;

export type Step = (typeof STEPS)[number];

/** Paths that are equal before this step can share the traffic. */
const FIRST_TIE_BREAK = STEPS.indexOf('age') + 1;
const WORST_MED = 0xfffffffe;

/** One choice among a prefix's paths. */
export class Decision {
  private readonly speaker: Speaker;
  private readonly nextHops: NextHops;
  /** Where the best path has come from until now. */
  private readonly incumbent: Source | undefined;

  constructor(speaker: Speaker, nextHops: NextHops, incumbent: Source | undefined) {
    this.speaker = speaker;
    this.nextHops = nextHops;
    this.incumbent = incumbent;
  }

  /** Undefined if the path's next hop cannot be reached. */
  igpMetric({ source, attributes }: AcceptedPath): number | undefined {
    return source.local ? 0 : this.nextHops.metricTo(attributes.nextHop, source.direct);
  }

  usable(paths: readonly Path[]): AcceptedPath[] {
    return paths.filter(
      (path): path is AcceptedPath => isAccepted(path) && this.igpMetric(path) !== undefined,
    );
  }

  /** `beatenBy` is told which path put each of the others out. */
  best(
    usable: readonly AcceptedPath[],
    beatenBy?: Map<AcceptedPath, AcceptedPath>,
  ): AcceptedPath | undefined {
    if (usable.length <= 1) return usable[0];
    const better = (holder: AcceptedPath, challenger: AcceptedPath): AcceptedPath => {
      const wins = this.compare(challenger, holder) <= 0;
      beatenBy?.set(wins ? holder : challenger, wins ? challenger : holder);
      return wins ? challenger : holder;
    };
    // MED does not order all paths, so unless those of each AS are compared first, their order counts.
    if (!this.speaker.config.deterministicMed) return usable.reduce(better);
    const byAs = Map.groupBy(usable, ({ attributes }) => neighboringAs(attributes));
    return Array.from(byAs.values(), (paths) => paths.reduce(better)).reduce(better);
  }

  /** The paths to use beside the best: those that are as good, with the lowest next hops. */
  shared(best: AcceptedPath, usable: readonly AcceptedPath[]): AcceptedPath[] {
    const { maximumPaths = 1, maximumInternalPaths = 1, multipathRelax } = this.speaker.config;
    const external = best.source.kind === 'external';
    const room = (external ? maximumPaths : maximumInternalPaths) - 1;
    if (room === 0 || best.source.local || usable.length === 1) return [];
    const alike = ({ source, attributes }: AcceptedPath): boolean =>
      external ? source.as === best.source.as : sameAsPath(attributes, best.attributes);
    return usable
      .filter(
        (path) =>
          path.attributes.nextHop !== best.attributes.nextHop &&
          Math.abs(this.compare(path, best)) >= FIRST_TIE_BREAK &&
          (multipathRelax || alike(path)),
      )
      .sort(
        (a, b) =>
          a.attributes.nextHop - b.attributes.nextHop || a.source.address - b.source.address,
      )
      .filter((path, at, all) => path.attributes.nextHop !== all[at - 1]?.attributes.nextHop)
      .slice(0, room);
  }

  /** The number of the step that tells two paths apart, from 1: negative if `a` is the better. */
  compare(a: AcceptedPath, b: AcceptedPath): number {
    const { config, localPreference } = this.speaker;
    const { attributes: x, source: from } = a;
    const { attributes: y, source: other } = b;
    const external = from.kind === 'external';
    let order: number;
    if ((order = y.weight - x.weight)) return Math.sign(order);
    order = (y.localPreference ?? localPreference) - (x.localPreference ?? localPreference);
    if (order) return 2 * Math.sign(order);
    if ((order = Number(other.local) - Number(from.local))) return 3 * order;
    order = config.ignoreAsPathLength ? 0 : pathLength(x) - pathLength(y);
    if (order) return 4 * Math.sign(order);
    if (x.origin !== y.origin) {
      return 5 * Math.sign(ORIGINS.indexOf(x.origin) - ORIGINS.indexOf(y.origin));
    }
    const comparable = config.alwaysCompareMed || neighboringAs(x) === neighboringAs(y);
    if (comparable && (order = this.med(x) - this.med(y))) return 6 * Math.sign(order);
    if ((order = Number(other.kind === 'external') - Number(external))) return 7 * order;
    if ((order = (this.igpMetric(a) ?? 0) - (this.igpMetric(b) ?? 0))) return 8 * Math.sign(order);
    order = Number(other === this.incumbent) - Number(from === this.incumbent);
    if (order && external && !config.compareRouterId) return 9 * order;
    order = (x.originator ?? from.routerId) - (y.originator ?? other.routerId);
    if (order) return 10 * Math.sign(order);
    if ((order = x.clusters.length - y.clusters.length)) return 11 * Math.sign(order);
    return 12 * Math.sign(from.address - other.address);
  }

  med({ metric }: Attributes): number {
    return metric ?? (this.speaker.config.missingMedIsWorst ? WORST_MED : 0);
  }
}

/** 0 for a route from within the AS. A path that begins with a set is like no other. */
function neighboringAs(attributes: Attributes): number | Attributes {
  if (attributes.asPath.length > 0) return attributes.asPath[0];
  return attributes.asSet.length > 0 ? attributes : 0;
}
