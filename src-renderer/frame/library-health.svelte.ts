// What is wrong with the library, if anything, and what the user can do about it.
import type { DamagedItem } from '../../src-main/wording/library-damage.ts';
import { count } from '../../src-main/wording/phrases.ts';
import { call, on, type Result } from '../api.ts';
import { confirm } from '../ui/overlays.svelte.ts';
import { tryTo, showError, toast } from '../ui/toasts.svelte.ts';

class LibraryHealth {
  recovery = $state.raw<Result<'library.recovery'>>();
  damaged = $state.raw<DamagedItem[]>([]);
  /** Whether the damaged items are being shown. */
  reviewing = $state(false);

  /** Checks now and whenever there is cause, until the function that it returns is called. */
  watch(): () => void {
    const review = (): void => void tryTo(() => this.review());
    const stops = [
      on('library.damaged', review),
      on('library.failed', ({ reason }) => showError(reason)),
      on('library.rescued', () => {
        toast('The library’s file was deleted or replaced. Backhoe has written it back.', {
          tone: 'warn',
        });
        review();
      }),
      on('library.changed', () => {
        if (this.damaged.length > 0 || this.recovery) void tryTo(() => this.check());
      }),
    ];
    review();
    return () => stops.forEach((stop) => stop());
  }

  async review(): Promise<void> {
    await this.check();
    this.reviewing = this.damaged.length > 0;
  }

  async answer(restore: boolean): Promise<void> {
    await call(restore ? 'library.restoreBackup' : 'library.dismissRecovery');
    // Every screen and setting may have changed.
    if (restore) location.reload();
    else await this.review();
  }

  async repair(): Promise<void> {
    const repaired = await call('library.repair');
    toast(`Repaired ${count(repaired.length, 'item')}.`, { tone: 'good' });
    await this.review();
  }

  async discard({ kind, id, name }: DamagedItem): Promise<void> {
    const question = {
      title: `Delete “${name}” for good?`,
      text: 'This cannot be undone.',
      confirm: 'Delete for good',
      danger: true,
    };
    if (!(await confirm(question))) return;
    await call('library.discard', { kind, id });
    await this.review();
  }

  private async check(): Promise<void> {
    [this.recovery, this.damaged] = await Promise.all([
      call('library.recovery'),
      call('library.check'),
    ]);
  }
}

export const libraryHealth = new LibraryHealth();
