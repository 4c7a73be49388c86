import type { Network } from '../../graph/network.ts';
import type { Explanation, Section } from '../../router/labelled.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { Router, RouterContext } from '../../router/protocol.ts';
import type { PrefixRoute } from '../../router/routes.ts';
import { ISIS_PREFERENCE, OSPF_PREFERENCE } from '../preference.ts';
import { explainChoice, inspectDatabase } from './inspect.ts';
import { advertisementBytes, type Advertisement, type Announcement } from './messages.ts';
import { announcementsOf, enclosingAreas, linkMetric } from './origination.ts';
import { candidatesOf, compareCandidates, metricOf, type Candidate } from './routes.ts';

type Job = 'advertise' | 'route';

/** A router waits this long, so that changes which come together are met together. */
const DELAY_SECONDS: Record<Job, number> = { advertise: 0.001, route: 0.05 };
/** Two routers that each yield to the other's redistributed route must not do so in step for ever. */
const PREFIX_JITTER_SECONDS = 0.2;

export class ReachabilityRouter implements Router<Advertisement> {
  private readonly context: RouterContext<Advertisement>;
  private readonly network: Network;
  /** By router: its latest advertisement to arrive. */
  private readonly database: (Advertisement | undefined)[];
  private readonly announced = new Map<PrefixId, readonly Announcement[]>();
  private readonly offered = new Map<PrefixId, PrefixRoute>();
  private readonly due = new Set<Job>();

  constructor(context: RouterContext<Advertisement>, network: Network) {
    this.context = context;
    this.network = network;
    this.database = new Array<Advertisement | undefined>(context.nodeCount).fill(undefined);
  }

  get busy(): boolean {
    return this.due.size > 0;
  }

  start(): void {
    this.configChanged();
  }

  receive(port: number, advertisement: Advertisement): void {
    const { router, madeAt } = advertisement;
    const isNews = madeAt > (this.database[router]?.madeAt ?? -Infinity);
    if (isNews && router !== this.context.node) this.accept(advertisement, port);
  }

  timerFired(job: Job): void {
    this.due.delete(job);
    if (job === 'advertise') this.advertise();
    else this.route();
  }

  portUp(port: number): void {
    for (const each of this.database)
      if (each) this.context.send(port, each, advertisementBytes(each));
    this.schedule('advertise');
  }

  portDown(): void {
    this.schedule('advertise');
  }

  portChanged(): void {
    this.configChanged();
  }

  drainChanged(): void {
    this.schedule('advertise');
  }

  configChanged(): void {
    const { prefixes } = this.context.table;
    prefixes.idOf({ address: 0, length: 0 });
    this.schedule('advertise');
    this.schedule('route');
    this.tableChanged(Array.from({ length: prefixes.count }, (_, id) => id));
  }

  tableChanged(ids: readonly PrefixId[]): void {
    const { context, announced } = this;
    const everyInterface = this.network.domains.igps.length === 0;
    for (const id of ids) {
      const now = announcementsOf(context, id, everyInterface);
      if (sameData(now, announced.get(id) ?? [])) continue;
      if (now.length > 0) announced.set(id, now);
      else announced.delete(id);
      if (!this.due.has('advertise'))
        this.schedule('advertise', PREFIX_JITTER_SECONDS * context.random.next());
    }
  }

  inspect(): Section[] {
    return inspectDatabase(this.context.node, this.database, this.network);
  }

  explain(id: PrefixId): Explanation | undefined {
    const candidates = this.candidates().get(id);
    return candidates && explainChoice(candidates, this.network);
  }

  private candidates(): Map<PrefixId, Candidate[]> {
    return candidatesOf(this.context.node, this.database, enclosingAreas(this.context));
  }

  private advertise(): void {
    const { context } = this;
    const { node: router, now: madeAt } = context;
    const links = context.ports
      .filter(({ up }) => up)
      .map((port) => ({
        dir: port.dir,
        neighbor: port.neighbor,
        metric: linkMetric(context, port),
      }));
    const prefixes = [...this.announced.values()].flat();
    const last = this.database[router];
    if (last && sameData([links, prefixes], [last.links, last.prefixes])) return;
    this.accept(Object.freeze({ router, madeAt, links, prefixes }));
  }

  private accept(advertisement: Advertisement, fromPort?: number): void {
    this.database[advertisement.router] = advertisement;
    const bytes = advertisementBytes(advertisement);
    for (const { index, up } of this.context.ports) {
      if (up && index !== fromPort) this.context.send(index, advertisement, bytes);
    }
    this.schedule('route');
  }

  private route(): void {
    const { context, offered } = this;
    const { ospf, isis } = context.config;
    // The configured IGP's own, so that its routes stand against static routes and BGP as before.
    const preference =
      isis && !ospf ? (isis.preference ?? ISIS_PREFERENCE) : (ospf?.preference ?? OSPF_PREFERENCE);
    const byPrefix = this.candidates();
    for (const id of offered.keys()) {
      if (byPrefix.has(id)) continue;
      offered.delete(id);
      context.setPrefixRoute(id, undefined);
    }
    for (const [id, candidates] of byPrefix) {
      const [best] = candidates;
      const level = candidates.filter((each) => compareCandidates(each, best) === 0);
      const routers = [...new Set(level.map(({ router }) => router))];
      const { kind, tag } = best.announcement;
      const route = Object.freeze({ preference, metric: metricOf(best), routers, kind, tag });
      if (sameData(route, offered.get(id))) continue;
      offered.set(id, route);
      context.setPrefixRoute(id, route);
    }
  }

  private schedule(job: Job, extraSeconds = 0): void {
    if (this.due.has(job)) return;
    this.due.add(job);
    this.context.after(DELAY_SECONDS[job] + extraSeconds, job);
  }
}

function sameData(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
