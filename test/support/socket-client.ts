import { WebSocket } from 'ws';
import { Client } from '../../src-renderer/host/client.ts';

/** The page's own client, on a socket to the host at `url`. */
export function connectTo(url: string) {
  const client = new Client(({ onState, onMessage }) => {
    const socket = new WebSocket(`${url.replace('http', 'ws')}api`, {
      origin: new URL(url).origin,
    });
    socket.on('open', () => onState('open'));
    socket.on('message', (bytes: Buffer) => onMessage(bytes));
    for (const ending of ['close', 'error']) socket.on(ending, () => onState('lost'));
    return (bytes) => socket.send(bytes);
  });
  return (method: string, payload?: unknown): Promise<any> => client.call(method, payload);
}
