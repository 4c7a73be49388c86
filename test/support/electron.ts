// Stands in for the `electron` module. Each member is typed by Electron's own declarations, and it
// enforces the rules of order that Electron's documentation gives. `stage` is the test's view.
import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import type * as Real from 'electron';

type Responder = Parameters<Real.Protocol['handle']>[1];
type Handler = (event: unknown, payload: unknown) => unknown;

function freshStage() {
  return {
    ready: false,
    quitting: false,
    firstInstance: true,
    lockData: undefined as unknown,
    paths: new Map(Object.entries({ documents: tmpdir(), home: homedir() })),
    schemes: [] as Real.CustomScheme[],
    windows: [] as BrowserWindow[],
    menu: [] as Real.MenuItemConstructorOptions[],
    /** The context menus that were shown. */
    popups: [] as Real.MenuItemConstructorOptions[][],
    handlers: new Map<string, Handler>(),
    displays: [{ x: 0, y: 0, width: 1920, height: 1080 }],
    /** What the user will choose in the next dialog. No paths means that they decline. */
    answers: { paths: [] as string[], button: 0 },
    dialogs: [] as object[],
    revealed: [] as string[],
    exit: Promise.withResolvers<number>(),
    /** Plays the page: it is called whenever a window loads one. */
    onLoad: undefined as ((window: BrowserWindow, url: string) => Promise<unknown>) | undefined,
  };
}

export const stage = freshStage();

export function resetStage(): void {
  Object.assign(stage, freshStage());
  session.defaultSession = new Session();
  app.removeAllListeners();
  ipcMain.removeAllListeners();
}

function need(ready: boolean, what: string): void {
  if (stage.ready !== ready)
    throw new Error(`${what} must come ${ready ? 'after' : 'before'} ready.`);
}

/** Emits an event that can be prevented, and says whether it was. */
export function isPrevented(from: EventEmitter, name: string, fields = {}, ...rest: unknown[]) {
  let prevented = false;
  from.emit(name, { ...fields, preventDefault: () => (prevented = true) }, ...rest);
  return prevented;
}

export const app = Object.assign(new EventEmitter(), {
  isPackaged: true as boolean,
  async whenReady() {
    await new Promise(setImmediate);
    stage.ready = true;
  },
  setPath(name, folder) {
    need(false, 'setPath');
    if (!existsSync(folder)) throw new Error(`${folder} does not exist.`);
    stage.paths.set(name, folder);
  },
  getPath(name) {
    const folder = stage.paths.get(name);
    if (folder === undefined) throw new Error(`Failed to get '${name}' path`);
    return folder;
  },
  requestSingleInstanceLock(data) {
    stage.lockData = data;
    return stage.firstInstance;
  },
  setAboutPanelOptions() {},
  addRecentDocument() {},
  clearRecentDocuments() {},
  quit() {
    for (const window of stage.windows) window.close();
    // A window that refuses to close cancels the quit.
    if (stage.windows.some((window) => !window.isDestroyed())) return;
    if (stage.quitting) return;
    stage.quitting = true;
    if (!isPrevented(app, 'will-quit')) stage.exit.resolve(0);
  },
  exit: (code = 0) => stage.exit.resolve(code),
} satisfies Partial<Real.App>);

class Session implements Partial<Omit<Real.Session, 'protocol' | 'webRequest'>> {
  readonly responders = new Map<string, Responder>();
  checkPermission: Parameters<Real.Session['setPermissionCheckHandler']>[0] = null;
  requestPermission: Parameters<Real.Session['setPermissionRequestHandler']>[0] = null;
  beforeRequest: Parameters<Real.WebRequest['onBeforeRequest']>[0] = null;
  readonly protocol = {
    handle: (scheme, responder) => void this.responders.set(scheme, responder),
  } satisfies Partial<Real.Protocol>;
  readonly webRequest = {
    onBeforeRequest: (listener: Session['beforeRequest']) => void (this.beforeRequest = listener),
  };
  setPermissionCheckHandler(handler: Session['checkPermission']) {
    this.checkPermission = handler;
  }
  setPermissionRequestHandler(handler: Session['requestPermission']) {
    this.requestPermission = handler;
  }
  setSpellCheckerEnabled() {}

  async respond(url: string): Promise<Response> {
    const responder = this.responders.get(new URL(url).protocol.slice(0, -1));
    if (!responder) throw new Error(`Nothing serves ${url}.`);
    return responder(new Request(url));
  }
}

export const session = { defaultSession: new Session(), fromPartition: () => new Session() };

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    need(false, 'registerSchemesAsPrivileged');
    stage.schemes = schemes;
  },
  handle(scheme, responder) {
    need(true, 'protocol.handle');
    session.defaultSession.protocol.handle(scheme, responder);
  },
} satisfies Partial<Real.Protocol>;

type ContentsMember = 'send' | 'isDestroyed' | 'reload' | 'printToPDF' | 'setWindowOpenHandler';

