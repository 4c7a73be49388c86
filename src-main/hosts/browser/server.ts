// The browser host: the page over HTTP and the API over a WebSocket, on the loopback address only.
import { once } from 'node:events';
import { createServer, STATUS_CODES, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import type { App } from '../../app/app.ts';
import { Connection } from '../../app/connection.ts';
import { rendererFolder } from '../../app/paths.ts';
import { InputError } from '../../model/errors.ts';
import { MAX_MESSAGE_BYTES } from '../../wire/messages.ts';
import { PageAssets } from '../page-assets.ts';
import { Gate, type Refusal } from './gate.ts';

const ADDRESS = '127.0.0.1';
const NOT_FOUND: Refusal = { status: 404, reason: 'Not found.' };
const CLOSE_UNREADABLE = 1007;

/** A page that has fallen this far behind is frozen. It reconnects when it wakes. */
const MAX_BACKLOG_BYTES = 2 * MAX_MESSAGE_BYTES;

export interface BrowserHost {
  /** With this launch's secret in it. */
  url: string;
  port: number;
  close(): Promise<void>;
}

function refuse(response: ServerResponse, { status, reason }: Refusal): void {
  response.writeHead(status, { 'Content-Type': 'text/plain', Connection: 'close' }).end(reason);
}

function connect(app: App, socket: WebSocket): void {
  const connection = new Connection(app, (bytes) => {
    if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.terminate();
    else socket.send(bytes);
  });
  socket.on('message', (data) => {
    if (!connection.receive(data)) socket.close(CLOSE_UNREADABLE);
  });
  socket.on('error', (error) => app.context.log(`A page's connection failed: ${error.message}`));
  socket.on('close', () => connection.close());
}

/** Port 0 means any that is free. */
export async function serve(app: App, port = 0, folder = rendererFolder): Promise<BrowserHost> {
  const gate = new Gate();
  const assets = new PageAssets(folder);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  const server = createServer(async (request, response) => {
    const name = gate.admit(request);
    if (typeof name !== 'string') return refuse(response, name);
    const asset = await assets.read(name);
    if (asset) response.writeHead(200, asset.headers).end(asset.body);
    else refuse(response, NOT_FOUND);
  });

  server.on('upgrade', (request, stream, head) => {
    const name = gate.admit(request);
    if (name === 'api') {
      return sockets.handleUpgrade(request, stream, head, (socket) => connect(app, socket));
    }
    const { status } = typeof name === 'string' ? NOT_FOUND : name;
    stream.on('error', () => stream.destroy());
    const answer = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`;
    stream.end(answer, () => stream.destroy());
  });

  try {
    await once(server.listen(port, ADDRESS), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    const why = code === 'EACCES' ? 'is not open to you' : 'is in use';
    throw new InputError(
      '',
      `Port ${port} ${why}. Choose another, or leave the choice to Backhoe.`,
    );
  }

  const bound = (server.address() as AddressInfo).port;
  return {
    url: `http://${ADDRESS}:${bound}/${gate.secret}/`,
    port: bound,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
