import { linkOf, type Dir } from '../graph/direction.ts';
import { describeEvent } from '../wording/describe-event.ts';
import type { NetworkEvent } from '../model/events.ts';
import { isResidue, LOSS_WORDS, type LossCause } from '../model/loss.ts';
import { formatBits, formatPercent, formatRate, formatTime } from '../model/units.ts';
import type { RouteChange } from './forwarding/forwarding.ts';
import type { Traffic, TrafficSetup } from './traffic.ts';

/** The log's own limit. Events and actions are always logged. */
const MAX_ENTRIES = 5000;
const MAX_REROUTES_PER_INCIDENT = 12;
const ROUTING_LOSSES = ['deadLink', 'noRoute', 'loop'] as const satisfies LossCause[];

export interface LogEntry {
  at: number;
  /** `event` is scheduled by the scenario; `action` is the operator's. */
  kind: 'event' | 'action' | 'detection' | 'routing' | 'traffic' | 'protocol';
  tone: 'bad' | 'good' | 'neutral';
  text: string;
  node?: number;
  link?: number;
}

export interface LogObserver {
  onLog?(entry: LogEntry): void;
}

type Place = Pick<LogEntry, 'node' | 'link'>;

/** Tells the story of a run in plain words. It only looks. */
export class Narrator {
  private readonly setup: TrafficSetup;
  private readonly traffic: Traffic;
  private readonly adaptive: boolean;
  private readonly observer: LogObserver;
  private entries = 0;
  private reroutesLeft = 0;
  /** True if the last event set static routes, which change a table with no delay at all. */
  private routedAtOnce = false;
  /** By router: the classes of addresses whose next hops changed in this instant. */
  private readonly rerouted = new Map<number, number[]>();
  private readonly losing = new Set<LossCause>();
  /** By cause: the bits lost in the spells that are over. */
  private readonly toldBits = new Map<LossCause, number>();
  private readonly overloaded: Uint8Array;
  private loopingSince: number | undefined;

  constructor(setup: TrafficSetup, traffic: Traffic, adaptive: boolean, observer: LogObserver) {
    this.setup = setup;
    this.traffic = traffic;
    this.adaptive = adaptive;
    this.observer = observer;
    this.overloaded = new Uint8Array(setup.state.network.dirCount);
    setup.forwarding.listen(this);
  }

  routeChanged({ node, addressClass: destination, reshaped, critical }: RouteChange): void {
    if (this.reroutesLeft <= 0 || !this.setup.state.nodeUp[node]) return;
    if (!(this.adaptive ? critical : reshaped)) return;
    const destinations = this.rerouted.get(node) ?? [];
    if (!destinations.includes(destination))
      this.rerouted.set(node, [...destinations, destination]);
  }

  event(event: NetworkEvent, kind: 'event' | 'action'): void {
    const { network } = this.setup.state;
    const harms =
      /down|flap/.test(event.type) || (event.type === 'link-loss' && event.fraction > 0);
    this.reroutesLeft = MAX_REROUTES_PER_INCIDENT;
    this.routedAtOnce =
      event.type === 'configure' && (event.changes ?? []).some(({ config }) => config.staticRoutes);
    this.observer.onLog?.({
      at: event.at,
      kind,
      tone: harms ? 'bad' : event.type.endsWith('-up') ? 'good' : 'neutral',
      text: `${describeEvent(network, event)}.`,
      ...('link' in event && { link: network.link(event.link) }),
      ...('node' in event && { node: network.node(event.node) }),
    });
  }

  /** `dirs` are those on which the routers that have noticed send. One alone is the entry's `node`. */
  detection(dirs: readonly Dir[], up: boolean): void {
    const { network } = this.setup.state;
    const [link, node] = [linkOf(dirs[0]), network.tail[dirs[0]]];
    const alone = dirs.length === 1;
    const who = alone ? `${network.nodeName(node)} sees` : 'Both ends see';
    this.say(
      'detection',
      up ? 'good' : 'bad',
      `${who} ${network.linkName(link)} ${up ? 'come up' : 'go down'}.`,
      alone ? { link, node } : { link },
    );
  }

  settled(seconds: number): void {
    const text =
      seconds > 0
        ? `Routing settled ${formatTime(seconds)} after the last event.`
        : this.routedAtOnce
          ? 'Routing settled at once after the last event.'
          : 'The last event changed no route.';
    this.say('routing', seconds > 0 ? 'good' : 'neutral', text);
  }

