// The desktop host, with the real core and a stand-in for Electron.
import { EventEmitter, once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { CHANNELS } from '../../../src-main/hosts/electron/channels.ts';
import { decodeValue, encodeValue } from '../../../src-main/wire/codec.ts';
import { app, ipcMain, isPrevented, resetStage, session, stage } from '../../support/electron.ts';
import { folder, quit, start, userFile } from './support.ts';

async function restart(displays = stage.displays) {
  await quit();
  resetStage();
  stage.displays = displays;
  return start();
}

function sentOn(channel: string) {
  const sent: any[] = [];
  stage.windows[0].webContents.page.on(channel, (value) => sent.push(value));
  return sent;
}

const menuItem = (...labels: string[]): any =>
  labels.reduce(
    (menu: any, label) => menu.submenu.find((item: any) => item.label?.replace(/^&/, '') === label),
    { submenu: stage.menu },
  );

const call = (method: string, payload?: unknown) =>
  encodeValue({ kind: 'call', id: 1, method, payload });

describe('hardening', () => {
  test('the page is sandboxed, and served from its own origin under a policy', async () => {
    const window = await start();
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
    });
    expect(window.webContents.html).toBe('<p>Page</p>');
    const respond = (url: string) => session.defaultSession.respond(url);
    const { headers } = await respond('backhoe://app/');
    expect(headers.get('content-security-policy')).toContain("default-src 'none'");
    for (const url of ['app/../private.txt', 'app/..%2fprivate.txt', 'other/index.html']) {
      expect((await respond(`backhoe://${url}`)).status).toBe(404);
    }
  });

  test('navigation, new windows, permissions and the network are denied', async () => {
    const { webContents: contents, session: own }: any = await start();
    expect(isPrevented(contents, 'will-navigate', { url: 'https://other.invalid/' })).toBe(true);
    expect(isPrevented(contents, 'will-navigate', { url: 'backhoe://app/#/build' })).toBe(false);
    expect(isPrevented(contents, 'will-attach-webview')).toBe(true);
    expect(contents.onWindowOpen({})).toEqual({ action: 'deny' });
    expect(own.checkPermission(contents, 'geolocation')).toBe(false);
    const answers: unknown[] = [];
    const answer = (value: unknown) => answers.push(value);
    own.requestPermission(contents, 'media', answer);
    own.beforeRequest({ url: 'https://other.invalid/' }, answer);
    own.beforeRequest({ url: 'backhoe://app/' }, answer);
    expect(answers).toEqual([false, { cancel: true }, { cancel: false }]);
  });

  test("only the window's own main frame is heard, and its payloads are checked", async () => {
    const window = await start();
    const replies = sentOn(CHANNELS.api);
    const own = { origin: 'backhoe://app', parent: null };
    const write = call('settings.set', { key: 'heard', value: true });
    for (const frame of [null, { ...own, origin: 'backhoe://report' }, { ...own, parent: {} }]) {
      await window.fromPage(CHANNELS.api, write, frame);
      expect(await window.fromPage(CHANNELS.pickFiles, {}, frame)).toEqual({
        failure: 'Unknown sender.',
      });
    }
    ipcMain.emit(CHANNELS.api, { sender: new EventEmitter(), senderFrame: own }, write);
    await window.fromPage(CHANNELS.api, 'junk');
    expect(await window.fromPage(CHANNELS.saveFile, { name: 'a', bytes: 'b' })).toEqual({
      failure: 'bytes: must be bytes, not "b".',
    });
    await window.fromPage(CHANNELS.api, call('settings.all'));
    await vi.waitFor(() => expect(replies).toHaveLength(1));
    expect(decodeValue(replies[0])).toEqual({ kind: 'result', id: 1, result: {} });
    expect(stage.dialogs).toEqual([]);
  });
});

