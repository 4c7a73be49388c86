// The two lines to the app: the desktop's IPC, and the browser host's WebSocket.
import type { DesktopBridge } from '../../src-main/wire/shell.ts';
import type { Transport } from './client.ts';

const FIRST_RETRY_MS = 250;
const SLOWEST_RETRY_MS = 5000;

export function desktopTransport(bridge: DesktopBridge): Transport {
  return ({ onState, onMessage }) => {
    bridge.onMessage(onMessage);
    queueMicrotask(() => onState('open'));
    return (message) => bridge.send(message);
  };
}

export const socketTransport: Transport = ({ onState, onMessage }) => {
  // The page's own path holds the secret.
  const url = new URL('api', location.href);
  url.protocol = 'ws:';
  let retryMs = FIRST_RETRY_MS;
  let socket: WebSocket;
  const connect = (): void => {
    socket = new WebSocket(url);
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }) => onMessage(new Uint8Array(data));
    socket.onopen = () => {
      retryMs = FIRST_RETRY_MS;
      onState('open');
    };
    socket.onclose = () => {
      onState('lost');
      setTimeout(connect, retryMs);
      retryMs = Math.min(2 * retryMs, SLOWEST_RETRY_MS);
    };
  };
  connect();
  return (message) => socket.send(message);
};
