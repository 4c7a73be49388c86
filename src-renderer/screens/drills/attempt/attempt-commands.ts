// What can be done in an attempt whatever is selected.
import CheckCheck from '@lucide/svelte/icons/check-check';
import Flag from '@lucide/svelte/icons/flag';
import Lightbulb from '@lucide/svelte/icons/lightbulb';
import Undo2 from '@lucide/svelte/icons/undo-2';
import { HINT_POINTS } from '../../../../src-main/wording/drill-terms.ts';
import { formatClock } from '../../../../src-main/model/units.ts';
import { count } from '../../../../src-main/wording/phrases.ts';
import type { Command } from '../../../ui/commands.svelte.ts';
import { confirm } from '../../../ui/overlays.svelte.ts';
import { finish } from '../attempts.ts';
import { causeCommand } from './cause.ts';
import type { OpenAttempt } from './open-attempt.svelte.ts';

export type AttemptCommands = Record<
  'play' | 'acknowledge' | 'undo' | 'hint' | 'cause' | 'finish',
  Command
>;

async function askToFinish(attempt: OpenAttempt): Promise<void> {
  const { briefing, board, clock } = attempt;
  const standing = board.changes.filter(({ inForce }) => inForce).length;
  const ahead = board.maintenance.some(({ status }) => status !== 'done' && status !== 'postponed');
  const text = [
    `The last ${formatClock(briefing.duration - Math.floor(clock.at))} of the shift is played out with nothing more done, and counts toward your score.`,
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
  attempt.view.select(undefined);
}

export function attemptCommands(attempt: OpenAttempt): AttemptCommands {
  const { board, finished, rehearsal } = attempt;
  const command = (label: string, run: () => unknown, more: Partial<Command>): Command => ({
    id: `drill.${label}`,
    group: 'Drill',
    label,
    run,
    ...more,
    disabled: finished || more.disabled,
  });
  return {
    ...attempt.clock.commands,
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
    cause: causeCommand(attempt),
    finish: {
      id: 'drill.finish',
      group: 'Drill',
      icon: Flag,
      label: rehearsal ? 'Keep as the solution' : 'Finish',
      disabled: attempt.clock.scoring,
      run: () => (rehearsal ? rehearsal.keep() : askToFinish(attempt)),
    },
  };
}
