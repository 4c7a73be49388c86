// What the user can do to the scenario, whether by button, menu, key or gesture.
import { tick } from 'svelte';
import type { EventType } from '../../../src-main/model/events.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { pasteTraffic } from '../../import/transfer.svelte.ts';
import type { Placement } from '../../map/types.ts';
import type { Cell } from '../../ui/table.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { clipOf, freePlace, layOut, pasteClip, type Clip } from './arrange.ts';
import { clipboard } from './clipboard.svelte.ts';
import { copyFragment } from './edit/clipboard.ts';
import { addIncidents } from './edit/incidents.ts';
import { addLink } from './edit/links.ts';
import { addRouter, placeRouters } from './edit/routers.ts';
import { deleteSelection, indicesOf, inWords, only, type Selection } from './edit/selection.ts';
import { endOf, INCIDENT_KINDS, newIncident, remedies } from './incident-kinds.ts';
import { withRouters } from './spreadsheet.ts';
import { DEFAULT_UNIT, type RateUnit } from './tables/matrix.ts';
import { timeAfter } from './timeline/layout.ts';
import type { Workbench } from './workbench.svelte.ts';

/** Routers that the map had to place stay where they are seen, once anything else is placed. */
export function pinned(bench: Workbench): Scenario {
  return placeRouters(bench.scenario, bench.map?.placements() ?? new Map());
}

export async function fitMap(bench: Workbench): Promise<void> {
  await tick();
  bench.map?.fit();
}

async function revealSelection(bench: Workbench): Promise<void> {
  await tick();
  bench.show(bench.selection);
}

export function placeRouter(bench: Workbench, at?: Placement): void {
  const scenario = pinned(bench);
  const place = at ?? freePlace(scenario.nodes, bench.map?.centre() ?? { x: 0, y: 0 });
  bench.editor.edit('Add router', () => addRouter(scenario, place), { selectNew: ['nodes'] });
  if (!at) void revealSelection(bench);
}

/** Links each router to the next. */
export function connect(bench: Workbench, routers: readonly string[]): void {
  bench.editor.edit(
    routers.length > 2 ? 'Add links' : 'Add link',
    (scenario) =>
      routers.slice(1).reduce((next, to, index) => addLink(next, routers[index], to), scenario),
    { selectNew: ['links'] },
  );
}

export function remove(bench: Workbench, selection: Selection = bench.selection): void {
  const { editor } = bench;
  const before = editor.scenario;
  const label = `Delete ${inWords((list) => selection[list].length)}`;
  editor.edit(label, (scenario) => deleteSelection(scenario, selection), { selectNew: [] });
  tellLosses(bench, before);
}

/** Says what an edit removed, since much of it may have been out of sight. */
export function tellLosses({ editor }: Workbench, before: Scenario): void {
  const after = editor.scenario;
  const lost = inWords((list) => before[list].length - after[list].length);
  const undo = (): unknown => editor.scenario === after && editor.undo();
  if (lost !== '') toast(`Deleted ${lost}.`, { action: { label: 'Undo', run: undo } });
}

export function copy(bench: Workbench): Clip {
  const scenario = pinned(bench);
  return clipOf(copyFragment(scenario, bench.selection), scenario.nodes);
}

export function paste(bench: Workbench, clip: Clip, at?: Placement): void {
  const before = bench.scenario;
  const { nodes, links } = clip.fragment;
  const scenario = nodes.length > 0 ? pinned(bench) : before;
  const lone =
    nodes.length === 1 && bench.map ? freePlace(scenario.nodes, bench.map.centre()) : undefined;
  bench.editor.edit('Paste', () => pasteClip(scenario, clip, at ?? lone), {
    selectNew: nodes.length + links.length > 0 ? ['nodes', 'links'] : ['demands'],
  });
  if (bench.scenario === before) toast('What was copied runs between routers that are not here.');
  else if (lone) void revealSelection(bench);
  else if (!at && nodes.length > 0) void fitMap(bench);
}

/** Puts the selection on the editor's clipboard, and gives it as text for the system's. */
export function copySelection(bench: Workbench): string {
  return clipboard.hold(copy(bench), bench.network);
}

/**
 * Pastes what the system's clipboard holds: a part of a network that was copied here, or else
 * cells of traffic. `matrix` is where bare figures go.
 */
export function pasteText(
  bench: Workbench,
  text: string,
  matrix: { corner: Cell; unit: RateUnit } = { corner: { row: 0, column: 0 }, unit: DEFAULT_UNIT },
): void {
  const clip = clipboard.clipFor(text);
  if (clip) paste(bench, clip);
  else if (text.trim() === '') toast('The clipboard holds no text.');
  else if (bench.scenario.nodes.length < 2)
    toast('Traffic can be pasted once there are two routers.');
  else pasteCells(withRouters(text, bench.network, matrix.corner), matrix.unit);
}

export function pasteCells(text: string, unit: RateUnit = DEFAULT_UNIT): void {
  pasteTraffic({ text, unit: unit.name.replace('b/s', 'bit/s') });
}

export function selectAll({ editor, scenario }: Workbench): void {
  editor.select(only({ nodes: indicesOf(scenario.nodes), links: indicesOf(scenario.links) }));
}

export function layOutMap(bench: Workbench): void {
  const hadCoordinates = bench.scenario.nodes.some((node) => node.lat !== undefined);
  bench.editor.edit('Lay out', layOut);
  if (hadCoordinates) toast('The routers have left their coordinates. Undo puts them back.');
  void fitMap(bench);
}

/** Schedules an incident for each selected element of its kind, after those already there. */
export function schedule(bench: Workbench, type: EventType, at?: number): void {
  const { scenario, settings = [] } = bench;
  const chosen = bench.mapSelection;
  const selection = only({
    nodes:
      bench.selection.demands.length > 0 ? [] : chosen.nodes.map((id) => bench.network.node(id)),
    links: chosen.links.map((id) => bench.network.link(id)),
    demands: bench.selection.demands,
  });
  const { target, label } = INCIDENT_KINDS[type];
  const list = target === 'link' ? 'links' : target === 'router' ? 'nodes' : undefined;
  const aims =
    list && selection[list].length > 1
      ? [...new Set(selection[list])].map((index) => only({ [list]: [index] }))
      : [selection];
  const latest = scenario.events.reduce((time, event) => Math.max(time, event.at), 0);
  const time = at ?? timeAfter(latest, scenario.duration);
  const events = aims.map((aim) => newIncident(scenario, type, time, aim, settings));
  bench.editor.edit(`Schedule “${label}”`, (now) => addIncidents(now, events), {
    selectNew: ['events'],
  });
  bench.showTab('events');
}

/** Schedules what undoes the selected incidents. */
export function scheduleRepair(bench: Workbench): void {
  const { scenario } = bench;
  const events = bench.selection.events.flatMap((index) => {
    const event = scenario.events[index];
    const at = timeAfter(endOf(event), scenario.duration);
    return remedies(scenario, event).map((action) => ({ ...action, at }));
  });
  bench.editor.edit('Schedule repair', (now) => addIncidents(now, events), {
    selectNew: ['events'],
  });
}
