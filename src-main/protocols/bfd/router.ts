import type { Network } from '../../graph/network.ts';
import type { Section } from '../../router/labelled.ts';
import type { Router, RouterContext } from '../../router/protocol.ts';
import { inspectSessions } from './inspect.ts';
import type { ControlPacket, SessionState } from './messages.ts';
import { BfdSession, type SessionOwner } from './session.ts';
import type { SessionTimer } from './timers.ts';

/** One router: a session with each neighbour on each interface that has BFD. */
export class BfdRouter implements Router<ControlPacket>, SessionOwner {
  readonly context: RouterContext<ControlPacket>;

  private readonly network: Network;
  private readonly byPort = new Map<number, BfdSession>();
  /** The ports whose sessions the other protocols know to have failed. */
  private readonly failed = new Set<number>();

  constructor(context: RouterContext<ControlPacket>, network: Network) {
    this.context = context;
    this.network = network;
  }

  start(): void {
    this.configChanged();
  }

  configChanged(): void {
    const { context, byPort } = this;
    for (const { name, ports } of context.table.interfaces) {
      const config = context.config.interfaces[name].bfd;
      for (const port of ports) {
        const session = byPort.get(port);
        const running = session && session.state !== 'AdminDown';
        if (running && config?.enabled) session.configure(config);
        else if (running) this.disable(session);
        else if (config?.enabled) {
          session?.stop();
          const fresh = new BfdSession(this, context.ports[port], config);
          byPort.set(port, fresh);
          fresh.transmit();
        }
      }
    }
  }

  receive(port: number, packet: ControlPacket): void {
    this.byPort.get(port)?.receive(packet);
  }

  timerFired(kind: SessionTimer, port: number): void {
    const session = this.byPort.get(port);
    if (kind === 'transmit') session?.transmit();
    else if (kind === 'detection') session?.detectionTimerFired();
    else if (session?.state === 'AdminDown') {
      session.stop();
      this.byPort.delete(port);
    }
  }

  portDown(port: number): void {
    this.byPort.get(port)?.lose('path down');
  }

  portUp(port: number): void {
    this.byPort.get(port)?.transmit();
  }

  /** It routes over none. */
  refuses(): boolean {
    return true;
  }

  portChanged(): void {}
  drainChanged(): void {}

  inspect(): Section[] {
    return inspectSessions([...this.byPort.values()], this.network, this.context.now);
  }

  /** RFC 5882, section 3.2: a session that either end turns off has not failed. */
  stateChanged({ port, state, diagnostic, remote }: BfdSession, before: SessionState): void {
    const { context, network, failed } = this;
    if (state !== 'Up' && before !== 'Up') return;
    const turnedOff = state === 'AdminDown' || remote?.state === 'AdminDown';
    const why = turnedOff ? 'administratively down' : diagnostic;
    const news = state === 'Up' ? 'up' : `down: ${why}`;
    context.log(
      `The BFD session of ${network.nodeName(context.node)} with ${network.farEndName(port.dir)} is ${news}.`,
      port.index,
    );
    if (turnedOff) return;
    if (state === 'Up') failed.delete(port.index);
    else failed.add(port.index);
    context.reportBfd(port.index, state === 'Up');
  }

  /** It goes on saying so for as long as the neighbour would take to miss it. */
  private disable(session: BfdSession): void {
    const { index } = session.port;
    session.disable();
    const seconds = session.multiplier * session.transmitSeconds;
    this.context.after(seconds, 'removal' satisfies SessionTimer, index);
    if (this.failed.delete(index)) this.context.reportBfd(index, true);
  }
}
