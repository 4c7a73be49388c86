// Who may talk to the browser host: a page of this launch, on this machine, and nobody else.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export interface Refusal {
  status: number;
  reason: string;
}

/**
 * The secret is the first part of every path. A cookie would not do: browsers send it to every
 * port of 127.0.0.1, and so to other people's servers.
 */
export class Gate {
  readonly secret = randomBytes(24).toString('base64url');

  /** The path below the secret, or why the request is refused. */
  admit({ headers, method, url = '', socket }: IncomingMessage): string | Refusal {
    const hosts = ['127.0.0.1', 'localhost'].map((name) => `${name}:${socket.localPort}`);
    if (!hosts.includes(headers.host ?? '')) return { status: 403, reason: 'Unknown host.' };
    // A browser names the origin of every WebSocket, but not of a page that the user opens.
    const mayLackOrigin = headers.upgrade === undefined && headers.origin === undefined;
    if (!mayLackOrigin && headers.origin !== `http://${headers.host}`) {
      return { status: 403, reason: 'Unknown origin.' };
    }
    const [, secret = '', name = ''] = /^\/([^/?]*)\/([^?]*)/.exec(url) ?? [];
    if (!this.isSecret(secret)) {
      return {
        status: 403,
        reason: 'Open the whole address that Backhoe printed when it started.',
      };
    }
    if (Number(headers['content-length'] ?? 0) > 0 || headers['transfer-encoding']) {
      return { status: 413, reason: 'A request may not have a body.' };
    }
    if (method !== 'GET' && method !== 'HEAD')
      return { status: 405, reason: 'Only GET is served.' };
    return name;
  }

  private isSecret(text: string): boolean {
    const [given, secret] = [Buffer.from(text), Buffer.from(this.secret)];
    return given.length === secret.length && timingSafeEqual(given, secret);
  }
}
