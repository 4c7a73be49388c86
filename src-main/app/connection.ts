// One page's line to the app. A host only moves the bytes.
import * as z from 'zod';
import { decodeWithinLimits, encodeValue } from '../wire/codec.ts';
import { packError } from '../wire/errors.ts';
import { MAX_MESSAGE_BYTES } from '../wire/messages.ts';
import type { AppMessage, PageMessage } from '../wire/messages.ts';
import type { App } from './app.ts';

const pageMessage: z.ZodType<PageMessage> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('call'),
    id: z.int(),
    method: z.string(),
    payload: z.unknown().optional(),
  }),
  z.object({ kind: z.literal('cancel'), id: z.int() }),
]);

function readMessage(bytes: unknown): PageMessage | undefined {
  if (!(bytes instanceof Uint8Array) || bytes.length > MAX_MESSAGE_BYTES) return undefined;
  try {
    return pageMessage.parse(decodeWithinLimits(bytes));
  } catch {
    return undefined;
  }
}

export class Connection {
  private readonly app: App;
  private readonly calls = new Map<number, AbortController>();
  private readonly unsubscribe: () => void;
  private transmit: ((bytes: Uint8Array) => void) | undefined;

  constructor(app: App, transmit: (bytes: Uint8Array) => void) {
    this.app = app;
    this.transmit = transmit;
    this.unsubscribe = app.subscribe((emitted) => this.send({ kind: 'event', ...emitted }));
  }

  /** Acts on a message from the page. False if it is not one. */
  receive(bytes: unknown): boolean {
    const message = readMessage(bytes);
    if (message?.kind === 'call') void this.answer(message.id, message.method, message.payload);
    else if (message) this.calls.get(message.id)?.abort();
    return message !== undefined;
  }

  /** The page has gone, and with it the need for what it asked. */
  close(): void {
    this.transmit = undefined;
    this.unsubscribe();
    for (const call of this.calls.values()) call.abort();
  }

  private async answer(id: number, method: string, payload: unknown): Promise<void> {
    const call = new AbortController();
    this.calls.set(id, call);
    try {
      const result = await this.app.dispatch(method, payload, {
        signal: call.signal,
        onProgress: (progress) => this.send({ kind: 'progress', id, progress }),
      });
      this.send({ kind: 'result', id, result });
    } catch (error) {
      this.send({ kind: 'error', id, error: { ...packError(error), stack: undefined } });
    } finally {
      this.calls.delete(id);
    }
  }

  private send(message: AppMessage): void {
    this.transmit?.(encodeValue(message));
  }
}
