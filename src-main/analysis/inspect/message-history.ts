import type { ChannelObserver, Transmission } from '../../engine/channels.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Simulation } from '../../engine/simulation.ts';

/** Older messages are found again by re-simulating up to their time. */
const KEPT = 20_000;

export interface MessageQuery {
  /** Only those that arrive, or were due to, at this time or later. */
  since?: number;
  kind?: string;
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
  /** Its link failed while it was on its way. */
  lost: boolean;
}

export interface MessageList {
  /** The newest first. */
  messages: MessageRecord[];
  /** The kinds that the search came across. */
  kinds: string[];
}

interface Entry extends Transmission {
  lost?: boolean;
  view?: MessageView;
}

/** The latest control messages of a run. They are put into words only when asked for. */
export class MessageHistory implements ChannelObserver {
  private readonly ring: Entry[] = [];
  private readonly kinds = new Set<string>();
  private count = 0;

  sent(transmission: Transmission): void {
    this.ring[this.count++ % KEPT] = transmission;
  }

  closed(link: number, now: number): void {
    for (const entry of this.ring) {
      if (linkOf(entry.dir) === link && entry.arrivesAt >= now) entry.lost = true;
    }
  }

  find({ network, protocols }: Simulation, query: MessageQuery): MessageList {
    const { since = -Infinity, node, link, limit = 200 } = query;
    const words = query.text?.toLowerCase().match(/[^\s→>]+/g);
    const textOf = (dir: Dir, { kind, summary }: MessageView): string =>
      `${network.nodeName(network.tail[dir])} ${network.nodeName(network.head[dir])} ${kind} ${summary}`.toLowerCase();
    const messages: MessageRecord[] = [];
    const oldest = this.count - this.ring.length;
    for (let serial = this.count - 1; serial >= oldest && messages.length < limit; serial--) {
      const entry = this.ring[serial % KEPT];
      const { dir, bytes, sentAt, arrivesAt, lost = false } = entry;
      if (arrivesAt < since || (link ?? linkOf(dir)) !== linkOf(dir)) continue;
      if (node !== undefined && network.tail[dir] !== node && network.head[dir] !== node) continue;
      const view = (entry.view ??= protocols[entry.protocol].describe(entry.message));
      this.kinds.add(view.kind);
      const wanted =
        (query.kind ?? view.kind) === view.kind &&
        (query.destination ?? view.destination) === view.destination &&
        !(query.newsOnly && view.routine) &&
        (!words || words.every((word) => textOf(dir, view).includes(word)));
      if (wanted) messages.push({ ...view, serial, dir, bytes, sentAt, arrivesAt, lost });
    }
    return { messages, kinds: [...this.kinds].sort() };
  }
}
