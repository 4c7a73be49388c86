// What a protocol shows of itself, as text for an inspector that knows nothing of the protocol.

export interface Label {
  label: string;
  /** One line that explains the term. */
  hint?: string;
}

export interface Fact extends Label {
  /** Formatted, with its unit. */
  value: string;
}

export interface Section {
  /** Names a section that a console command shows. */
  id?: 'neighbors';
  title: string;
  hint?: string;
  facts?: Fact[];
  table?: { columns: Label[]; rows: string[][] };
}

/** One of the routes to a prefix that a protocol has heard of or worked out. */
export interface CandidateView {
  /** Such as "From 192.0.2.1 (Transit A)". */
  title: string;
  /** `shared`: used beside the best. `dropped`: kept out of the choice, as by a filter. */
  verdict: 'best' | 'shared' | 'lost' | 'dropped';
  /** The step at which it lost, with both values, or why it was dropped. A sentence. */
  reason?: string;
  facts: Fact[];
  /** The lines of policy that matched it, each with what it did. */
  policy?: PolicyLine[];
}

export interface PolicyLine {
  /** As an operator would look it up: "route-map IN permit 20". */
  line: string;
  /** Such as "sets local preference to 200". */
  effect: string;
}

export interface AdvertisementView {
  /** Such as "To 192.0.2.1 (Transit A)". */
  title: string;
  address: number;
  sent: boolean;
  /** Why not, as a sentence. */
  reason?: string;
  policy?: PolicyLine[];
}

/** Why a protocol has the route to a prefix that it has, or has none. */
export interface Explanation {
  /** The step that decided, as a sentence. */
  decision: string;
  /** The best first. */
  candidates: CandidateView[];
  /** For BGP: what each established neighbour is told of the best. */
  advertised?: AdvertisementView[];
}

/** A BGP session, as one end sees it. */
export interface SessionView {
  /** The neighbour's address. */
  address: number;
  kind: 'external' | 'internal' | 'client';
  /** As in RFC 4271, such as "Established". */
  state: string;
  /** Why it is not established, if the router knows. */
  problem?: string;
  /** The routes that it has accepted, and how many of those it uses. */
  accepted: number;
  used: number;
}

export interface MessageView {
  /** One of the protocol's few kinds of message, such as "Hello". Lists filter by it. */
  kind: string;
  /** What it says, in a line. */
  summary: string;
  /** The destination that it is about, if there is just one. */
  destination?: number;
  /** True for a keep-alive or a refresh that carries no news. */
  routine?: boolean;
  facts: Fact[];
}