describe('files', () => {
  const namesIn = (batches: any[]) => batches.flat().map(({ name }) => name);

  test('from the command line, the dock and a second launch wait for the page', async () => {
    const starting = start('--flag', pathToFileURL(userFile('a b.backhoe')).href);
    expect(isPrevented(app, 'open-file', {}, userFile('dock.backhoe'))).toBe(true);
    const window = await starting;
    const opened = sentOn(CHANNELS.filesOpened);
    await window.fromPage(CHANNELS.filesOpened);
    window.state = 'minimized';
    app.emit('second-instance', {}, [], '/', { files: [userFile('second.backhoe')] });
    expect(namesIn(opened)).toEqual(['a b.backhoe', 'dock.backhoe', 'second.backhoe']);
    expect(Buffer.from(opened[0][0].bytes).toString()).toBe('a b.backhoe');
    expect(window.state).toBe('normal');
  });

  test('a second launch hands over its files, and leaves the library alone', async () => {
    stage.firstInstance = false;
    expect(await start('mine.backhoe')).toBeUndefined();
    expect(stage.lockData).toEqual({ files: [path.resolve('mine.backhoe')] });
    expect(existsSync(path.join(folder, 'library.sqlite'))).toBe(false);
  });

  test('recent ones outlive a restart, and one that has gone leaves the list', async () => {
    const [kept, gone] = (stage.answers.paths = [userFile('R&D.gml'), userFile('gone.gml')]);
    const picked: any = await (await start()).fromPage(CHANNELS.pickFiles, { multiple: true });
    expect(namesIn(picked.result)).toEqual(['R&D.gml', 'gone.gml']);
    rmSync(gone);
    await (await restart()).fromPage(CHANNELS.filesOpened);
    const opened = sentOn(CHANNELS.filesOpened);
    menuItem('File', 'Open recent', gone).click();
    expect(stage.dialogs).toMatchObject([{ detail: `${gone}: there is no such file.` }]);
    expect(menuItem('File', 'Open recent', gone)).toBeUndefined();
    menuItem('File', 'Open recent', kept.replace('&', '&&')).click();
    expect(namesIn(opened)).toEqual(['R&D.gml']);
    menuItem('File', 'Open recent', 'Clear the list').click();
    expect(menuItem('File', 'Open recent').enabled).toBe(false);
  });

  test('dialogs open at home when the system cannot name Documents, and then where they were', async () => {
    const window = await start();
    stage.paths.delete('documents');
    expect(await window.fromPage(CHANNELS.pickFiles, {})).toEqual({ result: [] });
    stage.answers.paths = [userFile('chosen.csv')];
    const file = { name: 'links.csv', bytes: Buffer.from('a,b') };
    expect(await window.fromPage(CHANNELS.saveFile, file)).toEqual({ result: true });
    await window.fromPage(CHANNELS.pickFiles, {});
    const home = stage.paths.get('home')!;
    expect(stage.dialogs).toMatchObject(
      [home, path.join(home, 'links.csv'), folder].map((defaultPath) => ({ defaultPath })),
    );
  });

  test('a file that cannot be written is refused by name', async () => {
    const window = await start();
    const [target] = (stage.answers.paths = [path.join(folder, 'gone', 'links.csv')]);
    const answer = await window.fromPage(CHANNELS.saveFile, { name: 'a', bytes: Buffer.from('a') });
    expect(answer).toEqual({ failure: expect.stringContaining(target) });
  });

  test('are saved only where the user says', async () => {
    const window = await start();
    const file = { name: '../up.csv', bytes: Buffer.from('a,b') };
    expect(await window.fromPage(CHANNELS.saveFile, file)).toEqual({ result: false });
    expect(stage.dialogs).toMatchObject([{ defaultPath: expect.stringMatching(/\.\.-up\.csv$/) }]);
    stage.answers.paths = [userFile('chosen.csv')];
    expect(await window.fromPage(CHANNELS.saveFile, file)).toEqual({ result: true });
    expect(readFileSync(stage.answers.paths[0], 'utf8')).toBe('a,b');
  });

  test('a report is printed in a hidden window without the bridge', async () => {
    const window = await start();
    stage.answers.paths = [path.join(folder, 'report.pdf')];
    await window.fromPage(CHANNELS.savePdf, { name: 'Report.html', html: '<h1>Zürich</h1>' });
    expect(stage.dialogs).toMatchObject([{ defaultPath: expect.stringMatching(/Report\.pdf$/) }]);
    expect(readFileSync(stage.answers.paths[0], 'utf8')).toBe('%PDF of <h1>Zürich</h1>');
    const printer = stage.windows[1];
    expect([printer.options.show, printer.isDestroyed()]).toEqual([false, true]);
    expect(printer.options.webPreferences?.preload).toBeUndefined();
  });
});

describe('the window', () => {
  test('opens where it was closed, or on a display that is left', async () => {
    stage.displays.push({ x: 1920, y: 0, width: 2560, height: 1440 });
    const window = await start();
    expect(window.bounds).toEqual({ x: 240, y: 90, width: 1440, height: 900 });
    window.bounds = { x: 2000, y: 50, width: 2000, height: 700 };
    window.maximize();
    expect(await restart()).toMatchObject({ bounds: window.bounds, state: 'maximized' });
    const laptop = { x: 0, y: 0, width: 1280, height: 720 };
    expect((await restart([laptop])).bounds).toEqual({ x: 0, y: 20, width: 1280, height: 700 });
  });

  test("has the page's actions in its menu", async () => {
    const window = await start();
    const chosen = once(window.webContents.page, CHANNELS.menuAction);
    await window.fromPage(CHANNELS.setMenu, [{ id: 'play', label: 'Play', menu: 'Run' }]);
    menuItem('Run', 'Play').click({}, window, {});
    expect(await chosen).toEqual(['play']);
  });

  test('offers to reload a crashed page, and Help reveals the log that tells of it', async () => {
    const { webContents } = await start();
    webContents.emit('render-process-gone', {}, { reason: 'oom' });
    await vi.waitFor(() => expect(webContents.reloads).toBe(1));
    menuItem('Help', 'Show the log file').click();
    expect(readFileSync(stage.revealed[0], 'utf8')).toContain('The page stopped: oom');
  });

  test('a text field has a context menu, and so has selected text', async () => {
    const { webContents } = await start();
    const editFlags = { canCopy: true, canCut: false, canPaste: true };
    for (const [isEditable, selectionText] of [
      [true, ''],
      [false, 'Denver'],
      [false, ''],
    ]) {
      webContents.emit('context-menu', {}, { isEditable, selectionText, editFlags });
    }
    const enabled = stage.popups.map((items) =>
      items.flatMap((item) => (item.enabled ? item.role : [])),
    );
    expect(enabled).toEqual([['copy', 'paste'], ['copy']]);
  });

  test('gives way to a clear message when the library cannot be opened', async () => {
    vi.stubEnv('BACKHOE_DATA_DIR', userFile('not-a-folder'));
    expect(await start()).toBeUndefined();
    expect(await stage.exit.promise).toBe(1);
    expect(stage.dialogs).toMatchObject([{ detail: expect.stringMatching(/a file stands where/) }]);
  });
});

test('the self-test fails when the page does not load', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  stage.onLoad = () => Promise.reject(new Error('ERR_FAILED'));
  await start('--self-test');
  expect(await stage.exit.promise).toBe(1);
  expect(printed).toHaveBeenCalledWith(expect.stringMatching(/Self-test failed.*ERR_FAILED/));
  rmSync(path.dirname(stage.paths.get('userData')!), { recursive: true });
});
