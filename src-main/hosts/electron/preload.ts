// Runs in the sandbox before the page, and gives it these functions and nothing else of Electron.
import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from '../../wire/shell.ts';
import { CHANNELS } from './channels.ts';

/** The event is kept from the listener, because it leads to the whole of `ipcRenderer`. */
function listen<T>(channel: string, listener: (value: T) => void): void {
  ipcRenderer.on(channel, (_event, value: T) => listener(value));
}

/** Failures come back as values, since Electron rewords the message of one that is thrown. */
async function ask<T>(channel: string, payload: unknown): Promise<T> {
  const { result, failure } = await ipcRenderer.invoke(channel, payload);
  if (failure !== undefined) throw new Error(failure);
  return result;
}

const bridge: DesktopBridge = {
  send: (message) => ipcRenderer.send(CHANNELS.api, message),
  onMessage: (listener) => listen(CHANNELS.api, listener),
  pickFiles: (options) => ask(CHANNELS.pickFiles, options),
  saveFile: (file) => ask(CHANNELS.saveFile, file),
  savePdf: (name, html) => ask(CHANNELS.savePdf, { name, html }),
  setMenu: (entries) => ipcRenderer.send(CHANNELS.setMenu, entries),
  onMenuAction: (listener) => listen(CHANNELS.menuAction, listener),
  onFilesOpened(listener) {
    listen(CHANNELS.filesOpened, listener);
    ipcRenderer.send(CHANNELS.filesOpened);
  },
  onClosing(save) {
    listen(CHANNELS.closing, async () => ipcRenderer.send(CHANNELS.closing, await save()));
    ipcRenderer.send(CHANNELS.closing);
  },
};

contextBridge.exposeInMainWorld('backhoeDesktop', bridge);
