/** Each sends an update: the periodic one, or one that a change has triggered. */
export type VectorTimer = 'period' | 'trigger';

/** The time from a change to the first update that tells of it. */
export const PROCESSING_SECONDS = 0.01;
/** A route in use that its neighbour stops mentioning lasts this long, as in RIP. */
export const TIMEOUT_PERIODS = 6;
