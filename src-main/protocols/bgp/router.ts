import type { RouterConfig } from '../../model/router-config.ts';
import type { Explanation, Section, SessionView } from '../../router/labelled.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { IpHeader, Router } from '../../router/protocol.ts';
import { explainPrefix } from './explain.ts';
import { inspectInstance, sessionViews } from './inspect.ts';
import { Instance } from './instance.ts';
import type { Segment } from './messages.ts';
import type { Names } from './names.ts';
import type { OscillationWatch } from './oscillation.ts';
import type { Session } from './session.ts';
import { speakerOf, type BgpContext } from './speaker.ts';
import type { BgpTimer } from './timers.ts';
import { refuse } from './transport.ts';

/** One router. It has a BGP process for as long as its configuration has one. */
export class BgpRouter implements Router<Segment> {
  private readonly context: BgpContext;
  private readonly names: Names;
  private readonly watch: OscillationWatch;
  private instance: Instance | undefined;

  constructor(context: BgpContext, names: Names, watch: OscillationWatch) {
    this.context = context;
    this.names = names;
    this.watch = watch;
  }

  get busy(): boolean {
    return this.instance?.busy ?? false;
  }

  get longestWaitSeconds(): number {
    const waits = this.allSessions().map(({ neighbor, established }) => {
      const retrySeconds = Math.max(
        neighbor.connectRetry,
        neighbor.maximumPrefix?.restartAfter ?? 0,
      );
      return neighbor.shutdown ? 0 : (established?.holdSeconds ?? retrySeconds);
    });
    return waits.reduce((a, b) => Math.max(a, b), 0);
  }

  start(): void {
    this.configure();
  }

  /** Everything comes by address, to `receiveFrom`. */
  receive(): void {}

  receiveFrom(header: IpHeader, segment: Segment): void {
    const session = this.instance?.sessions.get(header.source);
    if (session) session.receive(header, segment);
    else if (segment.key === undefined) refuse(this.context, header, segment);
  }

  timerFired(kind: BgpTimer, key: number): void {
    const { instance } = this;
    if (!instance) return;
    switch (kind) {
      case 'decide':
        return instance.decide();
      case 'advertise':
        return instance.groups.intervalEnded(instance.speaker, key);
      case 'connect':
        return instance.sessions.get(key)?.connectTimerFired();
      default:
        return instance.sessions.get(Math.floor(key / 2))?.timerFired(kind, key % 2 === 1);
    }
  }

  /** Fast external failover. On a shared segment the interface stays up when one neighbour goes. */
  portDown(port: number): void {
    this.watch.networkChanged();
    const { table, config } = this.context;
    const own = table.interfaces.find(({ ports }) => ports.includes(port));
    if (!own || table.isUp(own) || config.bgp?.withoutFastFailover) return;
    for (const session of this.allSessions()) {
      const { direct, address } = session.neighbor;
      if (direct && own.neighbors.includes(address)) session.drop(`${own.name} went down`);
    }
  }

  portUp(port: number): void {
    this.watch.networkChanged();
    this.sessionOn(port)?.connect();
  }

  bfdChanged(port: number, up: boolean): void {
    this.watch.networkChanged();
    const session = this.sessionOn(port);
    if (up) session?.connect();
    else if (session?.established) session.reset('BFD down');
  }

  portChanged(port: number): void {
    this.watch.networkChanged();
    const neighbor = this.sessionOn(port)?.neighbor;
    const { drained } = this.context.ports[port];
    if (neighbor?.kind === 'external' && neighbor.draining !== drained) this.configure();
  }

  /** Draining a router is the IGP's matter. BGP has graceful shutdown. */
  drainChanged(): void {
    this.watch.networkChanged();
  }

  configChanged(before: RouterConfig): void {
    this.watch.networkChanged();
    const { bgp, policy } = this.context.config;
    if (bgp !== before.bgp || policy !== before.policy) this.configure();
  }

  tableChanged(ids: readonly PrefixId[]): void {
    this.instance?.tableChanged(ids);
  }

  inspect(): Section[] {
    return this.instance ? inspectInstance(this.instance) : [];
  }

  explain(id: PrefixId): Explanation | undefined {
    return this.instance && explainPrefix(this.instance, id);
  }

  sessions(): SessionView[] {
    return this.instance ? sessionViews(this.instance) : [];
  }

  private configure(): void {
    const speaker = speakerOf(this.context);
    const old = this.instance?.speaker;
    if (speaker && speaker.config.as === old?.config.as && speaker.routerId === old.routerId) {
      return this.instance?.configure(speaker);
    }
    this.instance?.stop(speaker ? 'configuration change' : 'peer de-configured');
    this.instance = speaker && new Instance(this.context, speaker, this.names, this.watch);
  }

  private allSessions(): Session[] {
    return [...(this.instance?.sessions.values() ?? [])];
  }

  private sessionOn(port: number): Session | undefined {
    return this.allSessions().find(({ neighbor }) => neighbor.port === port);
  }
}
