// BFD's one packet (RFC 5880, section 4.1).

export type SessionState = 'AdminDown' | 'Down' | 'Init' | 'Up';

/** Why a session last went down. */
export type Diagnostic =
  | 'none'
  | 'detection time expired'
  | 'neighbour signalled session down'
  | 'path down'
  | 'administratively down';

/** In seconds. */
export interface Intervals {
  readonly desiredMinTx: number;
  readonly requiredMinRx: number;
}

export interface ControlPacket extends Intervals {
  readonly state: SessionState;
  readonly diagnostic: Diagnostic;
  readonly poll: boolean;
  readonly final: boolean;
  readonly multiplier: number;
  readonly myDiscriminator: number;
  /** Zero while the sender has heard no one. */
  readonly yourDiscriminator: number;
}

/** With its UDP and IP headers. */
export const PACKET_BYTES = 24 + 8 + 20;

export function sameIntervals(a: Intervals, b: Intervals): boolean {
  return a.desiredMinTx === b.desiredMinTx && a.requiredMinRx === b.requiredMinRx;
}