  endInstant(): void {
    if (this.rerouted.size > 0) this.tellReroutes();
    if (this.setup.forwarding.looping.size > 0 !== (this.loopingSince !== undefined))
      this.tellLoop();
  }

  /** Called at every frame. Overload is told only at regular ones, since a loop's is gone at once. */
  frame(regular: boolean): void {
    const { rates, loadBps } = this.traffic.sample;
    for (const cause of ROUTING_LOSSES) {
      if (!isResidue(rates.lost[cause], rates.offered) === this.losing.has(cause)) continue;
      const name = LOSS_WORDS[cause].label.toLowerCase();
      if (!this.losing.has(cause)) {
        this.losing.add(cause);
        this.say(
          'traffic',
          'bad',
          `${formatRate(rates.lost[cause])} of traffic is being lost: ${name}.`,
        );
      } else {
        const before = this.toldBits.get(cause) ?? 0;
        const bits = this.traffic.tally().lostBits[cause];
        this.toldBits.set(cause, bits);
        this.losing.delete(cause);
        const total = bits - before < 0.5 ? '' : `, after ${formatBits(bits - before)}`;
        this.say('traffic', 'good', `The loss (${name}) has stopped${total}.`);
      }
    }
    if (regular) loadBps.forEach((bps, dir) => this.tellOverload(dir, bps));
  }

  say(kind: LogEntry['kind'], tone: LogEntry['tone'], text: string, place: Place = {}): void {
    const at = this.setup.clock.now;
    if (at < 0 || ++this.entries > MAX_ENTRIES) return;
    if (this.entries < MAX_ENTRIES) this.observer.onLog?.({ at, kind, tone, text, ...place });
    else
      this.observer.onLog?.({
        at,
        kind,
        tone: 'neutral',
        text: 'The log is full. From here it lists only events and actions.',
      });
  }

  private tellOverload(dir: Dir, loadBps: number): void {
    const { state } = this.setup;
    const { network } = state;
    const utilization = loadBps / state.capacityBps[dir];
    const over = utilization > (this.overloaded[dir] ? 0.95 : 1);
    if (over === Boolean(this.overloaded[dir])) return;
    this.overloaded[dir] = Number(over);
    if (!state.linkUp(linkOf(dir))) return;
    const name = `${network.nodeName(network.tail[dir])} → ${network.nodeName(network.head[dir])}`;
    const text = `${name} is ${over ? 'overloaded, at' : 'back down to'} ${formatPercent(utilization)}.`;
    this.say('traffic', over ? 'bad' : 'good', text, { link: linkOf(dir) });
  }

  private tellReroutes(): void {
    const { classes } = this.setup.forwarding;
    const { network } = this.setup.state;
    for (const [node, destinations] of this.rerouted) {
      if (this.reroutesLeft-- <= 0) break;
      const routes =
        destinations.length === 1
          ? `route to ${classes.nameOf(destinations[0])}`
          : `routes to ${destinations.length} destinations`;
      this.say('routing', 'neutral', `${network.nodeName(node)} changes its ${routes}.`, { node });
    }
    this.rerouted.clear();
  }

  private tellLoop(): void {
    const { clock, forwarding, state } = this.setup;
    if (this.loopingSince !== undefined) {
      this.say(
        'routing',
        'good',
        `The last loop is gone, after ${formatTime(clock.now - this.loopingSince)}.`,
      );
      this.loopingSince = undefined;
      return;
    }
    this.loopingSince = clock.now;
    const looping = [...forwarding.looping];
    // A loopback that nothing is sent to follows a default route into the same loop, and explains no loss.
    const demands = forwarding.classes.demandsByClass();
    const destination = looping.find((each) => demands[each].length > 0) ?? looping[0];
    const routers = forwarding.routersInLoops(destination);
    const names = routers.slice(0, 4).map((node) => state.network.nodeName(node));
    const among =
      routers.length === 2 ? `between ${names.join(' and ')}` : `through ${names.join(', ')}`;
    const text = `Routes to ${forwarding.classes.nameOf(destination)} form a loop ${among}.`;
    this.say('routing', 'bad', text, { node: routers[0] });
  }
}
