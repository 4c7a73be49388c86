// Operate's commands for the run as a whole: its clock, its network, and what becomes of it.
import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
import Download from '@lucide/svelte/icons/download';
import GitBranch from '@lucide/svelte/icons/git-branch';
import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import ShieldCheck from '@lucide/svelte/icons/shield-check';
import Wrench from '@lucide/svelte/icons/wrench';
import { formatClock } from '../../../src-main/model/units.ts';
import { call, saveFile } from '../../api.ts';
import { navigate } from '../../frame/navigation.svelte.ts';
import { commandGroup, type Command } from '../../ui/commands.svelte.ts';
import { askText } from '../../ui/overlays.svelte.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { allRepairs } from '../../../src-main/operator/actions/repairs.ts';
import type { Player } from '../../workbench/run/player.svelte.ts';
import type { PlaybackCommands } from '../../workbench/transport/playback-commands.ts';
import type { RunSource } from './run-source.svelte.ts';
import { openRun } from './open-run.svelte.ts';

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
  const { mismatch } = await call('runs.verify', { id });
  if (mismatch) {
    const text = `Simulated again, the run gives another result. ${mismatch.text} The recording still plays as it was made.`;
    toast(text, { tone: 'warn' });
  } else toast('Simulated again, the run gives exactly what is recorded.', { tone: 'good' });
}

export type RunCommands = PlaybackCommands &
  Record<
    'repair' | 'bookmark' | 'branch' | 'afresh' | 'compare' | 'compareParent' | 'export' | 'verify',
    Command
  >;

export function runCommands({ player, clock }: RunSource): RunCommands {
  const { run } = player;
  const { parentId } = run.summary;
  return {
    ...clock.playback,
    ...commandGroup('operate', 'Network', {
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
