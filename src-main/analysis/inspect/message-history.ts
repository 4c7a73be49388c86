import type { ChannelObserver, Transmission } from '../../engine/channels.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Protocol } from '../../router/protocol.ts';
import type { Simulation } from '../../engine/simulation.ts';

/** Older messages are found by looking at an earlier moment. */
const MAX_MESSAGES = 20_000;

export interface MessageQuery {
  /** Only those that arrive, or were due to, at this time or later. */
  since?: number;
  kind?: string;
  /** A protocol's name, as in `MessageList.protocols`. */
  protocol?: string;
  /** Sent or received by this router. */
  node?: number;
  link?: number;
  destination?: number;
  /** Leaves out keep-alives and refreshes. */
  newsOnly?: boolean;
  /** Words to find, each in the kind, the summary or the name of either router. */
  text?: string;
  limit?: number;
}

export interface MessageRecord extends MessageView, Omit<Transmission, 'message' | 'protocol'> {
  /** Its place among all the messages of the run. */
  serial: number;
  /** Its protocol's name. */
  protocol: string;
  /** Its link failed while it was on its way. */
  lost: boolean;
}

export interface MessageList {
  /** The newest first. */
  messages: MessageRecord[];
  /** The kinds that the search came across. */
  kinds: string[];
  /** The same, by the name of each protocol that has sent some. */
  protocols: { name: string; kinds: string[] }[];
}

/** Kept apart from the history, so that snapshots do not carry the words. */
const views = new WeakMap<object, MessageView>();

function viewOf(protocol: Protocol<unknown>, message: unknown): MessageView {
  if (typeof message !== 'object' || !message) return protocol.describe(message);
  const view = views.get(message) ?? protocol.describe(message);
  views.set(message, view);
  return view;
}

/** The latest control messages of a run. They are put into words only when asked for. */
export class MessageHistory implements ChannelObserver {
  // A ring, in columns, which a snapshot copies far faster than an object for each message.
  private readonly messages: unknown[] = [];
  private readonly protocols = new Uint8Array(MAX_MESSAGES);
  private readonly dirs = new Int32Array(MAX_MESSAGES);
  private readonly bytes = new Uint32Array(MAX_MESSAGES);
  private readonly sentAt = new Float64Array(MAX_MESSAGES);
  private readonly arrivesAt = new Float64Array(MAX_MESSAGES);
  private readonly lost = new Uint8Array(MAX_MESSAGES);
  /** By protocol's name. */
  private readonly kinds = new Map<string, Set<string>>();
  private count = 0;

  sent({ message, protocol, dir, bytes, sentAt, arrivesAt }: Transmission): void {
    const slot = this.count++ % MAX_MESSAGES;
    this.messages[slot] = message;
    this.protocols[slot] = protocol;
    this.dirs[slot] = dir;
    this.bytes[slot] = bytes;
    this.sentAt[slot] = sentAt;
    this.arrivesAt[slot] = arrivesAt;
    this.lost[slot] = 0;
  }

  closed(link: number, now: number): void {
    for (let slot = 0; slot < this.messages.length; slot++) {
      if (linkOf(this.dirs[slot]) === link && this.arrivesAt[slot] >= now) this.lost[slot] = 1;
    }
  }

  find({ network, protocols, control }: Simulation, query: MessageQuery): MessageList {
    const { since = -Infinity, node, link, limit = 200 } = query;
    const words = query.text?.toLowerCase().match(/[^\s→>]+/g);
    const textOf = (dir: Dir, { kind, summary }: MessageView): string =>
      `${network.nodeName(network.tail[dir])} ${network.nodeName(network.head[dir])} ${kind} ${summary}`.toLowerCase();
    const messages: MessageRecord[] = [];
    const oldest = this.count - this.messages.length;
    for (let serial = this.count - 1; serial >= oldest && messages.length < limit; serial--) {
      const slot = serial % MAX_MESSAGES;
      const dir = this.dirs[slot];
      const arrivesAt = this.arrivesAt[slot];
      if (arrivesAt < since || (link ?? linkOf(dir)) !== linkOf(dir)) continue;
      if (node !== undefined && network.tail[dir] !== node && network.head[dir] !== node) continue;
      const { name: protocol } = control.settings[this.protocols[slot]].definition;
      const view = viewOf(protocols[this.protocols[slot]], this.messages[slot]);
      this.kinds.set(protocol, (this.kinds.get(protocol) ?? new Set<string>()).add(view.kind));
      const wanted =
        (query.protocol ?? protocol) === protocol &&
        (query.kind ?? view.kind) === view.kind &&
        (query.destination ?? view.destination) === view.destination &&
        !(query.newsOnly && view.routine) &&
        (!words || words.every((word) => textOf(dir, view).includes(word)));
      if (!wanted) continue;
      const [bytes, sentAt, lost] = [this.bytes[slot], this.sentAt[slot], this.lost[slot] === 1];
      messages.push({ ...view, serial, protocol, dir, bytes, sentAt, arrivesAt, lost });
    }
    const seen = Array.from(this.kinds, ([name, kinds]) => ({ name, kinds: [...kinds].sort() }));
    return {
      messages,
      kinds: [...new Set(seen.flatMap(({ kinds }) => kinds))].sort(),
      protocols: seen.sort((a, b) => a.name.localeCompare(b.name)),
    };
  }
}
