import type { Scenario } from '../../model/scenario.ts';

/**
 * The ARPANET's mean packet. A scenario with smaller ones is a scale model, as Net8 is with its 10
 * bits, and its control packets shrink in proportion (Tsai, section 7.3).
 */
const FULL_SIZE_PACKET_BITS = 960;
const MTU_BITS = 8 * 1500;

/** What a control message's size is multiplied by. */
export function controlShrinkage({ packetSize }: Scenario): number {
  return Math.min(1, packetSize / FULL_SIZE_PACKET_BITS);
}

/**
 * The control messages that wait for one transmitter. Addressed ones, such as BGP's, queue behind all
 * the others. Those for the neighbour wait for each other and for one packet of the addressed, since
 * TCP's window would keep a whole table from standing in front of a hello.
 */
export class ControlQueue {
  /** When all that has been queued will have left. */
  freeAt = -Infinity;
  private localUntil = -Infinity;

  /** Returns when a message that cannot start before `readyAt` will have left. */
  send(readyAt: number, bits: number, capacityBps: number, addressed: boolean): number {
    const seconds = bits / capacityBps;
    const allSentAt = (this.freeAt = Math.max(readyAt, this.freeAt) + seconds);
    if (addressed) return allSentAt;
    const startsAt = Math.max(this.localUntil, readyAt + MTU_BITS / capacityBps);
    return (this.localUntil = Math.min(allSentAt, startsAt + seconds));
  }

  clear(): void {
    this.freeAt = this.localUntil = -Infinity;
  }
}
