// The BGP process on one router: its sessions, and the way from their news to its own.
import type { PrefixId } from '../../router/prefixes.ts';
import type { Timer } from '../../router/protocol.ts';
import { count } from '../../wording/phrases.ts';
import { AdjRibIn } from './adj-rib-in.ts';
import type { Connection } from './connection.ts';
import type { BgpError, Update } from './messages.ts';
import type { Names } from './names.ts';
import { NextHops } from './next-hops.ts';
import { Origination } from './origination.ts';
import type { OscillationWatch } from './oscillation.ts';
import { Rib } from './rib.ts';
import { Selection } from './selection.ts';
import { Session, type SessionListener } from './session.ts';
import type { BgpContext, Neighbor, Speaker } from './speaker.ts';
import { DECISION_DELAY_SECONDS, type BgpTimer } from './timers.ts';
import { UpdateGroups } from './update-groups.ts';

/** A change to one of these resets the session, as it does in FRR. */
const SESSION_FIELDS = [
  'remoteAs',
  'localAs',
  'kind',
  'routeServerClient',
  'updateSource',
  'ttl',
  'direct',
  'passive',
  'key',
  'shutdown',
] as const;

export class Instance implements SessionListener {
  speaker: Speaker;
  readonly context: BgpContext;
  readonly names: Names;
  readonly rib = new Rib();
  readonly nextHops: NextHops;
  readonly origination: Origination;
  readonly groups: UpdateGroups;
  /** Both are by neighbour's address. */
  readonly sessions = new Map<number, Session>();
  readonly received = new Map<number, AdjRibIn>();

  private readonly selection: Selection;
  private nextHopsAreStale = true;
  private timer: Timer | undefined;

  constructor(context: BgpContext, speaker: Speaker, names: Names, watch: OscillationWatch) {
    this.context = context;
    this.speaker = speaker;
    this.names = names;
    this.nextHops = new NextHops(context.table);
    this.origination = new Origination(context, this.rib, this.nextHops, speaker);
    this.groups = new UpdateGroups(context, this.rib, this.origination);
    this.selection = new Selection(context, this.rib, this.nextHops, watch);
    this.configure(speaker);
  }

  get busy(): boolean {
    return (
      Boolean(this.timer) ||
      this.groups.pending ||
      [...this.sessions.values()].some((each) => each.busy)
    );
  }

  /** Takes up a configuration with the same AS and router id. */
  configure(speaker: Speaker): void {
    const newCluster = speaker.clusterId !== this.speaker.clusterId;
    this.speaker = speaker;
    for (const [address, session] of this.sessions) {
      const neighbor = speaker.neighbors.get(address);
      if (neighbor) this.reconfigure(session, neighbor, newCluster);
      else {
        session.end('peer de-configured');
        this.sessions.delete(address);
      }
    }
    for (const [address, neighbor] of speaker.neighbors) {
      const source = speaker.interfaces.find(({ name }) => name === neighbor.updateSource);
      if (source) this.nextHops.track(source.address.address);
      if (this.sessions.has(address)) continue;
      this.sessions.set(address, new Session(this.context, this, neighbor));
      this.nextHops.track(address);
    }
    this.origination.configure(speaker);
    for (const id of this.rib.idsWith(() => true)) this.rib.reconsider(id);
    this.nextHopsAreStale = true;
    this.decideSoon();
  }

  stop(error: BgpError): void {
    for (const session of this.sessions.values()) session.end(error);
    this.selection.withdrawAll();
    this.timer?.cancel();
  }

  tableChanged(ids: readonly PrefixId[]): void {
    this.origination.tableChanged(ids);
    this.nextHopsAreStale ||= this.nextHops.dependOn(ids);
    if (this.nextHopsAreStale || this.origination.pending) this.decideSoon();
  }

  decide(): void {
    const { rib, speaker } = this;
    this.timer = undefined;
    if (this.nextHopsAreStale) {
      this.nextHopsAreStale = false;
      for (const session of this.sessions.values()) session.checkReachability();
      const moved = this.nextHops.refresh();
      const ids =
        moved.size > 0 ? rib.idsWith(({ attributes }) => moved.has(attributes?.nextHop ?? -1)) : [];
      for (const id of ids) rib.reconsider(id);
    }
    this.origination.refresh();
    this.groups.advertise(speaker, this.selection.run(speaker));
  }

  established(neighbor: Neighbor, connection: Connection): void {
    const tables = {
      rib: this.rib,
      nextHops: this.nextHops,
      prefixes: this.context.table.prefixes,
    };
    this.received.set(neighbor.address, new AdjRibIn(tables, neighbor, connection.remoteId));
    this.groups.join(neighbor, connection);
    this.decideSoon();
  }

  updated(address: number, { ids, attributes }: Update): void {
    const [session, routes] = [this.sessions.get(address), this.received.get(address)];
    if (!session || !routes) return;
    routes.take(this.speaker, session.neighbor, ids, attributes);
    this.checkLimit(session, routes);
    if (this.rib.hasUndecided) this.decideSoon();
  }

  lost(address: number): void {
    this.received.get(address)?.withdrawAll();
    this.received.delete(address);
    this.groups.leave(address);
    this.decideSoon();
  }

  tell({ address, port }: Neighbor, predicate: string): void {
    const { context, names } = this;
    if (context.now < 0) return;
    const session = `${names.ofRouter(context.node)}'s BGP session with ${names.ofAddress(address)}`;
    context.log(`${session} ${predicate}.`, port);
  }

  private reconfigure(session: Session, neighbor: Neighbor, newCluster: boolean): void {
    const old = session.neighbor;
    session.neighbor = neighbor;
    const differs = (field: keyof Neighbor): boolean =>
      JSON.stringify(old[field]) !== JSON.stringify(neighbor[field]);
    const reset =
      SESSION_FIELDS.some(differs) ||
      (newCluster && neighbor.kind !== 'external') ||
      (session.overLimit && differs('maximumPrefix'));
    if (reset) {
      session.overLimit = false;
      return session.reset(neighbor.shutdown ? 'administrative shutdown' : 'configuration change');
    }
    const [connection, routes] = [session.established, this.received.get(neighbor.address)];
    if (!connection || !routes) return;
    this.groups.join(neighbor, connection);
    routes.filterAgain(this.speaker, neighbor);
    this.checkLimit(session, routes);
  }

  private checkLimit(session: Session, routes: AdjRibIn): void {
    const { limit = Infinity, warningOnly, oneOver } = session.neighbor.maximumPrefix ?? {};
    const over = routes.accepted > limit + (oneOver ? 1 : 0);
    if (over && !(warningOnly && routes.warned)) {
      const sent = `has brought in ${count(routes.accepted, 'route')}`;
      this.tell(session.neighbor, `${sent}, over its limit of ${limit.toLocaleString('en-US')}`);
    }
    routes.warned = over;
    if (over && !warningOnly) session.exceedLimit();
  }

  private decideSoon(): void {
    this.timer ??= this.context.after(DECISION_DELAY_SECONDS, 'decide' satisfies BgpTimer);
  }
}
