// The Build screen's commands, and the menus made of them.
import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
import CirclePlus from '@lucide/svelte/icons/circle-plus';
import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
import Copy from '@lucide/svelte/icons/copy';
import CopyPlus from '@lucide/svelte/icons/copy-plus';
import FilePlus from '@lucide/svelte/icons/file-plus';
import Gauge from '@lucide/svelte/icons/gauge';
import MousePointer2 from '@lucide/svelte/icons/mouse-pointer-2';
import Pencil from '@lucide/svelte/icons/pencil';
import Play from '@lucide/svelte/icons/play';
import Redo2 from '@lucide/svelte/icons/redo-2';
import Scissors from '@lucide/svelte/icons/scissors';
import Settings2 from '@lucide/svelte/icons/settings-2';
import Sheet from '@lucide/svelte/icons/sheet';
import Shapes from '@lucide/svelte/icons/shapes';
import Sparkles from '@lucide/svelte/icons/sparkles';
import Spline from '@lucide/svelte/icons/spline';
import Trash2 from '@lucide/svelte/icons/trash-2';
import Undo2 from '@lucide/svelte/icons/undo-2';
import Upload from '@lucide/svelte/icons/upload';
import Waypoints from '@lucide/svelte/icons/waypoints';
import Zap from '@lucide/svelte/icons/zap';
import { tick } from 'svelte';
import { navigate } from '../../frame/navigation.svelte.ts';
import { importTraffic } from '../../import/transfer.svelte.ts';
import type { MapTarget } from '../../map/types.ts';
import type { Command, MenuEntry } from '../../ui/commands.svelte.ts';
import { openMenu } from '../../ui/overlays.svelte.ts';
import type { Icon } from '../../ui/types.ts';
import * as act from './actions.ts';
import { clipboard } from './clipboard.svelte.ts';
import { isEmpty, NOTHING } from '../../editing/edits/selection.ts';
import { startScenario } from '../../frame/editors.ts';
import { ACTIONS } from '../../../src-main/operator/actions/catalogue.ts';
import type { Element } from '../../../src-main/operator/actions/definition.ts';
import { whyUnavailable, ELEMENT_TITLES, INCIDENT_TYPES } from '../../editing/incident-kinds.ts';
import type { BuildDialog, BuildState } from './build-state.svelte.ts';
import { routingCommands, routingMenu, type RoutingCommand } from './routing-commands.ts';

export const INSPECTOR_ID = 'build-inspector';

export async function focusInspector(): Promise<void> {
  await tick();
  const field = document.querySelector<HTMLInputElement>(`#${INSPECTOR_ID} input`);
  field?.focus();
  field?.select();
}

type Spec = [
  label: string,
  icon: Icon | undefined,
  shortcut: string | undefined,
  run: () => unknown,
  enabled?: boolean,
];

function inGroup<K extends string>(group: string, specs: Record<K, Spec>): Record<K, Command> {
  const entries = Object.entries<Spec>(specs).map(
    ([key, [label, icon, shortcut, run, enabled = true]]) => [
      key,
      { id: `build.${key}`, group, label, icon, shortcut, run, disabled: !enabled },
    ],
  );
  return Object.fromEntries(entries);
}

type EditCommand =
  'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'duplicate' | 'remove' | 'selectAll' | 'properties';
type BuildCommand =
  | 'selectTool'
  | 'routerTool'
  | 'linkTool'
  | 'addRouter'
  | 'connect'
  | 'addDemand'
  | 'addIncident'
  | 'topology'
  | 'traffic'
  | 'trafficFile'
  | 'scale'
  | 'sheet'
  | 'layOut'
  | 'settings'
  | 'run';
export type Commands = Record<EditCommand | BuildCommand | RoutingCommand | 'newScenario', Command>;

