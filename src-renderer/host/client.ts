// Matches replies to requests, over a line that may drop and come back.
import { InputError } from '../../src-main/model/errors.ts';
import { formatBytes } from '../../src-main/model/units.ts';
import { decodeValue, encodeValue } from '../../src-main/wire/codec.ts';
import { CancelledError } from '../../src-main/wire/errors.ts';
import { MAX_MESSAGE_BYTES } from '../../src-main/wire/messages.ts';
import type { AppMessage, PageMessage, CallOptions } from '../../src-main/wire/messages.ts';
import { PendingCalls } from '../../src-main/wire/pending-calls.ts';
import { Listeners } from './listeners.ts';

export type ConnectionState = 'connecting' | 'open' | 'lost';

type Send = (message: Uint8Array<ArrayBuffer>) => void;

/** Opens a line, reports on it, and gives the function that sends on it. */
export type Transport = (line: {
  onState: (state: 'open' | 'lost') => void;
  onMessage: (message: Uint8Array) => void;
}) => Send;

const lostError = (): Error =>
  new Error('The connection to Backhoe is lost. If it has stopped, start it again.');

export class Client {
  state: ConnectionState = 'connecting';
  readonly states = new Listeners<ConnectionState>();
  readonly events = new Listeners<{ event: string; payload: unknown }>();
  private readonly pending = new PendingCalls();
  private readonly transport: Transport;
  private transmit: Send | undefined;
  private readonly waitingToConnect: Uint8Array<ArrayBuffer>[] = [];

  /** The line opens with the first call, so importing this module has no effect. */
  constructor(transport: Transport) {
    this.transport = transport;
  }

  async call(method: string, payload: unknown, watch: CallOptions = {}): Promise<unknown> {
    const { signal, onProgress } = watch;
    if (signal?.aborted) throw new CancelledError();
    if (this.state === 'lost') throw lostError();
    let callId = 0;
    const cancel = (): void => {
      this.pending.fail(callId, new CancelledError());
      this.send({ kind: 'cancel', id: callId });
    };
    signal?.addEventListener('abort', cancel);
    try {
      return await this.pending.add((id) => {
        callId = id;
        this.send({ kind: 'call', id, method, payload });
      }, onProgress);
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  private send(message: PageMessage): void {
    const bytes = encodeValue(message);
    if (bytes.length > MAX_MESSAGE_BYTES) {
      const [size, most] = [bytes.length, MAX_MESSAGE_BYTES].map(formatBytes);
      throw new InputError('', `That is ${size}, and Backhoe takes up to ${most} at once.`);
    }
    this.transmit ??= this.transport({
      onState: (state) => this.changeState(state),
      onMessage: (received) => this.receive(decodeValue(received) as AppMessage),
    });
    if (this.state === 'open') this.transmit(bytes);
    else if (this.state === 'connecting') this.waitingToConnect.push(bytes);
  }

  private receive(message: AppMessage): void {
    if (message.kind === 'event') this.events.tell(message);
    else this.pending.receive(message);
  }

  private changeState(state: 'open' | 'lost'): void {
    if (state === this.state) return;
    this.state = state;
    const waiting = this.waitingToConnect.splice(0);
    if (state === 'lost') this.pending.failAll(lostError());
    else for (const bytes of waiting) this.transmit?.(bytes);
    this.states.tell(state);
  }
}
