// How much work a run in packet mode would be, and how far to scale it down.
import { DemandState } from '../graph/demand-state.ts';
import { ecmpLoads } from '../graph/ecmp.ts';
import { inTimeOrder } from '../model/events.ts';
import { NetworkState } from '../graph/network-state.ts';
import { Network } from '../graph/network.ts';
import type { Scenario } from '../model/scenario.ts';
import { formatNumber } from '../model/units.ts';

/** Several minutes of processor time. */
const MAX_HOPS = 1e9;
/** Some seconds of it. */
const COMFORTABLE_HOPS = 5e7;
/** Packets in flight at once, at about 100 bytes of memory each. */
const MAX_IN_FLIGHT = 5e6;

export const MAX_SCALE = 1e15;

export interface PacketWork {
  /** Link crossings in the whole run, at the scale asked about. */
  hops: number;
  /** The least round scale at which the run takes seconds; 1 if it needs no scaling. */
  suggestedScale: number;
  /** What the run would do that is too much, such as "take about…"; undefined if nothing. */
  excess: string | undefined;
  /** Why the run is refused at the scale asked about, with advice; undefined if it is not. */
  refusal: string | undefined;
}

/** An estimate, which takes traffic to follow shortest paths and counts the scheduled surges. */
export function estimatePacketWork(
  scenario: Scenario,
  durationSeconds = scenario.duration,
  scale = 1,
): PacketWork {
  const state = new NetworkState(new Network(scenario));
  const { network, demands } = state;
  const loadBps = ecmpLoads(state);
  const startBps = sum(demands.offeredBps);
  const perBit = (total: number): number => (startBps > 0 ? total / startBps : 0);
  const hopsEach = Math.max(1, perBit(sum(loadBps)));
  const secondsEach = perBit(sum(loadBps.map((bps, dir) => bps * network.delaySeconds[dir])));

  const packets = offeredBits(network, durationSeconds) / scenario.packetSize;
  const hops = packets * hopsEach;
  const inFlight = packets * Math.min(1, secondsEach / durationSeconds);
  const suggestedScale = roundUp(Math.max(hops / COMFORTABLE_HOPS, inFlight / MAX_IN_FLIGHT));

  let excess: string | undefined;
  if (hops / scale > MAX_HOPS) {
    excess = `take about ${inWords(hops / scale)} packet hops, and the limit is ${inWords(MAX_HOPS)}`;
  } else if (inFlight / scale > MAX_IN_FLIGHT) {
    excess = `hold about ${inWords(inFlight / scale)} packets at once, and the limit is ${inWords(MAX_IN_FLIGHT)}`;
  }
  const refusal =
    excess &&
    `Packet by packet, this run would ${excess}. Run it scaled down (--scale ${suggestedScale}: one simulated packet stands for ${suggestedScale.toLocaleString('en-US')}), shorten it, or use fluid traffic.`;
  return { hops: hops / scale, suggestedScale, excess, refusal };
}

/** What a reader of a scaled run's figures has to know. */
export function describeScale(scale: number): string {
  const times = scale.toLocaleString('en-US');
  return `Scaled down ${times} times: one simulated packet stands for ${times}. Rates and bits are in the scenario's own units. Waiting and transmission took ${times} times as long as at full size, and are divided by that in every delay; buffers fill and empty that much more slowly.`;
}

function offeredBits(network: Network, durationSeconds: number): number {
  const demands = new DemandState(network);
  let [bits, now] = [0, 0];
  const runTo = (time: number): void => {
    while (now < time) {
      const next = Math.min(time, demands.nextChangeAt());
      bits += sum(demands.offeredBps) * (next - now);
      demands.advance((now = next));
    }
  };
  for (const event of inTimeOrder(network.scenario.events)) {
    if (event.type !== 'demand-scale' || event.at > durationSeconds) continue;
    runTo(event.at);
    demands.scale(event);
  }
  runTo(durationSeconds);
  return bits;
}

function sum(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The next of 1, 2, 5, 10, 20 and so on. */
function roundUp(value: number): number {
  if (value <= 1) return 1;
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((digit) => digit * power >= value) ?? 10);
}

function inWords(count: number): string {
  if (count >= 1e12) return `${formatNumber(count / 1e12)} trillion`;
  return count >= 1e9
    ? `${formatNumber(count / 1e9)} billion`
    : `${formatNumber(count / 1e6)} million`;
}
