import { DEFAULT_BUFFER_SECONDS } from '../model/equipment.ts';
import { DEFAULT_BUFFER_PACKETS } from '../model/scenario.ts';
import { linkOf, type Dir } from './direction.ts';
import type { Network } from './network.ts';

/** However slow the link, one packet can wait while another is sent. */
const MIN_BUFFER_PACKETS = 2;

/** How long a direction's full buffer takes to send. Undefined for one that is given in packets. */
export function bufferSeconds({ scenario }: Network, dir: Dir): number | undefined {
  const { buffer, bufferTime = DEFAULT_BUFFER_SECONDS } = scenario.links[linkOf(dir)];
  return scenario.version === 1 || buffer !== undefined ? undefined : bufferTime;
}

/** The packets of mean size that a direction holds at some capacity, the one being sent included. */
export function bufferPackets(network: Network, dir: Dir, capacityBps: number): number {
  const { links, packetSize } = network.scenario;
  const seconds = bufferSeconds(network, dir);
  if (seconds === undefined) return links[linkOf(dir)].buffer ?? DEFAULT_BUFFER_PACKETS;
  return Math.max(MIN_BUFFER_PACKETS, (seconds * capacityBps) / packetSize);
}
