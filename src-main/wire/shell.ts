// What a host does for the page besides carrying the API: files, menus and printing.
import type { NamedFile } from './messages.ts';

export interface PickOptions {
  title?: string;
  /** Without the dot. Left out, any file may be chosen. */
  extensions?: string[];
  multiple?: boolean;
  /** A folder in place of files. Its files are named by their paths, from its own name on. */
  folder?: boolean;
}

export const MENU_NAMES = ['File', 'Edit', 'View', 'Run', 'Help'] as const;

/** One of the page's actions, as the native menu shows it. */
export interface MenuEntry {
  id: string;
  label: string;
  menu: (typeof MENU_NAMES)[number];
  /** A line is drawn between neighbours of different groups. */
  group?: string;
  /** Such as `Mod+Shift+Z`, `Space` or `ArrowLeft`. Only shown: the page handles the keys. */
  shortcut?: string;
  enabled?: boolean;
  checked?: boolean;
}

export interface Shell {
  /** Asks for files. None come back if the user declines. */
  pickFiles(options: PickOptions): Promise<NamedFile[]>;
  /** False if the user declines. */
  saveFile(file: NamedFile): Promise<boolean>;
  /** Prints a self-contained HTML page to a PDF file. False if the user declines. */
  savePdf(name: string, html: string): Promise<boolean>;
  setMenu(entries: MenuEntry[]): void;
  onMenuAction(listener: (id: string) => void): void;
  /** Files opened from outside the page: by double click, or from the recent list. */
  onFilesOpened(listener: (files: NamedFile[]) => void): void;
  /** Where the host can wait, it calls `save` before closing. That gives whether all is stored. */
  onClosing(save: () => Promise<boolean>): void;
}

/** What the desktop app's preload script gives the page, as `window.backhoeDesktop`. */
export interface DesktopBridge extends Shell {
  send(message: Uint8Array): void;
  onMessage(listener: (message: Uint8Array) => void): void;
}
