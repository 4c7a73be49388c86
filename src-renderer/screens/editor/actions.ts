// What the user can do to the scenario, whether by button, menu, key or gesture.
import { tick } from 'svelte';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { count } from '../../../src-main/wording/phrases.ts';
import { pasteTraffic } from '../../import/transfer.svelte.ts';
import type { Placement } from '../../map/types.ts';
import type { Cell } from '../../ui/table.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { arranged, clipOf, freePlace, pasteClip, type Clip } from './arrange.ts';
import { clipboard } from './clipboard.svelte.ts';
import { copyFragment } from '../../editing/edits/clipboard.ts';
import { staticRouteCount } from '../../editing/edits/configs.ts';
import { addIncidents } from '../../editing/edits/incidents.ts';
import { addLink } from '../../editing/edits/links.ts';
import { addRouter, placeRouters } from '../../editing/edits/routers.ts';
import {
  deleteSelection,
  indicesOf,
  inWords,
  only,
  type Selection,
} from '../../editing/edits/selection.ts';
import { ACTIONS } from '../../../src-main/operator/actions/catalogue.ts';
import { newIncident, type IncidentType } from '../../editing/incident-kinds.ts';
import { withRouters } from './spreadsheet.ts';
import { DEFAULT_UNIT, type RateUnit } from './tables/matrix.ts';
import { timeAfter } from '../../editing/round-times.ts';
import type { BuildState } from './build-state.svelte.ts';

/** Routers that the map had to place stay where they are seen, once anything else is placed. */
export function withShownPositions(build: BuildState): Scenario {
  return placeRouters(build.scenario, build.map?.placements() ?? new Map());
}

export async function fitMap(build: BuildState): Promise<void> {
  await tick();
  build.map?.fit();
}

async function revealSelection(build: BuildState): Promise<void> {
  await tick();
  build.show(build.selection);
}

export function placeRouter(build: BuildState, at?: Placement): void {
  const scenario = withShownPositions(build);
  const place = at ?? freePlace(scenario.nodes, build.map?.centre() ?? { x: 0, y: 0 });
  build.editor.edit('Add router', () => addRouter(scenario, place), { selectNew: ['nodes'] });
  if (!at) void revealSelection(build);
}

/** Links each router to the next. */
export function connect(build: BuildState, routers: readonly string[]): void {
  build.editor.edit(
    routers.length > 2 ? 'Add links' : 'Add link',
    (scenario) =>
      routers.slice(1).reduce((next, to, index) => addLink(next, routers[index], to), scenario),
    { selectNew: ['links'] },
  );
}

export function remove(build: BuildState, selection: Selection = build.selection): void {
  const { editor } = build;
  const before = editor.scenario;
  const label = `Delete ${inWords((list) => selection[list].length)}`;
  editor.edit(label, (scenario) => deleteSelection(scenario, selection), { selectNew: [] });
  build.reportDeleted(before);
}

export function copy(build: BuildState): Clip {
  const scenario = withShownPositions(build);
  return clipOf(copyFragment(scenario, build.selection), scenario.nodes);
}

export function paste(build: BuildState, clip: Clip, at?: Placement): void {
  const before = build.scenario;
  const { nodes, links } = clip.fragment;
  const scenario = nodes.length > 0 ? withShownPositions(build) : before;
  const lone =
    nodes.length === 1 && build.map ? freePlace(scenario.nodes, build.map.centre()) : undefined;
  build.editor.edit('Paste', () => build.opening(pasteClip(scenario, clip, at ?? lone)), {
    selectNew: nodes.length + links.length > 0 ? ['nodes', 'links'] : ['demands'],
  });
  const lostRoutes =
    staticRouteCount(nodes) - staticRouteCount(build.scenario.nodes.slice(before.nodes.length));
  if (lostRoutes > 0)
    toast(`Left out ${count(lostRoutes, 'static route')} to or through what was not copied.`);
  if (build.scenario === before) toast('What was copied runs between routers that are not here.');
  else if (lone) void revealSelection(build);
  else if (!at && nodes.length > 0) void fitMap(build);
}

/** Puts the selection on the editor's clipboard, and gives it as text for the system's. */
export function copySelection(build: BuildState): string {
  return clipboard.hold(copy(build), build.network);
}

/**
 * Pastes what the system's clipboard holds: a part of a network that was copied here, or else
 * cells of traffic. `matrix` is where bare figures go.
 */
export function pasteText(
  build: BuildState,
  text: string,
  matrix: { corner: Cell; unit: RateUnit } = { corner: { row: 0, column: 0 }, unit: DEFAULT_UNIT },
): void {
  const clip = clipboard.clipFor(text);
  if (clip) paste(build, clip);
  else if (text.trim() === '') toast('The clipboard holds no text.');
  else if (build.scenario.nodes.length < 2)
    toast('Traffic can be pasted once there are two routers.');
  else pasteCells(withRouters(text, build.network, matrix.corner), matrix.unit);
}

export function pasteCells(text: string, unit: RateUnit = DEFAULT_UNIT): void {
  pasteTraffic({ text, unit: unit.name.replace('b/s', 'bit/s') });
}

export function selectAll({ editor, scenario }: BuildState): void {
  editor.select(only({ nodes: indicesOf(scenario.nodes), links: indicesOf(scenario.links) }));
}

export function layOutMap(build: BuildState): void {
  const hadCoordinates = build.scenario.nodes.some((node) => node.lat !== undefined);
  build.editor.edit('Lay out', arranged);
  if (hadCoordinates) toast('The routers have left their coordinates. Undo puts them back.');
  void fitMap(build);
}

export function nextIncidentTime({ events, duration }: Scenario): number {
  return timeAfter(
    events.reduce((time, event) => Math.max(time, event.at), 0),
    duration,
  );
}

/** Schedules an incident for each selected element of its kind, after those already there. */
export function schedule(build: BuildState, type: IncidentType, at?: number): void {
  const { scenario, settings = [] } = build;
  const chosen = build.mapSelection;
  const selection = only({
    nodes:
      build.selection.demands.length > 0 ? [] : chosen.nodes.map((id) => build.network.node(id)),
    links: chosen.links.map((id) => build.network.link(id)),
    demands: build.selection.demands,
  });
  const { element: target, title: label } = ACTIONS[type];
  const list = target === 'link' ? 'links' : target === 'router' ? 'nodes' : undefined;
  const aims =
    list && selection[list].length > 1
      ? [...new Set(selection[list])].map((index) => only({ [list]: [index] }))
      : [selection];
  const time = at ?? nextIncidentTime(scenario);
  const events = aims.map((aim) => newIncident(scenario, type, time, aim, settings));
  build.editor.edit(`Schedule “${label}”`, (now) => addIncidents(now, events), {
    selectNew: ['events'],
  });
  build.showTab('events');
}