function editCommands(build: BuildState): Record<EditCommand, Command> {
  const { editor, selection } = build;
  const { undoLabel, redoLabel } = editor;
  const { clip } = clipboard;
  const copyable = selection.nodes.length + selection.links.length + selection.demands.length > 0;
  const copy = (): Promise<void> => navigator.clipboard.writeText(act.copySelection(build));
  const cut = (): Promise<void> => copy().then(() => act.remove(build, selection));
  return inGroup('Edit', {
    undo: [
      undoLabel ? `Undo: ${undoLabel}` : 'Undo',
      Undo2,
      'Mod+Z',
      () => editor.undo(),
      !!undoLabel,
    ],
    redo: [
      redoLabel ? `Redo: ${redoLabel}` : 'Redo',
      Redo2,
      'Mod+Shift+Z',
      () => editor.redo(),
      !!redoLabel,
    ],
    cut: ['Cut to the clipboard', Scissors, 'Mod+X', cut, copyable],
    copy: ['Copy', Copy, 'Mod+C', copy, copyable],
    // A page may read the system's clipboard only in a paste event, which `BuildPanes` hears.
    paste: [
      'Paste what was copied here',
      ClipboardPaste,
      'Mod+V',
      () => clip && act.paste(build, clip),
      !!clip,
    ],
    duplicate: ['Duplicate', CopyPlus, 'Mod+D', () => act.paste(build, act.copy(build)), copyable],
    remove: ['Delete', Trash2, 'Delete', () => act.remove(build), !isEmpty(selection)],
    selectAll: ['Select all', undefined, 'Mod+A', () => act.selectAll(build)],
    properties: ['Edit properties', Pencil, 'F2', focusInspector],
  });
}

export function buildCommands(build: BuildState): Commands {
  const { editor, scenario, selection } = build;
  const several = scenario.nodes.length > 1;
  const routers = selection.nodes.map((node) => scenario.nodes[node].id);
  const open = (kind: Exclude<BuildDialog, { router: string }>['kind']) => () =>
    (build.dialog = { kind });
  const connect = routers.length > 1 ? () => act.connect(build, routers) : open('link');
  const chooseIncident = (): void => openMenu({ x: innerWidth / 3, y: 80 }, incidentEntries(build));
  const settings = (): Promise<void> => {
    editor.select(NOTHING);
    return focusInspector();
  };
  const run = (): Promise<void> => editor.flush().then(() => navigate('operate', {}));
  const commands = {
    ...editCommands(build),
    ...routingCommands(build),
    ...inGroup('File', { newScenario: ['New scenario', FilePlus, undefined, startScenario] }),
    ...inGroup<BuildCommand>('Build', {
      selectTool: ['Select and move', MousePointer2, 'V', () => (build.tool = 'select')],
      routerTool: ['Draw routers', CirclePlus, 'R', () => (build.tool = 'router')],
      linkTool: ['Draw links', Spline, 'L', () => (build.tool = 'link')],
      addRouter: ['Add a router', CirclePlus, 'N', () => act.placeRouter(build)],
      connect: [
        routers.length > 1 ? 'Link these routers' : 'Add a link…',
        Spline,
        'C',
        connect,
        several,
      ],
      addDemand: ['Add a demand…', ArrowRightLeft, 'D', open('demand'), several],
      addIncident: ['Schedule an incident…', Zap, 'I', chooseIncident, scenario.nodes.length > 0],
      topology: ['Generate a network…', Shapes, 'G', open('topology')],
      traffic: ['Generate traffic…', Sparkles, 'T', open('traffic'), scenario.links.length > 0],
      trafficFile: ['Import traffic from a file…', Upload, undefined, importTraffic, several],
      scale: ['Scale traffic…', Gauge, undefined, open('scale'), scenario.demands.length > 0],
      sheet: [
        'Paste traffic from a spreadsheet…',
        Sheet,
        undefined,
        () => act.pasteCells(''),
        several,
      ],
      layOut: ['Lay out automatically', Waypoints, undefined, () => act.layOutMap(build), several],
      settings: ['Scenario settings', Settings2, undefined, settings],
      run: ['Run in Operate', Play, 'Mod+Enter', run, scenario.nodes.length > 0],
    }),
  };
  for (const tool of ['select', 'router', 'link'] as const)
    commands[`${tool}Tool`].checked = build.tool === tool;
  commands.remove.danger = true;
  commands.undo.repeats = commands.redo.repeats = true;
  return commands;
}

