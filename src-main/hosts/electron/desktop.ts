// Joins the window's page to the core, the menu and the user's files.
import { app, dialog, Menu, shell, type BrowserWindow } from 'electron';
import * as z from 'zod';
import { namedFile } from '../../app/api/request.ts';
import type { App } from '../../app/app.ts';
import { Connection } from '../../app/connection.ts';
import { logFile } from '../../app/log.ts';
import { MENU_NAMES, type MenuEntry } from '../../wire/shell.ts';
import { CHANNELS } from './channels.ts';
import { Closing } from './closing.ts';
import { Documents } from './documents.ts';
import { contextMenuTemplate, menuTemplate } from './menu.ts';
import { PageChannel } from './page-channel.ts';
import { PAGE_URL } from './page-origin.ts';
import { printPdf } from './pdf.ts';
import { createWindow } from './window.ts';

const pickOptions = z.object({
  title: z.string().optional(),
  extensions: z.array(z.string()).optional(),
  multiple: z.boolean().optional(),
  folder: z.boolean().optional(),
});

const menuEntries = z.array(
  z.object({
    id: z.string(),
    label: z.string(),
    menu: z.enum(MENU_NAMES),
    group: z.string().optional(),
    shortcut: z.string().optional(),
    enabled: z.boolean().optional(),
    checked: z.boolean().optional(),
  }),
);

const report = z.object({ name: namedFile.shape.name, html: z.string() });

export class Desktop {
  readonly window: BrowserWindow;
  /** Settles when the page has started: it has heard from the core, and sent its menu. */
  readonly pageStarted: Promise<void>;
  private readonly core: App;
  private readonly page: PageChannel;
  private readonly documents: Documents;
  private readonly closing: Closing;
  private connection: Connection | undefined;
  private entries: MenuEntry[] = [];
  private takesFiles = false;
  private readonly waitingFiles: string[] = [];

  constructor(core: App) {
    this.core = core;
    this.window = createWindow(core.context);
    this.page = new PageChannel(this.window.webContents, core.context.log);
    this.documents = new Documents(core.context, this.window, () => this.showMenu());
    this.closing = new Closing(this.window, this.page, core);
    this.pageStarted = new Promise((resolve) => this.listen(resolve));
    this.window.webContents.on('did-navigate', () => this.forgetPage());
    this.window.webContents.on('render-process-gone', (_event, { reason }) => {
      if (reason !== 'clean-exit') void this.offerReload(reason);
    });
    // Heard only where the page has no menu of its own.
    this.window.webContents.on('context-menu', (_event, target) => {
      const template = contextMenuTemplate(target);
      if (template.length > 0) Menu.buildFromTemplate(template).popup({ window: this.window });
    });
    this.window.on('closed', () => this.forgetPage());
    this.showMenu();
  }

  load(): Promise<void> {
    return this.window.loadURL(PAGE_URL);
  }

  /** Brings the window forward, and hands it these files as soon as it can take them. */
  open(files: readonly string[]): void {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
    this.waitingFiles.push(...files);
    this.deliverFiles();
  }

  private listen(onStarted: () => void): void {
    const { page, documents } = this;
    page.hear(CHANNELS.api, namedFile.shape.bytes, (message) => {
      this.connection ??= new Connection(this.core, (bytes) => page.send(CHANNELS.api, bytes));
      if (!this.connection.receive(message)) throw new Error('Unreadable message.');
    });
    page.hear(CHANNELS.setMenu, menuEntries, (entries) => {
      onStarted();
      // Replacing the menu closes it under the user's pointer, so it is not done for nothing.
      if (JSON.stringify(entries) === JSON.stringify(this.entries)) return;
      this.entries = entries;
      this.showMenu();
    });
    page.hear(CHANNELS.filesOpened, z.undefined(), () => {
      this.takesFiles = true;
      this.deliverFiles();
    });
    page.answer(CHANNELS.pickFiles, pickOptions, async (options) =>
      (await documents.choose(options)).flatMap((file) =>
        options.folder ? documents.readFolder(file) : documents.read(file),
      ),
    );
    page.answer(CHANNELS.saveFile, namedFile, ({ name, bytes }) =>
      documents.save(name, () => bytes),
    );
    page.answer(CHANNELS.savePdf, report, ({ name, html }) =>
      documents.save(name.replace(/(\.pdf|\.html)?$/i, '.pdf'), () => printPdf(html)),
    );
  }

  /** A page that is loaded again numbers its calls afresh, and must not get the old replies. */
  private forgetPage(): void {
    this.connection?.close();
    this.connection = undefined;
    this.takesFiles = false;
    this.closing.forgetPage();
  }

  private deliverFiles(): void {
    if (!this.takesFiles) return;
    const files = this.waitingFiles.splice(0).flatMap((file) => {
      try {
        return this.documents.read(file);
      } catch (error) {
        const [message, detail] = ['The file could not be opened.', (error as Error).message];
        void dialog.showMessageBox(this.window, { type: 'error', message, detail });
        return [];
      }
    });
    if (files.length > 0) this.page.send(CHANNELS.filesOpened, files);
  }

  private async offerReload(reason: string): Promise<void> {
    this.forgetPage();
    this.core.context.log(`The page stopped: ${reason}`);
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'error',
      message: 'The window stopped working.',
      detail: 'Your scenarios and runs are safe in the library.',
      buttons: ['Reload', 'Quit'],
      cancelId: 0,
    });
    if (response === 0) this.window.webContents.reload();
    else app.quit();
  }

  private showMenu(): void {
    const template = menuTemplate({
      mac: process.platform === 'darwin',
      entries: this.entries,
      recentFiles: this.documents.recent,
      runAction: (id) => this.page.send(CHANNELS.menuAction, id),
      editText: (edit) => this.window.webContents[edit](),
      chooseFiles: async () => this.open(await this.documents.choose({ multiple: true })),
      openFile: (file) => this.open([file]),
      clearRecentFiles: () => this.documents.clearRecent(),
      revealLog: () => shell.showItemInFolder(logFile(this.core.context.library.folder)),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }
}
