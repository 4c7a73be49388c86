/** A buffer in time is held as at least so many packets, and all of them as at most about so many. */
const MIN_HELD = 1000;
const MAX_HELD_IN_NETWORK = 2e6;
/** Queues up to this long come by chance, and are as long at any scale. */
const CHANCE_PACKETS = MIN_HELD / 2;

/**
 * How many simulated packets stand for a buffer that is given in time. At 100 Gb/s it is over half a
 * million packets, which a scaled run would never fill and a large network could not keep in memory.
 */
export function heldPackets(bufferPackets: number, scale: number, wireCount: number): number {
  const wanted = Math.min(bufferPackets / scale, MAX_HELD_IN_NETWORK / wireCount);
  return Math.min(bufferPackets, Math.max(MIN_HELD, wanted));
}

/** How many times as long as a simulated queue the real one is. A full one stands for a full buffer. */
export function queueStretch(packets: number, held: number, bufferPackets: number): number {
  if (packets <= CHANCE_PACKETS || held >= bufferPackets) return 1;
  const filled = (packets - CHANCE_PACKETS) / (held - CHANCE_PACKETS);
  return (CHANCE_PACKETS + Math.min(1, filled) * (bufferPackets - CHANCE_PACKETS)) / packets;
}