class WebContents extends EventEmitter implements Pick<Real.WebContents, ContentsMember> {
  /** Emits what the main process sends, under the channel's name. */
  readonly page = new EventEmitter();
  html = '';
  destroyed = false;
  reloads = 0;
  onWindowOpen: Parameters<Real.WebContents['setWindowOpenHandler']>[0] | undefined;
  send(channel: string, value: unknown) {
    if (this.destroyed) throw new Error('Object has been destroyed');
    this.page.emit(channel, structuredClone(value));
  }
  isDestroyed = () => this.destroyed;
  reload = () => void this.reloads++;
  printToPDF = async () => Buffer.from(`%PDF of ${this.html}`);
  setWindowOpenHandler(handler: WebContents['onWindowOpen']) {
    this.onWindowOpen = handler;
  }
}

type WindowMember =
  | 'loadURL'
  | 'getNormalBounds'
  | `is${'Maximized' | 'Minimized' | 'Destroyed'}`
  | ('maximize' | 'restore' | 'focus' | 'close' | 'destroy');

export class BrowserWindow extends EventEmitter implements Pick<Real.BrowserWindow, WindowMember> {
  readonly webContents = new WebContents();
  readonly options: Real.BrowserWindowConstructorOptions;
  readonly session: Session;
  bounds: Real.Rectangle;
  state: 'normal' | 'maximized' | 'minimized' = 'normal';
  /** Whether the page's `beforeunload` listener objects. */
  objectsToUnload = false;

  constructor(options: Real.BrowserWindowConstructorOptions) {
    super();
    need(true, 'A window');
    const { x = 0, y = 0, width = 800, height = 600 } = (this.options = options);
    const own: unknown = options.webPreferences?.session;
    this.session = own instanceof Session ? own : session.defaultSession;
    this.bounds = { x, y, width, height };
    stage.windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }

  async loadURL(url: string) {
    const response = await this.session.respond(url);
    if (!response.ok) throw new Error(`${url} gave ${response.status}.`);
    this.webContents.html = await response.text();
    this.webContents.emit('did-navigate');
    await stage.onLoad?.(this, url);
  }
  getNormalBounds = () => this.bounds;
  isMaximized = () => this.state === 'maximized';
  isMinimized = () => this.state === 'minimized';
  isDestroyed = () => this.webContents.destroyed;
  maximize = () => void (this.state = 'maximized');
  restore = () => void (this.state = 'normal');
  focus() {}
  close() {
    if (this.isDestroyed() || isPrevented(this, 'close')) return;
    if (!this.objectsToUnload || isPrevented(this.webContents, 'will-prevent-unload'))
      this.destroy();
  }
  destroy() {
    this.webContents.destroyed = true;
    this.emit('closed');
    if (stage.windows.every((window) => window.isDestroyed())) app.emit('window-all-closed');
  }

  /** Does what `ipcRenderer` in this window's page would, or in `senderFrame` if it is given. */
  async fromPage(channel: string, payload?: unknown, senderFrame: object | null = OWN_FRAME) {
    const event = { sender: this.webContents, senderFrame };
    ipcMain.emit(channel, event, structuredClone(payload));
    return structuredClone(await stage.handlers.get(channel)?.(event, structuredClone(payload)));
  }
}

const OWN_FRAME = { origin: 'backhoe://app', parent: null } satisfies Partial<Real.WebFrameMain>;

export const ipcMain = Object.assign(new EventEmitter(), {
  handle(channel, handler) {
    if (stage.handlers.has(channel)) throw new Error(`A second handler for ${channel}.`);
    stage.handlers.set(channel, handler as Handler);
  },
} satisfies Partial<Real.IpcMain>);

function shown(options: object | undefined): typeof stage.answers {
  stage.dialogs.push(options ?? {});
  return stage.answers;
}

export const dialog = {
  async showOpenDialog(_window: unknown, options?: Real.OpenDialogOptions) {
    const { paths } = shown(options);
    return { canceled: paths.length === 0, filePaths: paths };
  },
  async showSaveDialog(_window: unknown, options?: Real.SaveDialogOptions) {
    const [filePath = ''] = shown(options).paths;
    return { canceled: filePath === '', filePath };
  },
  async showMessageBox(_window: unknown, options?: Real.MessageBoxOptions) {
    return { response: shown(options).button, checkboxChecked: false };
  },
  showMessageBoxSync: (_window: unknown, options?: Real.MessageBoxSyncOptions) =>
    shown(options).button,
  showErrorBox: (message, detail) => void shown({ message, detail }),
} satisfies Partial<Real.Dialog>;

export const Menu = {
  buildFromTemplate: (template: Real.MenuItemConstructorOptions[]) => ({
    template,
    popup: () => void stage.popups.push(template),
  }),
  setApplicationMenu: (menu: { template: Real.MenuItemConstructorOptions[] }) =>
    void (stage.menu = menu.template),
};

function displayAt(x: number): Pick<Real.Display, 'workArea'> {
  need(true, 'screen');
  return { workArea: stage.displays.findLast((area) => area.x <= x) ?? stage.displays[0] };
}

export const screen = {
  getPrimaryDisplay: () => displayAt(0),
  getDisplayMatching: ({ x }: Real.Rectangle) => displayAt(x),
};

export const nativeTheme = { shouldUseDarkColors: false } satisfies Partial<Real.NativeTheme>;

export const shell = {
  showItemInFolder: (file) => void stage.revealed.push(file),
} satisfies Partial<Real.Shell>;
