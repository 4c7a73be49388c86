// Gives a window of the stand-in for Electron a real page: Chromium loads what the main process
// serves, runs the built preload script, and exchanges IPC messages with it.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';
import { CHANNELS } from '../../src-main/hosts/electron/channels.ts';
import type { BrowserWindow } from './electron.ts';

/** As in Electron's sandbox, the script gets `require`, and that gives only these two. */
const sandboxed = (preload: string) => `
  const listeners = [];
  globalThis.fromMain = (channel, value) =>
    listeners.filter(([name]) => name === channel).forEach(([, listener]) => listener({}, value));
  const ipcRenderer = {
    on: (...entry) => listeners.push(entry),
    send: (channel, value) => void toMain(channel, structuredClone(value)),
    invoke: (channel, value) => toMain(channel, structuredClone(value)),
  };
  const contextBridge = { exposeInMainWorld: (name, api) => (globalThis[name] = api) };
  ((require) => { ${preload} })((name) => ({ electron: { ipcRenderer, contextBridge } })[name]);`;

export async function showWindow(page: Page, window: BrowserWindow, url: string) {
  const server = createServer(async (request, response) => {
    const answer = await window.session.respond(new URL(request.url!, url).href);
    response.writeHead(answer.status, Object.fromEntries(answer.headers));
    response.end(await answer.bytes());
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  page.on('close', () => server.close());

  await page.exposeFunction('toMain', (channel: string, value: unknown) =>
    window.fromPage(channel, value),
  );
  for (const channel of Object.values(CHANNELS)) {
    window.webContents.page.on(channel, (value) => {
      const deliver = (message: unknown[]) => (globalThis as any).fromMain(...message);
      // As in Electron, a message to a page that has gone is dropped.
      page.evaluate(deliver, [channel, value]).catch(() => {});
    });
  }
  await page.addInitScript(
    sandboxed(readFileSync(window.options.webPreferences!.preload!, 'utf8')),
  );
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
}
