// The window closes once the page and the core have stored their work, or the user gives it up.
import { dialog, type BrowserWindow, type MessageBoxSyncOptions } from 'electron';
import * as z from 'zod';
import type { App } from '../../app/app.ts';
import { CHANNELS } from './channels.ts';
import type { PageChannel } from './page-channel.ts';

/** A page that has not answered by now may be stuck, and must not keep the window open. */
const MAX_SAVE_MS = 10_000;

const UNSAVED_EDITS = 'Your latest changes are not in the library yet.';
const NO_ANSWER = 'The window is not responding, so your latest changes may not be saved.';

function question(losses: string[], leave: string): MessageBoxSyncOptions {
  return {
    type: 'warning',
    message: 'Some of your work is not saved.',
    detail: losses.join('\n\n'),
    buttons: ['Stay', leave],
    defaultId: 0,
    cancelId: 0,
  };
}

export class Closing {
  private readonly window: BrowserWindow;
  private readonly page: PageChannel;
  private readonly core: App;
  private state: 'open' | 'saving' | 'agreed' = 'open';
  private pageListens = false;
  private onAnswer: ((losses: string[]) => void) | undefined;

  constructor(window: BrowserWindow, page: PageChannel, core: App) {
    this.window = window;
    this.page = page;
    this.core = core;
    page.hear(CHANNELS.closing, z.boolean().optional(), (saved) => {
      if (saved === undefined) this.pageListens = true;
      else this.onAnswer?.(saved ? [] : [UNSAVED_EDITS]);
    });
    window.on('close', (event) => {
      if (this.state === 'agreed') return;
      event.preventDefault();
      if (this.state === 'open') void this.close();
    });
    window.webContents.on('will-prevent-unload', (event) => {
      // Preventing this event is what lets the page go.
      if (this.state === 'agreed' || this.confirmReload()) event.preventDefault();
    });
  }

  /** The page has crashed or is loading again, and has nothing to save. */
  forgetPage(): void {
    this.pageListens = false;
    this.onAnswer?.([]);
  }

  private async close(): Promise<void> {
    this.state = 'saving';
    const losses = [...(await this.savePage()), ...this.core.unsavedWork()];
    const answer =
      losses.length > 0
        ? await dialog.showMessageBox(this.window, question(losses, 'Quit anyway'))
        : undefined;
    this.state = answer?.response === 0 ? 'open' : 'agreed';
    if (this.state === 'open' || this.window.isDestroyed()) return;
    // A page that is stuck would not let `close` finish.
    if (losses.includes(NO_ANSWER)) this.window.destroy();
    else this.window.close();
  }

  /** Gives what the page could not save. */
  private async savePage(): Promise<string[]> {
    if (!this.pageListens) return [];
    const { promise, resolve } = Promise.withResolvers<string[]>();
    const timer = setTimeout(resolve, MAX_SAVE_MS, [NO_ANSWER]);
    this.onAnswer = resolve;
    this.page.send(CHANNELS.closing, undefined);
    return promise.finally(() => clearTimeout(timer));
  }

  private confirmReload(): boolean {
    return dialog.showMessageBoxSync(this.window, question([UNSAVED_EDITS], 'Reload anyway')) === 1;
  }
}
