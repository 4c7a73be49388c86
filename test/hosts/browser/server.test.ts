import { once } from 'node:events';
import { request, type IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { serve } from '../../../src-main/hosts/browser/server.ts';
import { decodeValue, encodeValue } from '../../../src-main/wire/codec.ts';
import { MAX_MESSAGE_BYTES } from '../../../src-main/wire/messages.ts';
import { openApp } from '../../support/app.ts';
import { tinyPage } from '../../support/page.ts';

async function start() {
  const host = await serve(openApp(), 0, tinyPage());
  onTestFinished(() => host.close());
  const { origin, pathname: base } = new URL(host.url);

  /** The path is sent exactly as it is written. */
  async function get(path: string, headers = {}, method = 'GET') {
    const sent = request({ host: '127.0.0.1', port: host.port, path, headers, method }).end();
    const [response] = await once(sent, 'response');
    const got: IncomingHttpHeaders = response.headers;
    return { status: response.statusCode, headers: got, body: await text(response) };
  }

  async function socket(path = `${base}api`, headers: object = { origin }) {
    const opened = new WebSocket(`ws://127.0.0.1:${host.port}${path}`, { headers: { ...headers } });
    await once(opened, 'open');
    return opened;
  }

  return { ...host, origin, base, get, socket };
}

async function settingsOver(socket: WebSocket) {
  socket.send(encodeValue({ kind: 'call', id: 1, method: 'settings.all' }));
  return decodeValue((await once(socket, 'message'))[0]);
}

test('serves the page under a strict policy, and the API', async () => {
  const { url, base, get, socket } = await start();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  const page = await get(`${base}?any=query`);
  expect(page).toMatchObject({ status: 200, body: '<p>Page</p>' });
  expect(page.headers['content-security-policy']).toContain("script-src 'self';");
  expect(page.headers['referrer-policy']).toBe('no-referrer');
  expect((await get(`${base}assets/main.js`)).headers['content-type']).toMatch(/javascript/);
  expect(await settingsOver(await socket())).toEqual({ kind: 'result', id: 1, result: {} });
});

test("refuses a missing secret, a wrong one and another launch's", async () => {
  const [{ base, get, socket }, other] = [await start(), await start()];
  for (const prefix of ['/', '//', `${base.slice(0, -2)}/`, '/%zz/', other.base]) {
    expect((await get(prefix)).status).toBe(403);
    expect((await get(`${prefix}assets/main.js`)).status).toBe(403);
    await expect(socket(`${prefix}api`)).rejects.toThrow('403');
  }
});

test('refuses a foreign Host or Origin, even with the secret', async () => {
  const { base, port, origin, get, socket } = await start();
  const foreign = [
    { origin, host: `other.invalid:${port}` },
    { origin: `http://other.invalid:${port}`, host: `other.invalid:${port}` },
    { origin: 'http://other.invalid' },
    { origin: `${origin}0` },
    { origin: 'null' },
  ];
  for (const headers of foreign) {
    expect((await get(base, headers)).status).toBe(403);
    await expect(socket(undefined, headers)).rejects.toThrow('403');
  }
  await expect(socket(undefined, {})).rejects.toThrow('403');
  expect((await get(base, { host: `localhost:${port}` })).status).toBe(200);
});

test('refuses a path outside its assets', async () => {
  const { base, get } = await start();
  const ups = ['../', '..%2f', '%2e%2e/', '..\\', 'assets/../../', '/../'];
  for (const path of [...ups.map((up) => `${up}private.txt`), 'assets', '%00', '__proto__']) {
    expect(await get(base + path)).toMatchObject({ status: 404, body: 'Not found.' });
  }
});

test('refuses an oversized or unreadable request, and carries on', async () => {
  const { base, get, socket } = await start();
  expect((await get(base, { 'content-length': 1e10 }, 'POST')).status).toBe(413);
  expect((await get(base, { 'x-padding': 'x'.repeat(20_000) })).status).toBe(431);
  expect((await get(base, {}, 'DELETE')).status).toBe(405);
  for (const [message, code] of [
    [Buffer.alloc(MAX_MESSAGE_BYTES + 1), 1009],
    ['not a message', 1007],
    [Buffer.alloc(40e6, 0x91), 1007],
  ] as const) {
    const opened = await socket();
    opened.send(message);
    expect((await once(opened, 'close'))[0]).toBe(code);
  }
  expect(await settingsOver(await socket())).toMatchObject({ kind: 'result' });
});

test('says so when its port is taken', async () => {
  const { port } = await start();
  await expect(serve(openApp(), port, tinyPage())).rejects.toThrow(`Port ${port} is in use.`);
});
