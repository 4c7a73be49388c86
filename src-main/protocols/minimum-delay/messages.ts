// What the minimum-delay protocols say to each other.

/** A repair round restores routes and honours drains. A balance round moves traffic. */
export type Purpose = 'repair' | 'balance';

/** What routers conclude at the end of a round. The gravest verdict reaches the destination. */
export const Verdict = { settled: 0, unsettled: 1, urgent: 2 } as const;
export type Verdict = (typeof Verdict)[keyof typeof Verdict];

/** Van Haaften's {DD, MD, B}: a router sends it to each neighbour once in each round. */
export interface Report {
  kind: 'report';
  destination: number;
  round: number;
  purpose: Purpose;
  /** The most drained links and routers on any of the sender's paths. */
  drains: number;
  /** MD: what one more bit/s from the sender would add to the cost. Segall's λ. */
  marginal: number;
  /** B: somewhere downstream, traffic goes to a router whose marginal delay is no lower. */
  blocked: boolean;
  /** DD: bounds on the second derivative of the cost. Zero where the method needs none. */
  upperCurvature: number;
  lowerCurvature: number;
}

/** The report as it goes to the next hops, which get it last. It speaks for all that is upstream. */
export interface Conclusion {
  kind: 'conclusion';
  report: Report;
  verdict: Verdict;
}

/** `detached`: the sender has no route. Both ask the destination for a round higher than `above`. */
export interface RoundRequest {
  kind: 'detached' | 'request';
  destination: number;
  above: number;
}

/** Sent over a link that has just come up. */
interface RouteSummary {
  kind: 'summary';
  entries: readonly (Report | RoundRequest)[];
}

interface InRound {
  destination: number;
  round: number;
}

/** The Newton bound's downstream pass: this link's terms of equations 36 and 37. */
export interface Trial extends InRound {
  kind: 'trial';
  /** True if the link carries traffic, or would after the trial step. */
  used: boolean;
  moreBps: number;
  lessBps: number;
}

/** The Newton bound's upstream pass: D̄′, D″⁺ and D″⁻ of equations 32, 49 and 50. */
export interface Bound extends InRound {
  kind: 'bound';
  marginal: number;
  rising: number;
  falling: number;
}

/** Under the Newton bound: the sender, and all upstream of it, have moved their traffic. */
interface Moved extends InRound {
  kind: 'moved';
}

/** Segall's lines, which are cancelled or opened hop by hop as far as the destination. */
export interface Lines extends InRound {
  kind: 'cancel' | 'extend';
  bps: number;
}

/** A sweep gives every destination one round. Of two sweeps, the higher number or root wins. */
export interface SweepId {
  number: number;
  root: number;
}

export interface Call {
  kind: 'call';
  sweep: SweepId;
  allAtOnce: boolean;
  /**
   * Which destinations with traffic get a turn. `resumed`: those that have not had theirs, as a link
   * has changed state and cut short any sweep. `unsettled`: those whose delay constraint last failed.
   */
  scope: 'all' | 'resumed' | 'unsettled';
}

export type SweepMessage =
  | Call
  | { kind: 'answer'; sweep: SweepId; busy: boolean }
  | { kind: 'done'; sweep: SweepId; settled: boolean }
  | { kind: 'turn' | 'rest'; sweep: SweepId };

/** What a refinement adds to a balance round. */
export type MethodMessage = Trial | Bound | Moved | Lines;

export type Message =
  Report | Conclusion | RoundRequest | RouteSummary | MethodMessage | SweepMessage;

/** An IP header, with a type, a router and a number. */
const HEADER_BYTES = 28;
const VALUE_BYTES = 4;

export function sizeInBytes(message: Message): number {
  switch (message.kind) {
    case 'report': {
      const bounds = Number(message.upperCurvature > 0) + Number(message.lowerCurvature > 0);
      return HEADER_BYTES + VALUE_BYTES * (2 + bounds);
    }
    case 'conclusion':
      return sizeInBytes(message.report);
    case 'summary':
      return HEADER_BYTES + VALUE_BYTES * 4 * message.entries.length;
    case 'bound':
      return HEADER_BYTES + VALUE_BYTES * 3;
    case 'trial':
      return HEADER_BYTES + VALUE_BYTES * 2;
    case 'cancel':
    case 'extend':
      return HEADER_BYTES + VALUE_BYTES;
    default:
      return HEADER_BYTES;
  }
}
