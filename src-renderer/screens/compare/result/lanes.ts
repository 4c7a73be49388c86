// A comparison as the screen and the report both show it: a lane for each contender, on one clock.
import type { Recording } from '../../../../src-main/analysis/recording.ts';
import type { Comparison } from '../../../../src-main/analysis/compare/comparison.ts';
import type { Frame } from '../../../../src-main/engine/frame.ts';
import { inTimeOrder, type NetworkEvent } from '../../../../src-main/model/events.ts';
import {
  formatMeasure,
  shownSpread,
  YARDSTICK,
  type Measures,
} from '../../../../src-main/wording/measures.ts';
import { Network } from '../../../../src-main/graph/network.ts';
import { isOverloaded } from '../../../../src-main/wording/optimum-gap.ts';
import { formatBits } from '../../../../src-main/model/units.ts';
import type { ChartMark } from '../../../charts/chart.ts';
import { latestBy, routingLossBps } from '../../../workbench/run/moments.ts';
import { deliveredShare, eventMarks } from '../../../workbench/run/series.ts';
import { seriesColour } from '../../../ui/theme.svelte.ts';

const SAMPLES = 240;
/** Sooner than this after an incident, a map shows only a passing state. */
const SETTLING_SECONDS = 10;
/** A difference this near to the greatest shows the same thing. */
const NEARLY = 0.97;

export type Lane = Comparison['rows'][number] & {
  network: Network;
  colour: string;
  /** All that it met, in time order. */
  events: NetworkEvent[];
  end: number;
};

export function lanesOf({ scenario, rows }: Comparison): Lane[] {
  const shared = new Network(scenario);
  return rows.map((row) => {
    const network = row.scenario ? new Network(row.scenario) : shared;
    const { frames, standing } = row.recording;
    const end = Math.max(frames[frames.length - 1].at, standing?.at ?? 0);
    const events = inTimeOrder([...network.scenario.events, ...row.actions]);
    // Past the last colour they repeat, but not those of the best three, which are showing at first.
    const colour = seriesColour(row.rank > 10 ? row.rank - 8 : row.rank - 1);
    return { ...row, network, colour, end, events: events.filter(({ at }) => at <= end) };
  });
}

export function endOf(lanes: readonly Lane[]): number {
  return Math.max(...lanes.map(({ end }) => end));
}

export function frameAt({ recording: { frames } }: Lane, at: number): Frame {
  return latestBy(frames, at) ?? frames[0];
}

/** The range over the seeds, or nothing if they all read the same. */
export function rangeText(lane: Lane, measure: keyof Measures): string {
  const { least, most } = shownSpread(lane, measure);
  const [low, high] = [least, most].map((value) => formatMeasure(measure, value));
  if (low === high) return '';
  const [lowUnit, highUnit] = [low, high].map((text) => text.replace(/^.*\d/, ''));
  return `${lowUnit === highUnit ? low.slice(0, low.length - lowUnit.length) : low}–${high}`;
}

/** Every event of any lane, once. One that not all of them met says which did. */
export function marksOf(lanes: readonly Lane[]): ChartMark[] {
  const all = lanes.flatMap((lane) =>
    eventMarks(lane.network, lane.events).map((mark) => ({ mark, lane })),
  );
  const alike = Map.groupBy(all, ({ mark }) => `${mark.at} ${mark.label}`);
  const marks = [...alike.values()].map((found) => {
    const { mark } = found[0];
    const met = [...new Set(found.map(({ lane }) => lane.label))];
    const only = met.length < lanes.length ? ` (only in ${met.join('; ')})` : '';
    return { ...mark, label: mark.label + only };
  });
  return marks.sort((a, b) => a.at - b.at);
}

/** Events at one time are one incident, since their effects cannot be told apart. */
export function incidentsOf(lanes: readonly Lane[]): ChartMark[] {
  return [...Map.groupBy(marksOf(lanes), ({ at }) => at).values()].map((marks) => ({
    ...marks[0],
    label: marks.map(({ label }) => label).join('; '),
  }));
}

/** How the first seed fared from an incident to the next. */
export function outcomeAt({ trials }: Lane, at: number): { lostBits: number; text: string } {
  const incident = trials[0].result.incidents.find((each) => each.at === at);
  if (!incident) return { lostBits: NaN, text: '–' };
  const { lostBits, convergenceTime } = incident;
  const settled =
    convergenceTime === null ? 'unsettled' : formatMeasure('convergence', convergenceTime);
  return { lostBits, text: `${settled}, ${lostBits > 0 ? formatBits(lostBits) : 'nothing'} lost` };
}

/** Where the maps differ most: the first moment at which their busiest links are furthest apart. */
export function mostDifferentMoment(lanes: readonly Lane[]): number {
  const [end, marks] = [endOf(lanes), marksOf(lanes)];
  const step = Math.ceil(end / SAMPLES);
  const times = Array.from({ length: end / step }, (_, index) => (index + 1) * step).filter(
    (at) => at - (latestBy(marks, at)?.at ?? Infinity) >= SETTLING_SECONDS,
  );
  const differences = times.map((at) => {
    const peaks = lanes.map((lane) => frameAt(lane, at).maxUtilization);
    return Math.max(...peaks) - Math.min(...peaks);
  });
  const most = Math.max(...differences);
  return most > 0.01 ? times[differences.findIndex((each) => each >= NEARLY * most)] : end;
}

/** At each moment, the frame of the lane that fares worst: what the shared clock slows down for. */
export function worstOf(lanes: readonly Lane[]): Recording {
  const times = new Set(lanes.flatMap(({ recording }) => recording.frames.map(({ at }) => at)));
  const harm = (frame: Frame): number =>
    Number(frame.loops > 0 || routingLossBps(frame) > 0) - deliveredShare(frame) / 2;
  const frames = [...Float64Array.from(times.add(endOf(lanes))).sort()].map((at) => ({
    ...lanes.map((lane) => frameAt(lane, at)).reduce((a, b) => (harm(b) > harm(a) ? b : a)),
    at,
  }));
  const log = lanes.flatMap(({ recording }) => recording.log).sort((a, b) => a.at - b.at);
  return { frames, log, optima: [] };
}

/** An overload or a backlog, which is no good figure even where the others' are worse. */
export function isAlarming({ spreads }: Lane, measure: keyof Measures): boolean {
  const { median } = spreads[measure];
  if (measure === 'queued') return median > 0;
  return (
    (measure === 'peak' || measure === 'finalPeak') && isOverloaded({ maxUtilization: median })
  );
}

/** Whether a lane reads best in a measure, where not all read alike. The yardstick does not compete. */
export function isBest(lanes: readonly Lane[], lane: Lane, measure: keyof Measures): boolean {
  const rivals = lanes.filter(({ strategy }) => strategy !== YARDSTICK);
  // Traffic that is stuck in a queue is not yet lost, which is no merit.
  const medians = rivals.map(
    (rival) => (measure === 'lost' ? rival.undelivered : shownSpread(rival, measure)).median,
  );
  const least = Math.min(...medians.filter((median) => !Number.isNaN(median)));
  const best = rivals.filter(
    (_, place) => formatMeasure(measure, medians[place]) === formatMeasure(measure, least),
  );
  return least < Infinity && best.length < rivals.length && best.includes(lane);
}
