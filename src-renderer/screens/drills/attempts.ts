// Beginning, resuming and ending attempts, and what can be done with a finished one.
import type { ListedAttempt } from '../../../src-main/app/api/attempts.ts';
import type { Mode } from '../../../src-main/drills/trainee-view.ts';
import { call, saveFile } from '../../api.ts';
import { navigate, navigation } from '../../frame/navigation.svelte.ts';
import { confirm } from '../../ui/overlays.svelte.ts';
import { tryTo, toast } from '../../ui/toasts.svelte.ts';
import { OpenAttempt, type Rehearsal } from './attempt/open-attempt.svelte.ts';
import { drillsView, type Review } from './drills-view.svelte.ts';
import { records } from './records.svelte.ts';
import { kindOf } from './wording.ts';

const isShowing = (attempt: OpenAttempt): boolean =>
  drillsView.page.name === 'attempt' && drillsView.page.attempt === attempt;

/** Only one drill is live at a time. False if the user would rather not stop the one that is. */
export async function confirmLeaving(): Promise<boolean> {
  const { attempt } = drillsView;
  if (attempt?.briefing.mode !== 'assessment') return true;
  return confirm({
    title: `Leave the assessment “${attempt.briefing.title}”?`,
    text: 'It can be resumed, and its record will say that it was interrupted.',
    confirm: 'Leave it',
  });
}

export function release(attempt: OpenAttempt): void {
  attempt.close();
  if (drillsView.attempt === attempt) drillsView.attempt = undefined;
}

async function join(id: string, rehearsal?: Rehearsal): Promise<OpenAttempt> {
  const snapshot = await call('attempts.open', { id });
  // Another call may have joined it meanwhile.
  if (drillsView.attempt?.id === id) return drillsView.attempt;
  if (drillsView.attempt) release(drillsView.attempt);
  const attempt: OpenAttempt = new OpenAttempt(id, snapshot, rehearsal, {
    timeIsUp: () => void (rehearsal ?? tryTo(() => finish(attempt))),
    stopped(reason) {
      release(attempt);
      if (isShowing(attempt)) drillsView.home();
      toast(reason, { tone: 'warn' });
    },
  });
  drillsView.attempt = attempt;
  return attempt;
}

/** Shows an attempt, or an author's rehearsal. */
export async function showAttempt(id: string, rehearsal?: Rehearsal): Promise<void> {
  if (drillsView.attempt && drillsView.attempt.id !== id) release(drillsView.attempt);
  const attempt = drillsView.attempt ?? (await join(id, rehearsal));
  drillsView.page = { name: 'attempt', attempt };
  if (attempt.finished && !rehearsal) await finish(attempt);
}

/** An attempt outlives a reload of the page, and an assessment's clock runs on. */
export async function rejoin(): Promise<void> {
  const trainees = await call('trainees.list');
  const lists = await Promise.all(
    trainees.map(({ id }) => call('attempts.list', { traineeId: id })),
  );
  const live = lists.flat().find(({ live }) => live);
  if (live && !drillsView.attempt) await join(live.id);
}

export async function start(
  drillId: string,
  traineeId: string,
  mode: Mode,
  seed?: number,
): Promise<void> {
  if (await confirmLeaving())
    await showAttempt((await call('attempts.start', { drillId, traineeId, mode, seed })).id);
}

export async function resume(id: string): Promise<void> {
  if (drillsView.attempt?.id === id || (await confirmLeaving())) await showAttempt(id);
}

export async function retry(id: string, at: number): Promise<void> {
  if (await confirmLeaving()) await showAttempt((await call('attempts.retry', { id, at })).id);
}

async function reviewOf(id: string): Promise<Review> {
  const debrief = await call('attempts.finish', { id });
  for (const { id: traineeId, name } of await call('trainees.list')) {
    const row = (await call('attempts.list', { traineeId })).find((each) => each.id === id);
    if (!row) continue;
    const byline = `${name} · ${kindOf(row.mode, row.retrySeconds !== null)}`;
    return { debrief, byline, attempt: { id, drillId: row.drillId } };
  }
  throw new Error('That attempt is no longer in the library.');
}

/** Scores it first, if it is not yet scored. */
export async function showDebrief(id: string): Promise<void> {
  if (drillsView.attempt?.id === id) release(drillsView.attempt);
  drillsView.page = { name: 'debrief', review: await reviewOf(id) };
}

/** The time may run out while the trainee is elsewhere, who is then told and not taken away. */
export async function finish(attempt: OpenAttempt): Promise<void> {
  if (attempt.clock.scoring) return;
  attempt.clock.scoring = true;
  const review = await reviewOf(attempt.id)
    .catch((error) => {
      if (isShowing(attempt)) drillsView.home();
      throw error;
    })
    .finally(() => release(attempt));
  const show = (): void => void (drillsView.page = { name: 'debrief', review });
  const watched = isShowing(attempt);
  if (watched) show();
  if (watched && navigation.screen === 'drills') return;
  toast(`The time is up for “${attempt.briefing.title}”.`, {
    action: { label: 'Debrief', run: () => (show(), navigate('drills')) },
  });
}

export async function exportAttempt(id: string): Promise<void> {
  await saveFile(await call('attempts.export', { id }));
}

export async function deleteAttempt({ id, drillTitle }: ListedAttempt): Promise<void> {
  const sure = await confirm({
    title: `Delete this attempt at “${drillTitle}”?`,
    text: 'This cannot be undone.',
    confirm: 'Delete for good',
    danger: true,
  });
  if (!sure) return;
  if (drillsView.attempt?.id === id) release(drillsView.attempt);
  await call('attempts.delete', { id });
}

export async function deleteTrainee(id: string): Promise<void> {
  const { attempt } = drillsView;
  if (attempt && records.attempts.some((each) => each.id === attempt.id)) release(attempt);
  await call('trainees.delete', { id });
}

const PLAYERS = ['trainee', 'idle', 'model'] as const;

/** With the truth shown: one player in Operate, or all three in Compare. */
export async function replay(
  id: string,
  player: (typeof PLAYERS)[number] | 'all',
  at?: number,
): Promise<void> {
  const runs = await drillsView.wait('Preparing the replay', async (options) => {
    const made: string[] = [];
    for (const each of player === 'all' ? PLAYERS : [player])
      made.push((await call('attempts.replay', { id, player: each }, options)).runId);
    return made;
  });
  if (!runs) return;
  if (player === 'all') navigate('compare', { runIds: runs });
  else navigate('operate', { runId: runs[0], at });
}

window.addEventListener('pagehide', () => {
  if (drillsView.page.name === 'attempt') void tryTo(() => drillsView.attempt?.lookAway());
});
