// The user's files: native dialogs, and the list of recent ones. Paths never reach the page.
import path from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import * as z from 'zod';
import type { Context } from '../../app/context.ts';
import { readUserFile, readUserFolder, writeUserFile } from '../../app/files.ts';
import type { NamedFile } from '../../wire/messages.ts';
import type { PickOptions } from '../../wire/shell.ts';
import { recall, remember } from './memory.ts';

const RECENT = 'desktop.recentFiles';
const FOLDER = 'desktop.lastFolder';
const MAX_RECENT = 10;

/** Electron throws for a folder that the system cannot name, such as one on a share that is away. */
function startingFolder(): string {
  for (const name of ['documents', 'home'] as const) {
    try {
      return app.getPath(name);
    } catch {
      // Try the next.
    }
  }
  return process.cwd();
}

export class Documents {
  private readonly context: Context;
  private readonly window: BrowserWindow;
  private readonly onRecentChanged: () => void;
  private recentFiles: string[];

  constructor(context: Context, window: BrowserWindow, onRecentChanged: () => void) {
    this.context = context;
    this.window = window;
    this.onRecentChanged = onRecentChanged;
    this.recentFiles = recall(context, RECENT, z.array(z.string())) ?? [];
  }

  get recent(): readonly string[] {
    return this.recentFiles;
  }

  clearRecent(): void {
    app.clearRecentDocuments();
    this.setRecent([]);
  }

  /** Reads a file that the user has named. One that cannot be read leaves the recent list. */
  read(file: string): NamedFile {
    const others = this.recentFiles.filter((each) => each !== file);
    try {
      const content = readUserFile(file);
      others.unshift(file);
      app.addRecentDocument(file);
      return content;
    } finally {
      this.setRecent(others.slice(0, MAX_RECENT));
    }
  }

  readFolder(folder: string): NamedFile[] {
    const { name, files } = readUserFolder(folder);
    return files.map((file) => ({ ...file, name: `${name}/${file.name}` }));
  }

  async choose({ title, extensions = [], multiple, folder }: PickOptions): Promise<string[]> {
    const kind = folder ? 'openDirectory' : 'openFile';
    const all = { name: 'All files', extensions: ['*'] };
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      defaultPath: this.lastFolder(),
      filters: extensions.length > 0 ? [{ name: 'Supported files', extensions }, all] : [],
      properties: multiple ? [kind, 'multiSelections'] : [kind],
    });
    if (canceled || filePaths.length === 0) return [];
    remember(this.context, FOLDER, path.dirname(filePaths[0]));
    return filePaths;
  }

  /** Asks where, and only then makes the content. False if the user declines. */
  async save(name: string, content: () => Uint8Array | Promise<Uint8Array>): Promise<boolean> {
    const safeName = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-');
    const extension = path.extname(safeName).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: path.join(this.lastFolder(), safeName),
      filters: extension ? [{ name: `.${extension} file`, extensions: [extension] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || filePath === '') return false;
    writeUserFile(filePath, await content());
    remember(this.context, FOLDER, path.dirname(filePath));
    return true;
  }

  private lastFolder(): string {
    return recall(this.context, FOLDER, z.string()) ?? startingFolder();
  }

  private setRecent(files: string[]): void {
    this.recentFiles = files;
    remember(this.context, RECENT, files);
    this.onRecentChanged();
  }
}
