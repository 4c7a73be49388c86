// A comparison that is being looked at: its lanes, their one clock, and what is showing.
import type { Comparison } from '../../../../src-main/analysis/compare/comparison.ts';
import type { ListedRun } from '../../../../src-main/app/runs/stored-runs.ts';
import { YARDSTICK } from '../../../../src-main/wording/measures.ts';
import type { ChartMark } from '../../../charts/chart.ts';
import { NOTHING_SELECTED, type MapSelection } from '../../../map/types.ts';
import { Player } from '../../../workbench/run/player.svelte.ts';
import { Run } from '../../../workbench/run/run.svelte.ts';
import { lanesOf, marksOf, mostDifferentMoment, worstOf, type Lane } from './lanes.ts';

/** More maps than this in a row are too small to read, unless the user asks for them. */
const MAX_SHOWN_AT_FIRST = 3;

/** The best, and the worst to set them against. */
function firstShown(lanes: readonly Lane[]): Lane[] {
  if (lanes.length <= MAX_SHOWN_AT_FIRST) return [...lanes];
  const protocols = lanes.filter(({ strategy }) => strategy !== YARDSTICK);
  const field = protocols.length > 1 ? protocols : lanes;
  return field.filter((_, place) => place < MAX_SHOWN_AT_FIRST - 1 || place === field.length - 1);
}

/** A player of one run that stands for them all: it has everyone's events, and their worst frames. */
function sharedPlayer(lanes: readonly Lane[]): Player {
  const [{ network, strategy, settings }] = lanes;
  const summary = { bookmarks: [] as ListedRun['bookmarks'] } as ListedRun;
  const actions = lanes.flatMap(({ events }) => events);
  const recording = worstOf(lanes);
  const { scenario } = network;
  return new Player(
    new Run({ summary, scenario, strategy, settings, actions, recording }, network),
  );
}

export class ComparisonView {
  readonly comparison: Comparison;
  /** Best first. */
  readonly lanes: readonly Lane[];
  readonly marks: readonly ChartMark[];
  readonly player: Player;
  /** The lanes on the maps and in the charts, in order of rank. */
  shown: readonly Lane[];
  selection: MapSelection = $state.raw(NOTHING_SELECTED);
  zoom = $state.raw<readonly [number, number]>();
  /** What has the window: the ranking, the maps and the charts, or one of them. */
  layout: 'both' | 'ranking' | 'maps' | 'charts' = $state('both');
  /** The tab under the ranking or the maps. The maps are one only in a short window. */
  dock: 'maps' | 'charts' | 'incidents' = $state('maps');

  constructor(comparison: Comparison) {
    this.comparison = comparison;
    this.lanes = lanesOf(comparison);
    this.marks = marksOf(this.lanes);
    this.shown = $state.raw(firstShown(this.lanes));
    this.player = sharedPlayer(this.lanes);
    this.player.seek(mostDifferentMoment(this.shown));
  }

  /** The last one showing stays. */
  toggle(lane: Lane): void {
    const next = this.lanes.filter((each) => this.shown.includes(each) !== (each === lane));
    if (next.length > 0) this.shown = next;
  }
}
