/** A connection's timers. Their key is twice the neighbour's address, and one more if this end opened it. */
export type ConnectionTimer = 'retransmit' | 'hold' | 'keepalive';
/** `connect` has the neighbour's address as its key. The other two are for the whole router. */
export type BgpTimer = ConnectionTimer | 'connect' | 'decide' | 'advertise';

/** The defaults of FRR's traditional profile. */
export const KEEPALIVE_SECONDS = 60;
export const HOLD_SECONDS = 180;
export const CONNECT_RETRY_SECONDS = 120;
/** How long a neighbour stays Idle after a failure. It doubles with each further one. */
export const IDLE_SECONDS = 1;
/** News is gathered for this long before routes are chosen, as in FRR's work queue. */
export const DECISION_DELAY_SECONDS = 0.05;
