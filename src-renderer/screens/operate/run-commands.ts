// Operate's commands for the run as a whole: its clock, its network, and what becomes of it.
import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
import Download from '@lucide/svelte/icons/download';
import GitBranch from '@lucide/svelte/icons/git-branch';
import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import Route from '@lucide/svelte/icons/route';
import ShieldCheck from '@lucide/svelte/icons/shield-check';
import TrendingUp from '@lucide/svelte/icons/trending-up';
import Wrench from '@lucide/svelte/icons/wrench';
import { formatClock } from '../../../src-main/model/units.ts';
import { call, saveFile } from '../../api.ts';
import { navigate } from '../../frame/navigation.svelte.ts';
import { commandGroup, type Command, type MenuEntry } from '../../ui/commands.svelte.ts';
import { askText } from '../../ui/overlays.svelte.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { surgeForm } from './action-forms.ts';
import { elementCommands, type Operator } from './element-commands.ts';
import { allRepairs } from './repairs.ts';
import {
  playbackCommands,
  type PlaybackCommands,
} from '../../workbench/transport/playback-commands.ts';
import type { Player } from '../../workbench/run/player.svelte.ts';
import { openRun } from './open-run.svelte.ts';
import { view, type Focus } from './view.svelte.ts';

export function operatorOf({ state }: Player): Operator {
  return { state, act: (actions) => openRun.act(actions), ask: (form) => (view.form = form) };
}

export function focusName({ run: { network } }: Player, { kind, index }: Focus): string {
  if (kind === 'demand') return network.demandName(index);
  return kind === 'node' ? network.nodeName(index) : network.linkName(index);
}

export function showPathsTo(node: number): void {
  view.inspect({ kind: 'node', index: node });
  view.trace = { to: node };
}

export function focusCommands(player: Player, focus: Focus): Command[] {
  const commands = elementCommands(operatorOf(player), focus);
  if (focus.kind !== 'node') return commands;
  const run = (): void => showPathsTo(focus.index);
  return [
    ...commands,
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

export function focusMenu(player: Player, focus: Focus): MenuEntry[] {
  return [{ heading: focusName(player, focus) }, ...focusCommands(player, focus)];
}

async function addBookmark({ at, run }: Player): Promise<void> {
  await askText({
    title: `Bookmark ${formatClock(at, 3)}`,
    label: 'What happens here',
    value: `Bookmark ${run.summary.bookmarks.length + 1}`,
    confirm: 'Add bookmark',
    save: (label) =>
      openRun.label({
        bookmarks: [...run.summary.bookmarks, { at, label }].sort((a, b) => a.at - b.at),
      }),
  });
}

async function verify(id: string): Promise<void> {
  toast('Simulating the run again…');
  const { verified } = await call('runs.verify', { id });
  if (verified) toast('Simulated again, the run gives exactly what is recorded.', { tone: 'good' });
  else
    toast(
      'This version of Backhoe no longer gives the recorded result. The recording still plays as it was made.',
      { tone: 'warn' },
    );
}

export type RunCommands = PlaybackCommands &
  Record<
    | 'surge'
    | 'repair'
    | 'bookmark'
    | 'branch'
    | 'afresh'
    | 'compare'
    | 'compareParent'
    | 'export'
    | 'verify',
    Command
  >;

export function runCommands(player: Player): RunCommands {
  const { run } = player;
  const { parentId } = run.summary;
  return {
    ...playbackCommands(player),
    ...commandGroup('operate', 'Network', {
      surge: {
        label: 'Surge all traffic…',
        icon: TrendingUp,
        disabled: run.network.demandCount === 0,
        run: () => (view.form = surgeForm('all traffic', {})),
      },
      repair: {
        label: 'Repair everything',
        icon: Wrench,
        run: () => {
          const actions = allRepairs(player.state).flatMap((repair) => repair.actions);
          return actions.length > 0 ? openRun.act(actions) : toast('Nothing is broken.');
        },
      },
    }),
    ...commandGroup('operate', 'Run', {
      bookmark: {
        label: 'Bookmark this moment…',
        icon: BookmarkPlus,
        shortcut: 'B',
        run: () => addBookmark(player),
      },
      branch: {
        label: 'Branch from here',
        icon: GitBranch,
        shortcut: 'Shift+B',
        run: () => openRun.branch(),
      },
      afresh: {
        label: 'Start a new run',
        icon: RotateCcw,
        shortcut: 'Shift+N',
        run: () => openRun.restart({ afresh: true }),
      },
      compare: {
        label: 'Compare strategies on these incidents',
        icon: GitCompareArrows,
        // The run on screen is about to give way to the one that the user has asked for.
        disabled: openRun.opening !== undefined,
        run: () => navigate('compare', { incidentsOf: run.id }),
      },
      compareParent: {
        label: 'Compare with its parent',
        icon: GitCompareArrows,
        disabled: parentId === null,
        run: () => navigate('compare', { runIds: [parentId ?? run.id, run.id] }),
      },
      export: {
        label: 'Export the run…',
        icon: Download,
        run: async () => saveFile(await call('runs.export', { id: run.id })),
      },
      verify: { label: 'Verify the recording', icon: ShieldCheck, run: () => verify(run.id) },
    }),
  };
}
