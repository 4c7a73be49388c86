// All that can be done with a selection, for its inspector, its menu and the palette.
import Route from '@lucide/svelte/icons/route';
import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import SquareTerminal from '@lucide/svelte/icons/square-terminal';
import type { Command, MenuEntry, Submenu } from '../ui/commands.svelte.ts';
import { actionCommands } from './actions/action-commands.ts';
import { probeCommands } from './console/probe-commands.ts';
import { selectionName, type Selection } from './selection.ts';
import type { WorkbenchSource } from './source.ts';

export interface SelectionCommands {
  /** The likeliest first. */
  actions: Command[];
  /** Changes to one router or one interface, which a beginner can do without. */
  advanced: Command[];
  /** Questions that the console answers. */
  probes: Command[];
}

function pathCommands({ player, view }: WorkbenchSource, selection?: Selection): Command[] {
  if (!player || selection?.kind !== 'node') return [];
  const run = (): void => view.showPathsTo(selection.index);
  return [
    {
      id: 'paths',
      label: 'Show paths to here',
      group: 'Selection',
      icon: Route,
      shortcut: 'P',
      run,
    },
  ];
}

/** With nothing selected, those for the network as a whole. */
export function selectionCommands(
  source: WorkbenchSource,
  selection: Selection | undefined,
): SelectionCommands {
  const all = actionCommands(source, selection ?? { kind: 'network' });
  return {
    actions: [
      ...all.filter(({ advanced }) => !advanced),
      ...pathCommands(source, selection),
      ...((selection && source.commandsFor?.(selection)) ?? []),
    ],
    advanced: all.filter(({ advanced }) => advanced),
    probes: probeCommands(source, selection),
  };
}

export function submenus({ advanced, probes }: SelectionCommands): Submenu[] {
  return [
    { label: 'Configure', icon: SlidersHorizontal, entries: advanced },
    { label: 'Ask at the console', icon: SquareTerminal, entries: probes },
  ].filter(({ entries }) => entries.length > 0);
}

/** A trainee has few actions and depends on probes, so those are not folded away. */
export function selectionMenu(
  source: WorkbenchSource,
  selection: Selection | undefined,
): MenuEntry[] {
  const commands = selectionCommands(source, selection);
  const { actions, probes } = commands;
  const heading = selection ? [{ heading: selectionName(source.network, selection) }] : [];
  if (source.player) return [...heading, ...actions, 'separator', ...submenus(commands)];
  const changes = [...actions, ...submenus({ ...commands, probes: [] })];
  return [...heading, ...probes, ...(changes.length > 0 ? ['separator' as const, ...changes] : [])];
}