function commitEntry(build: BuildState, at = act.nextIncidentTime(build.scenario)): Command {
  const { commit } = routingCommands(build);
  const [router] = build.mapSelection.nodes;
  if (commit.disabled) return { ...commit, label: 'Change a configuration (select one router)' };
  return { ...commit, run: () => (build.dialog = { kind: 'commit', router, at }) };
}

/** Every kind of incident, those that fit the selection first. */
export function incidentEntries(build: BuildState, at?: number): MenuEntry[] {
  const { nodes, links, demands } = build.selection;
  const first =
    links.length > 0
      ? 'link'
      : nodes.length > 0
        ? 'router'
        : demands.length > 0
          ? 'traffic'
          : 'link';
  const targets = new Set([first, ...Object.keys(ELEMENT_TITLES)] as Element[]);
  return [...targets].flatMap((target) => {
    const kinds = INCIDENT_TYPES.filter((type) => ACTIONS[type].element === target);
    const reason = whyUnavailable(build.scenario, kinds[0]);
    // A bundle's incidents are offered once there is a bundle.
    const types = kinds.filter((type) => whyUnavailable(build.scenario, type) === reason);
    const heading = reason
      ? `${ELEMENT_TITLES[target]}: ${reason.toLowerCase()}`
      : ELEMENT_TITLES[target];
    return [
      { heading },
      ...types.map((type) => ({
        id: `build.${type}`,
        label: ACTIONS[type].title,
        disabled: reason !== undefined,
        run: () => act.schedule(build, type, at),
      })),
      ...(target === 'router' && !reason ? [commitEntry(build, at)] : []),
    ];
  });
}

/** For a right click on whatever is selected, on the map or in a table. */
export function selectionMenu(build: BuildState): MenuEntry[] {
  const all = buildCommands(build);
  const { nodes, links, events } = build.selection;
  if (events.length > 0) return [all.properties, all.remove];
  const types =
    nodes.length > 0
      ? (['node-down', 'node-drain', 'demand-scale'] as const)
      : links.length > 0
        ? (['link-down', 'link-flap', 'link-capacity', 'link-loss', 'link-metric'] as const)
        : (['demand-scale', 'demand-limit'] as const);
  return [
    all.properties,
    ...(nodes.length > 0 ? [all.connect, all.addDemand] : []),
    ...(nodes.length + links.length > 0 ? [routingMenu(build)] : []),
    'separator',
    all.copy,
    all.duplicate,
    all.remove,
    'separator',
    { heading: 'Schedule' },
    ...incidentEntries(build).filter((entry) =>
      types.some(
        (type) => typeof entry === 'object' && 'id' in entry && entry.id === `build.${type}`,
      ),
    ),
    ...(build.configured && !all.commit.disabled ? [all.commit] : []),
    { ...all.addIncident, label: 'Another incident…', icon: undefined },
  ];
}

export function mapMenu(build: BuildState, target: MapTarget): MenuEntry[] {
  if (target.kind !== 'background') return selectionMenu(build);
  const all = buildCommands(build);
  const { clip } = clipboard;
  return [
    { ...all.addRouter, label: 'Add a router here', run: () => act.placeRouter(build, target.at) },
    { ...all.paste, label: 'Paste here', run: () => clip && act.paste(build, clip, target.at) },
    all.selectAll,
    'separator',
    all.topology,
    all.traffic,
    all.layOut,
    routingMenu(build, true),
    all.settings,
  ];
}
