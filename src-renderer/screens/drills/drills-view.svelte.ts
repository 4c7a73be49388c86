// Where the user is in Drills. It outlasts a visit to another screen.
import type { ImportOutcome } from '../../../src-main/app/drills/class-table.ts';
import type { Debrief } from '../../../src-main/drills/debrief.ts';
import type { CallOptions } from '../../../src-main/wire/messages.ts';
import { CancelledError, type Progress } from '../../api.ts';
import type { OpenAttempt } from './attempt/open-attempt.svelte.ts';
import type { Draft } from './teach/draft.svelte.ts';

type HomeTab = 'course' | 'record' | 'class' | 'authoring';

export interface Review {
  debrief: Debrief;
  /** Whose attempt it was, and of what kind. */
  byline: string;
  /** Missing for a row of the class table, which is not one of this library's attempts. */
  attempt?: { id: string; drillId: string };
  doubts?: string[];
}

type Page =
  | { name: 'home' }
  | { name: 'attempt'; attempt: OpenAttempt }
  | { name: 'debrief'; review: Review }
  | { name: 'editor'; draft: Draft };

class DrillsView {
  page: Page = $state.raw({ name: 'home' });
  tab: HomeTab = $state('course');
  /** The drill whose briefing is shown. */
  drillId: string | undefined = $state();
  /** The attempt whose clock is live, whichever page is showing. */
  attempt: OpenAttempt | undefined = $state.raw();
  /** What became of the attempt files that were last imported. */
  outcomes: ImportOutcome[] = $state.raw([]);
  /** Work that the user is waiting for. */
  job: { title: string; progress?: Progress; cancel: () => void } | undefined = $state.raw();
  /** Why a drill could not be generated or imported. It stays until it has been read. */
  refusal: { title: string; reasons: string[] } | undefined = $state.raw();

  home(tab: HomeTab = this.tab): void {
    this.page = { name: 'home' };
    this.tab = tab;
  }

  brief(drillId: string): void {
    this.drillId = drillId;
    this.home('course');
  }

  /** Does long work under a dialog with its progress. Gives nothing if the user cancels. */
  async wait<T>(title: string, work: (options: CallOptions) => Promise<T>): Promise<T | undefined> {
    this.job?.cancel();
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    const show = (progress?: Progress): void => void (this.job = { title, progress, cancel });
    show();
    try {
      return await work({ signal: controller.signal, onProgress: show });
    } catch (error) {
      if (error instanceof CancelledError) return undefined;
      throw error;
    } finally {
      if (this.job?.cancel === cancel) this.job = undefined;
    }
  }
}

export const drillsView = new DrillsView();
