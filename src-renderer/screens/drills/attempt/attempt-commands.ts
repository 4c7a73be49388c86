// What can be done at the desk whatever is selected.
import CheckCheck from '@lucide/svelte/icons/check-check';
import Crosshair from '@lucide/svelte/icons/crosshair';
import Flag from '@lucide/svelte/icons/flag';
import Lightbulb from '@lucide/svelte/icons/lightbulb';
import Pause from '@lucide/svelte/icons/pause';
import Play from '@lucide/svelte/icons/play';
import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import Undo2 from '@lucide/svelte/icons/undo-2';
import { HINT_POINTS } from '../../../../src-main/wording/drill-terms.ts';
import { formatClock } from '../../../../src-main/model/units.ts';
import { count } from '../../../../src-main/wording/phrases.ts';
import type { Command } from '../../../ui/commands.svelte.ts';
import { confirm } from '../../../ui/overlays.svelte.ts';
import { finish } from '../attempts.ts';
import { deedCommand } from './element-commands.ts';
import { causeForm, probeForm, settingForm } from './forms.ts';
import { routerLine } from './lines.ts';
import type { OpenAttempt } from './open-attempt.svelte.ts';

export type AttemptCommands = Record<
  'play' | 'skip' | 'leap' | 'acknowledge' | 'undo' | 'hint' | 'cause' | 'finish',
  Command
>;

async function askToFinish(attempt: OpenAttempt): Promise<void> {
  const { briefing, board, at } = attempt;
  const standing = board.changes.filter(({ inForce }) => inForce).length;
  const ahead = board.maintenance.some(({ status }) => status !== 'done' && status !== 'postponed');
  const text = [
    `The last ${formatClock(briefing.duration - Math.floor(at))} of the shift is played out with nothing more done, and counts toward your score.`,
    ahead && 'Planned work is not over yet.',
    standing > 0 && `You leave ${count(standing, 'change')} in force.`,
    !board.diagnosis && briefing.asksCause && 'You have named no cause.',
  ];
  const question = {
    title: 'Finish now?',
    text: text.filter(Boolean).join(' '),
    confirm: 'Finish',
  };
  if (await confirm(question)) await finish(attempt);
}

/** The hints are in the side pane, under any selection. */
async function takeHint(attempt: OpenAttempt): Promise<void> {
  await attempt.make({ type: 'hint' });
  attempt.focus = undefined;
}

export function attemptCommands(attempt: OpenAttempt): AttemptCommands {
  const { board, playing, finished, rehearsal } = attempt;
  const command = (label: string, run: () => unknown, more: Partial<Command>): Command => ({
    id: `drill.${label}`,
    group: 'Drill',
    label,
    run,
    ...more,
    disabled: finished || more.disabled,
  });
  const paused = attempt.pausable && !playing;
  return {
    play: command(
      paused ? 'Run the clock' : 'Pause',
      () => attempt.control({ playing: !playing }),
      {
        icon: paused ? Play : Pause,
        shortcut: 'Space',
        disabled: !attempt.pausable,
      },
    ),
    skip: command('Skip ahead 10 seconds', () => attempt.skip(10), { repeats: true }),
    leap: command('Skip ahead a minute', () => attempt.skip(60), { repeats: true }),
    acknowledge: command('Acknowledge all alarms', () => attempt.make({ type: 'acknowledge' }), {
      icon: CheckCheck,
      shortcut: 'A',
      disabled: board.alarms.every(({ acknowledged }) => acknowledged),
    }),
    undo: command('Undo the latest change', () => attempt.make({ type: 'undo' }), {
      icon: Undo2,
      shortcut: 'Mod+Z',
      disabled: board.changes.every(({ undoneAt }) => undoneAt !== undefined),
    }),
    hint: command(`Take a hint for ${HINT_POINTS} points`, () => takeHint(attempt), {
      icon: Lightbulb,
      disabled: board.hintsLeft === 0 || rehearsal !== undefined,
    }),
    cause: command('Name the cause…', () => (attempt.form = causeForm(attempt, attempt.focus)), {
      icon: Crosshair,
      disabled: !attempt.briefing.asksCause,
    }),
    finish: {
      id: 'drill.finish',
      group: 'Drill',
      icon: Flag,
      label: rehearsal ? 'Keep as the solution' : 'Finish',
      disabled: attempt.scoring,
      run: () => (rehearsal ? rehearsal.keep() : askToFinish(attempt)),
    },
  };
}

/** Looks at the network as a whole, and the change that is made to all of it. */
export function networkCommands(attempt: OpenAttempt): { looks: Command[]; changes: Command[] } {
  const show = (view: string): Command =>
    deedCommand(attempt, `Show ${view}`, routerLine(attempt, `show ${view}`));
  const set = deedCommand(
    attempt,
    'Change a setting…',
    () => settingForm(attempt),
    SlidersHorizontal,
  );
  return {
    looks: [
      deedCommand(attempt, 'Ping…', () => probeForm(attempt, 'ping')),
      deedCommand(attempt, 'Traceroute…', () => probeForm(attempt, 'traceroute')),
      ...['interfaces', 'traffic', 'log', 'settings'].map(show),
    ],
    changes: attempt.briefing.tools.includes('setting') ? [set] : [],
  };
}
