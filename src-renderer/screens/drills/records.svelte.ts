import type { ListedAttempt } from '../../../src-main/app/api/attempts.ts';
import type { ListedDrill } from '../../../src-main/app/drills/catalogue.ts';
import type { ClassRow } from '../../../src-main/drills/class-row.ts';
import type { Progress } from '../../../src-main/drills/progress.ts';
import { call, on, type Result } from '../../api.ts';
import { Preference } from '../../ui/preferences.svelte.ts';
import { showError } from '../../ui/toasts.svelte.ts';

export type Trainee = Result<'trainees.list'>[number];

const CHANGES = [
  'drills.changed',
  'attempts.changed',
  'trainees.changed',
  'class.changed',
  'library.changed',
] as const;

/** The library's drills, and the record of the trainee who is at the keyboard. */
class Records {
  loaded = $state(false);
  drills: ListedDrill[] = $state.raw([]);
  trainees: Trainee[] = $state.raw([]);
  trainee: Trainee | undefined = $state.raw();
  attempts: ListedAttempt[] = $state.raw([]);
  progress: Progress = $state.raw({ drills: [], skills: [] });
  classRows: ClassRow[] = $state.raw([]);

  /** Those that can be played, in the order of the course. */
  readonly course: ListedDrill[] = $derived(
    this.drills
      .filter(({ ready, binnedMs }) => ready && binnedMs === null)
      .sort((a, b) => a.level - b.level),
  );

  private readonly traineeId = new Preference<string>('drills.trainee', '');
  private readings = 0;

  /** Keeps the lists current, until the function that it returns is called. */
  watch(): () => void {
    const refresh = (): void => void this.refresh().catch(showError);
    const stops = CHANGES.map((event) => on(event, refresh));
    refresh();
    return () => stops.forEach((stop) => stop());
  }

  choose(traineeId: string): Promise<void> {
    this.traineeId.value = traineeId;
    return this.refresh();
  }

  /** Makes a profile, and gives its id. */
  async enrol(name: string): Promise<string> {
    const { id } = await call('trainees.create', { name });
    await this.choose(id);
    return id;
  }

  /** The first drill of the course that is not yet passed, leaving out `except`. */
  nextDrill(except?: string): ListedDrill | undefined {
    const passed = this.progress.drills
      .filter(({ passed }) => passed.practice || passed.assessment)
      .map(({ drillId }) => drillId);
    return this.course.find(({ id }) => id !== except && !passed.includes(id));
  }

  private async refresh(): Promise<void> {
    const reading = ++this.readings;
    const [drills, trainees, classRows] = await Promise.all([
      call('drills.list'),
      call('trainees.list'),
      call('class.list'),
    ]);
    const trainee = trainees.find(({ id }) => id === this.traineeId.value) ?? trainees.at(0);
    const [attempts, progress] = trainee
      ? await Promise.all([
          call('attempts.list', { traineeId: trainee.id }),
          call('trainees.progress', { id: trainee.id }),
        ])
      : [[], { drills: [], skills: [] }];
    if (reading !== this.readings) return;
    Object.assign(this, { drills, trainees, classRows, trainee, attempts, progress, loaded: true });
  }
}

export const records = new Records();
