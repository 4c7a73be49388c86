import type { Packet } from './packet.ts';

/** A transmitter with its buffer, and the packets in flight from it. It counts what it does to them. */
export interface Wire {
  up: boolean;
  lossFraction: number;
  /** When `shift` is next due. */
  readonly dueAt: number;
  /** Queues or drops a packet. True if that may have changed `dueAt`. */
  push(packet: Packet): boolean;
  /** Takes the oldest packet off, at the far end. False if none has got there yet. */
  shift(packet: Packet): boolean;
  /** What is in the buffer, the packet being sent included. It only looks. */
  queue(now: number): { packets: number; bits: number };
  /**
   * Sends a control packet ahead of all the data that waits, and returns when it will have left. The
   * data packet being sent stands for many small ones in a scaled run, and only one of those is waited for.
   */
  sendControl(now: number, bits: number, addressed: boolean): number;
  resize(now: number, capacityBps: number, bufferPackets: number): void;
  /** Loses all that is queued or in flight, and returns how many bits that was. */
  cut(): number;
}
