// The charts of a comparison: every lane on one axis, against the optimum.
import { withoutSettings } from '../../../../src-main/model/events.ts';
import type { OptimumPoint } from '../../../../src-main/analysis/optimum-track.ts';
import { sameOptimum } from '../../../../src-main/wording/optimum-gap.ts';
import type { Frame } from '../../../../src-main/engine/frame.ts';
import { forwardDir } from '../../../../src-main/graph/direction.ts';
import { formatPercent, formatTime } from '../../../../src-main/model/units.ts';
import type { ChartScale, Series } from '../../../charts/chart.ts';
import { latestBy, StateCache } from '../../../workbench/run/moments.ts';
import { deliveredShare, formatCost, formatDelivered } from '../../../workbench/run/series.ts';
import type { TermId } from '../../../ui/glossary.ts';
import type { Lane } from './lanes.ts';

export const OPTIMUM_COLOUR = 'var(--text-muted)';

/** A microloop can multiply a load for some milliseconds. The axis ends this far above what lasts. */
const PEAK_HEADROOM = 1.5;

export interface Overlay extends ChartScale {
  title: string;
  term: TermId;
  series: Series[];
}

function seriesOf(lane: Lane, value: (frame: Frame) => number): Series {
  const { frames } = lane.recording;
  const { label, colour } = lane;
  return { label, colour, times: frames.map(({ at }) => at), values: frames.map(value) };
}

/** Lanes that met different incidents, or that ended with different exits, have an optimum each. */
function shareOptimum(lanes: readonly Lane[]): boolean {
  const alike = lanes.every(({ network }) => network === lanes[0].network);
  const story = ({ network, events }: Lane): string =>
    JSON.stringify([
      alike || { ...network.scenario, events: [] },
      events.flatMap((event) => (event.type === 'link-metric' ? [] : withoutSettings(event))),
    ]);
  const [first, ...others] = lanes.flatMap(({ recording }) => recording.optima.at(-1) ?? []);
  const sameExits = !keepsExits(lanes) || others.every((each) => sameOptimum(each, first));
  return sameExits && new Set(lanes.map(story)).size === 1;
}

function keepsExits(lanes: readonly Lane[]): boolean {
  return lanes.some(({ network }) => network.domains.configured);
}

/** What the dashed line stands for. */
export function optimumLabel(lanes: readonly Lane[]): string {
  if (!shareOptimum(lanes)) return 'The optimum for each';
  return keepsExits(lanes) ? 'Optimum, same exits' : 'Optimum';
}

function optima(lanes: readonly Lane[], field: keyof OptimumPoint): Series[] {
  const shared = shareOptimum(lanes);
  return (shared ? [lanes.reduce((a, b) => (b.end > a.end ? b : a))] : lanes).map((lane) => ({
    ...seriesOf(lane, ({ at }) => Number(latestBy(lane.recording.optima, at)?.[field])),
    label: shared ? optimumLabel(lanes) : `Optimum for ${lane.label}`,
    colour: shared ? OPTIMUM_COLOUR : lane.colour,
    dashed: true,
  }));
}

export function overlaysOf(lanes: readonly Lane[]): Overlay[] {
  const each = (value: (frame: Frame) => number): Series[] =>
    lanes.map((lane) => seriesOf(lane, value));
  return [
    {
      title: 'Delivered',
      term: 'delivered',
      series: each(deliveredShare),
      format: formatDelivered,
      min: 0.9,
      max: 1,
    },
    {
      title: 'Delay',
      term: 'delay',
      series: each(({ delivered, meanDelay }) => (delivered > 0 ? meanDelay : NaN)),
      format: formatTime,
    },
    {
      title: 'Peak',
      term: 'peak',
      series: [...each(({ maxUtilization }) => maxUtilization), ...optima(lanes, 'maxUtilization')],
      format: formatPercent,
      max: 1,
      ceiling: PEAK_HEADROOM * Math.max(1, ...lanes.map(({ trials }) => trials[0].measures.peak)),
    },
    {
      title: 'Cost',
      term: 'cost',
      series: [...each(({ cost }) => cost), ...optima(lanes, 'cost')],
      format: formatCost,
      log: true,
    },
  ];
}

/** The utilization of one link, in its busier direction. */
export function linkOverlay(lanes: readonly Lane[], id: string): Overlay | undefined {
  const having = lanes.filter(({ network }) => network.linkIndex.has(id));
  if (having.length === 0) return undefined;
  const series = having.map((lane) => {
    const [out, states] = [forwardDir(lane.network.link(id)), new StateCache(lane.network)];
    return seriesOf(lane, ({ at, loadBps }) => {
      const { capacityBps } = states.at(at, lane.actions);
      return Math.max(loadBps[out] / capacityBps[out], loadBps[out + 1] / capacityBps[out + 1]);
    });
  });
  const title = having[0].network.linkName(having[0].network.link(id));
  return { title, term: 'utilization', series, format: formatPercent, max: 1 };
}
