// The page's client against the real core, with the line between them in the test's hands.
import { expect, test, vi } from 'vitest';
import { Connection } from '../../src-main/app/connection.ts';
import { FieldError } from '../../src-main/model/schema-check.ts';
import { CancelledError } from '../../src-main/wire/errors.ts';
import { Client, type Transport } from '../../src-renderer/host/client.ts';
import { openApp } from '../support/app.ts';
import { sketch } from '../support/cases.ts';

function connect() {
  const app = openApp();
  let line!: Parameters<Transport>[0];
  const connection = new Connection(app, (bytes) => line.onMessage(bytes));
  const client = new Client((given) => {
    line = given;
    queueMicrotask(() => line.onState('open'));
    return (bytes) => connection.receive(bytes);
  });
  return { app, client, connection, setState: (state: 'open' | 'lost') => line.onState(state) };
}

/** Makes the next request hang after reporting progress, and gives its signal. */
function stall(app: ReturnType<typeof openApp>) {
  return new Promise<AbortSignal>((resolve) => {
    vi.spyOn(app, 'dispatch').mockImplementationOnce((_method, _payload, watch) => {
      watch!.onProgress!({ fraction: 0.25 });
      resolve(watch!.signal!);
      return new Promise(() => {});
    });
  });
}

test('a request is answered, and its event is heard', async () => {
  const { client } = connect();
  const heard: unknown[] = [];
  client.events.add(({ event, payload }) => heard.push([event, payload]));
  const { id }: any = await client.call('scenarios.create', { scenario: sketch(['A-B']) });
  expect(heard).toEqual([['scenarios.changed', { id }]]);
});

test('bad input is refused with its place, and nothing is stored', async () => {
  const { app, client } = connect();
  const before = await app.call('scenarios.list');
  const scenario = sketch(['A-B']);
  scenario.links[0].capacity = 0;
  const error = await client.call('scenarios.create', { scenario }).catch((caught) => caught);
  expect(error).toBeInstanceOf(FieldError);
  expect(error).toMatchObject({ path: ['links', 0, 'capacity'] });
  await expect(client.call('scenarios.get', { id: 7 })).rejects.toThrow('id: must be text, not 7.');
  await expect(client.call('constructor', {})).rejects.toThrow('There is no request');
  expect(await app.call('scenarios.list')).toEqual(before);
});

test('what is not a message is refused', () => {
  const { connection } = connect();
  for (const junk of ['text', new Uint8Array(), Uint8Array.of(0xc1), Uint8Array.of(0x80)]) {
    expect(connection.receive(junk)).toBe(false);
  }
});

test('progress reaches the caller, and cancelling reaches the handler', async () => {
  const { app, client } = connect();
  const [stalled, abort, onProgress] = [stall(app), new AbortController(), vi.fn()];
  const call = client.call('slow', undefined, { signal: abort.signal, onProgress });
  const signal = await stalled;
  expect(onProgress).toHaveBeenCalledWith({ fraction: 0.25 });
  abort.abort();
  await expect(call).rejects.toBeInstanceOf(CancelledError);
  expect(signal.aborted).toBe(true);
});

test('a page that goes away cancels its work', async () => {
  const { app, client, connection } = connect();
  const stalled = stall(app);
  void client.call('slow', undefined);
  const signal = await stalled;
  connection.close();
  expect(signal.aborted).toBe(true);
});

test('while the line is down calls fail at once, and then they work again', async () => {
  const { app, client, setState } = connect();
  const stalled = stall(app);
  const call = client.call('slow', undefined);
  await stalled;
  setState('lost');
  await expect(call).rejects.toThrow('The connection to Backhoe is lost.');
  await expect(client.call('settings.all', undefined)).rejects.toThrow('is lost');
  setState('open');
  expect(await client.call('settings.all', undefined)).toEqual({});
});
