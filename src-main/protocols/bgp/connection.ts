import type { Timer } from '../../router/protocol.ts';
import { Deadline } from '../deadline.ts';
import { KEEPALIVE, type Message, type Open } from './messages.ts';
import type { Neighbor } from './speaker.ts';
import type { BgpTimer } from './timers.ts';
import { Transport } from './transport.ts';

/** How long an OPEN is waited for (RFC 4271, section 8.2.2). */
const OPEN_WAIT_SECONDS = 240;
/** An exchange of OPENs that takes longer than this has lost its way. */
const OPENING_SECONDS = 10;

/** One connection to a neighbour, with the states and timers that BGP keeps for it. */
export class Connection extends Transport {
  state: 'Connect' | 'OpenSent' | 'OpenConfirm' | 'Established' = 'Connect';
  /** These hold once the neighbour's OPEN has been accepted. A hold time of 0 turns both timers off. */
  remoteId = 0;
  holdSeconds = OPEN_WAIT_SECONDS;
  keepaliveSeconds = 0;
  readonly hold = new Deadline(this.context, 'hold' satisfies BgpTimer, this.timerKey);

  private offeredHoldSeconds = 0;
  private keepaliveTimer: Timer | undefined;
  private openSentAt = -Infinity;

  /** True while an exchange of OPENs is under way that may yet be expected to end. */
  get opening(): boolean {
    return this.context.now - this.openSentAt < OPENING_SECONDS;
  }

  sendOpen(open: Open): void {
    this.openSentAt = this.context.now;
    this.state = 'OpenSent';
    this.offeredHoldSeconds = open.holdSeconds;
    this.write([Object.freeze(open)]);
    this.heard();
  }

  acceptOpen({ routerId, holdSeconds }: Open, { keepalive }: Neighbor): void {
    this.state = 'OpenConfirm';
    this.remoteId = routerId;
    this.holdSeconds = Math.min(holdSeconds, this.offeredHoldSeconds);
    this.keepaliveSeconds = Math.min(keepalive || Infinity, this.holdSeconds / 3);
    this.heard();
    this.write([KEEPALIVE]);
    this.setKeepaliveTimer();
  }

  heard(): void {
    if (this.holdSeconds > 0) this.hold.setIn(this.holdSeconds);
    else this.hold.clear();
  }

  keepAlive(): void {
    // Whatever is still on its way will do as well.
    if (this.idle) this.write([KEEPALIVE]);
    this.setKeepaliveTimer();
  }

  override close(last?: Message): void {
    super.close(last);
    this.hold.clear();
    this.keepaliveTimer?.cancel();
  }

  private setKeepaliveTimer(): void {
    if (this.keepaliveSeconds === 0) return;
    const kind: BgpTimer = 'keepalive';
    this.keepaliveTimer = this.context.after(this.keepaliveSeconds, kind, this.timerKey);
  }
}
