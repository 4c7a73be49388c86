// The actions that need a figure or two first, as forms that `ActionDialog` draws.
import { bothDirs, forwardDir } from '../../../src-main/graph/direction.ts';
import type { Action, DemandEvent } from '../../../src-main/model/events.ts';
import { directedChanges, reverseValue } from '../../../src-main/model/link-values.ts';
import type { NetworkState } from '../../../src-main/graph/network-state.ts';
import { formatRate } from '../../../src-main/model/units.ts';
import { numberCodec, percentCodec, rateCodec, timeCodec, type Codec } from '../../ui/codecs.ts';

export interface ActionForm {
  title: string;
  text: string;
  confirm: string;
  fields: { label: string; codec: Codec<number>; value: number; hint?: string }[];
  /** Takes the fields' values in their order, and the time on the run's clock. */
  actions: (values: number[], now: number) => Action[];
}

export type TrafficSelector = Pick<DemandEvent, 'demand' | 'from' | 'to'>;

export const metricCodec = numberCodec({ positive: true, max: 1e9 });

/** One field, or one for each direction where the two differ. */
export function capacityForm({ network, capacityBps }: NetworkState, link: number): ActionForm {
  const built = network.scenario.links[link];
  const normal = [built.capacity, reverseValue(built, 'capacity')];
  const now = capacityBps.slice(forwardDir(link), forwardDir(link) + 2);
  const symmetric = normal[0] === normal[1] && now[0] === now[1];
  const asBuilt = normal.every((bps, side) => bps === now[side]);
  return {
    title: `Change the capacity of ${network.linkName(link)}`,
    text: 'As when part of a bundle fails: the link stays up and keeps its metric.',
    confirm: 'Change capacity',
    fields: normal.slice(0, symmetric ? 1 : 2).map((bps, side) => ({
      label: symmetric
        ? 'Capacity'
        : `From ${network.nodeName(network.tail[forwardDir(link) + side])}`,
      codec: rateCodec({ positive: true }),
      value: asBuilt ? bps / 2 : bps,
      hint: `Normally ${formatRate(bps)}.`,
    })),
    actions: ([forth, back = forth]) => directedChanges(built, 'capacity', now, [forth, back]),
  };
}

export function lossForm({ network, lossFraction }: NetworkState, link: number): ActionForm {
  return {
    title: `Make ${network.linkName(link)} lose packets`,
    text: 'A silent fault, such as a dirty connector: the link stays up and raises no alarm.',
    confirm: 'Start dropping',
    fields: [{ label: 'Share dropped', codec: percentCodec(), value: lossFraction[link] || 0.05 }],
    actions: ([fraction]) => [
      { type: 'link-loss', link: network.scenario.links[link].id, fraction },
    ],
  };
}

export function flapForm({ network }: NetworkState, link: number): ActionForm {
  return {
    title: `Flap ${network.linkName(link)}`,
    text: 'The link is down for the first half of each period, and up for the second.',
    confirm: 'Start flapping',
    fields: [
      { label: 'Period', codec: timeCodec({ min: 0.01 }), value: 4 },
      { label: 'For', codec: timeCodec({ positive: true }), value: 60 },
    ],
    actions: ([period, seconds], now) => [
      { type: 'link-flap', link: network.scenario.links[link].id, period, until: now + seconds },
    ],
  };
}

export function metricForm({ network, metric }: NetworkState, link: number): ActionForm {
  const { id, from, to } = network.scenario.links[link];
  const dirs = bothDirs(link);
  return {
    title: `Change the metric of ${network.linkName(link)}`,
    text: 'Each end has its own metric, for the traffic that it sends. Raise it to push traffic away. A real OSPF router takes at most 65,535.',
    confirm: 'Change metric',
    fields: dirs.map((dir) => ({
      label: `At ${network.nodeName(network.tail[dir])}`,
      codec: metricCodec,
      value: metric[dir],
    })),
    actions: (values) =>
      values[0] === values[1]
        ? [{ type: 'link-metric', link: id, metric: values[0] }]
        : [from, to].flatMap((end, side): Action[] =>
            values[side] === metric[dirs[side]]
              ? []
              : [{ type: 'link-metric', link: id, metric: values[side], from: end }],
          ),
  };
}

export function surgeForm(name: string, selector: TrafficSelector): ActionForm {
  return {
    title: `Surge ${name}`,
    text: 'Customers send more, or less, than they normally do.',
    confirm: 'Surge',
    fields: [
      {
        label: 'Times the normal rate',
        codec: numberCodec({ max: 1e6 }),
        value: 1.5,
        hint: '1 is normal.',
      },
      { label: 'Ramp up over', codec: timeCodec(), value: 0 },
    ],
    actions: ([factor, over]) => [
      { type: 'demand-scale', ...selector, factor, ...(over > 0 && { over }) },
    ],
  };
}

export function limitForm({ network, demands }: NetworkState, demand: number): ActionForm {
  const value = network.scenario.demands[demand].rate * Math.min(1, demands.factor[demand] / 2);
  return {
    title: `Rate-limit ${network.demandName(demand)}`,
    text: 'What exceeds the limit is refused at the edge, and never loads the network.',
    confirm: 'Limit',
    fields: [{ label: 'Limit', codec: rateCodec(), value }],
    actions: ([rate]) => [{ type: 'demand-limit', demand: network.demandIds[demand], rate }],
  };
}
