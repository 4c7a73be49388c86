// The six kinds of link-state advertisement (RFC 2328, section 12; RFC 3101).
import type { Prefix } from '../../model/address.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { Edge } from '../link-state/spf.ts';

/** A metric that stands for no route. */
export const LS_INFINITY = 0xffffff;
export const LSA_HEADER_BYTES = 20;

/** To a router, its key and `back` are the link's number. To a segment, see `transitKey`. */
export interface LsaLink extends Edge {
  /** Stands for the origin's own address on the link. */
  readonly port: number;
}

export interface Destination {
  readonly id: PrefixId;
  readonly prefix: Prefix;
}

export interface StubLink extends Destination {
  readonly metric: number;
}

interface Identity {
  /** The same for all its instances. That of a router or network LSA is its vertex. */
  readonly key: number;
  /** The advertising router's vertex. */
  readonly origin: number;
}

interface RouterContent extends Identity {
  readonly type: 'router';
  readonly links: ReadonlyMap<number, LsaLink>;
  readonly stubs: readonly StubLink[];
  /** The B and E bits: an area border router, and an AS boundary router. */
  readonly border: boolean;
  readonly boundary: boolean;
  /** The Nt bit: it translates this NSSA's routes, whoever would be elected. */
  readonly translator: boolean;
}

interface NetworkContent extends Identity, Destination {
  readonly type: 'network';
  readonly segment: true;
  readonly directOnly: true;
  /** By attached router. */
  readonly links: ReadonlyMap<number, LsaLink>;
}

interface SummaryContent extends Identity, Destination {
  readonly type: 'summary';
  readonly metric: number;
}

interface AsbrSummaryContent extends Identity {
  readonly type: 'asbr-summary';
  readonly asbr: number;
  readonly metric: number;
}

export interface ExternalContent extends Identity, Destination {
  readonly type: 'external' | 'nssa';
  readonly metric: number;
  readonly metricType: 1 | 2;
  /** Where the traffic is to go, if not to the origin. */
  readonly forwardingAddress: number | undefined;
  readonly tag: number | undefined;
  /** The P bit: an NSSA's border router is to pass it on. */
  readonly propagate: boolean;
}

export type VertexContent = RouterContent | NetworkContent;
export type RouteContent = SummaryContent | AsbrSummaryContent | ExternalContent;
/** What an LSA says. */
export type Content = VertexContent | RouteContent;

/** What tells one instance of an LSA from another. */
export interface Instance {
  readonly sequence: number;
  /** Stands for the LS age field, which is the time since. */
  readonly originatedAt: number;
  /** Differs between two routers that have one id, and so tells apart what they issue at one moment. */
  readonly checksum: number;
  /** Its age is MaxAge, which withdraws it. */
  readonly flushed: boolean;
  /** True if it says the same as the instance before it. */
  readonly refresh: boolean;
}

export type Lsa = Content & Instance;
export type VertexLsa = VertexContent & Instance;
export type RouteLsa = RouteContent & Instance;

const ROUTE_TYPES = ['summary', 'asbr-summary', 'external', 'nssa'];

/** A negative number, different for each type, destination and origin, and small where those are. */
export function routeKey(type: RouteContent['type'], destination: number, origin: number): number {
  const what = ROUTE_TYPES.length * destination + ROUTE_TYPES.indexOf(type);
  return -1 - (what >= origin ? what * what + what + origin : origin * origin + what);
}

/** The key, among a router's links, of the one to a segment. */
export function transitKey(segment: number): number {
  return -1 - segment;
}

export function isVertex<Each extends Content>(lsa: Each): lsa is Each & VertexContent {
  return lsa.key >= 0;
}

/** Positive if `a` is the newer instance, zero if they are the same one (section 13.1). */
export function compareInstances(a: Instance, b: Instance | undefined): number {
  if (!b) return 1;
  return (
    a.sequence - b.sequence ||
    a.originatedAt - b.originatedAt ||
    a.checksum - b.checksum ||
    Number(a.flushed) - Number(b.flushed)
  );
}

/** Of two with the same key (section 13.2). */
export function sameContent(a: Content, held: Lsa | undefined): boolean {
  if (!held || held.flushed) return false;
  switch (a.type) {
    case 'router':
      return held.type === a.type && sameRouter(a, held);
    case 'network':
      return held.type === a.type && sameLinks(a.links, held.links);
    case 'summary':
    case 'asbr-summary':
      return held.type === a.type && a.metric === held.metric;
    default:
      return held.type === a.type && sameExternal(a, held);
  }
}

export function lsaBytes(lsa: Lsa): number {
  switch (lsa.type) {
    case 'router':
      return LSA_HEADER_BYTES + 4 + 12 * (lsa.links.size + lsa.stubs.length);
    case 'network':
      return LSA_HEADER_BYTES + 4 + 4 * lsa.links.size;
    case 'summary':
    case 'asbr-summary':
      return LSA_HEADER_BYTES + 8;
    default:
      return LSA_HEADER_BYTES + 16;
  }
}

function sameRouter(a: RouterContent, b: RouterContent): boolean {
  return (
    a.border === b.border &&
    a.boundary === b.boundary &&
    a.translator === b.translator &&
    sameLinks(a.links, b.links) &&
    a.stubs.length === b.stubs.length &&
    a.stubs.every(({ id, metric }, at) => id === b.stubs[at].id && metric === b.stubs[at].metric)
  );
}

function sameExternal(a: ExternalContent, b: ExternalContent): boolean {
  return (
    a.metric === b.metric &&
    a.metricType === b.metricType &&
    a.forwardingAddress === b.forwardingAddress &&
    a.tag === b.tag &&
    a.propagate === b.propagate
  );
}

function sameLinks(a: VertexContent['links'], b: VertexContent['links']): boolean {
  if (a.size !== b.size) return false;
  for (const [key, { neighbor, metric, maxMetric }] of a) {
    const other = b.get(key);
    if (other?.metric !== metric || other.maxMetric !== maxMetric) return false;
    if (other.neighbor !== neighbor) return false;
  }
  return true;
}
