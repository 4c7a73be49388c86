import type { LogEntry } from '../../engine/narrator.ts';
import type { Frame } from '../../engine/frame.ts';
import type { Observer, Simulation } from '../../engine/simulation.ts';
import { bothDirs, linkOf, reverseOf, type Dir } from '../../graph/direction.ts';
import { perDirection, type Network } from '../../graph/network.ts';
import { settingsSetBy, type NetworkEvent } from '../../model/events.ts';
import { formatPercent, formatRate } from '../../model/units.ts';
import { Alarms } from './alarms.ts';
import { Counters, type Poll } from './counters.ts';
import { Syslog } from './syslog.ts';

const BUSY = { raise: 0.95, clear: 0.9 };
const DISCARDING = { raise: 0.005, clear: 0.001 };

export const COMMIT_TEXT = 'Configuration committed by another operator.';

/**
 * The monitoring system: turns what happens into what an operator would get to see of it. A silent
 * fault, a risk group and the reason for anything are not among those things.
 */
export class Monitor implements Observer {
  readonly alarms: Alarms;
  readonly syslog: Syslog;
  /** By link: how often its routers have seen it go down. */
  readonly outages: Int32Array;

  private readonly network: Network;
  private readonly counters: Counters;
  private readonly pollSeconds: number;
  private readonly designBps: Float64Array;
  private nextPollAt = 0;
  private watchedAt = -Infinity;
  private actionsSeen = 0;

  constructor(network: Network, seed: number, pollSeconds: number) {
    this.network = network;
    this.pollSeconds = pollSeconds;
    this.designBps = perDirection(network.scenario.links, 'capacity');
    this.alarms = new Alarms(seed);
    this.syslog = new Syslog(network.nodeCount);
    this.counters = new Counters(network.dirCount);
    this.outages = new Int32Array(network.linkCount);
  }

  onFrame(frame: Frame, simulation: Simulation): void {
    this.counters.frame(frame, simulation);
  }

  onLog({ at, kind, node, text }: LogEntry): void {
    if (kind === 'protocol' && node !== undefined) this.log(at, node, text);
  }

  onNotice(dirs: readonly Dir[], up: boolean, { now, state }: Simulation): void {
    // What is noticed during the warm-up belongs to the time before the run.
    if (now < 0) return;
    for (const dir of dirs) {
      const turnedOff = state.disabled[dir] !== 0;
      if (state.nodeUp[this.network.tail[dir]])
        this.interfaceIs(up ? 'up' : turnedOff ? 'turned off' : 'down', dir, now);
    }
  }

  /** Takes in what routers report unasked. Call it about once a second, and then `collect`. */
  watch(simulation: Simulation): void {
    this.findDeadLinks(simulation);
    this.witness(simulation);
  }

  /** Polls the routers if that is due, and passes on the alarms that have arrived. */
  collect(simulation: Simulation): Poll | undefined {
    const { now } = simulation;
    const poll = now >= this.nextPollAt ? this.counters.poll(simulation) : undefined;
    if (poll) {
      this.nextPollAt = now + this.pollSeconds;
      this.judge(poll);
    }
    this.alarms.tick(now);
    return poll;
  }

  private log(at: number, node: number, text: string): void {
    this.syslog.add({ at, node, text });
  }

  private interfaceName(dir: Dir): string {
    return `${this.network.nodeName(this.network.tail[dir])}: interface to ${this.network.farEndName(dir)}`;
  }

  private interfaceIs(status: 'up' | 'down' | 'turned off', dir: Dir, at: number): void {
    const node = this.network.tail[dir];
    this.log(at, node, `Interface to ${this.network.farEndName(dir)} is ${status}.`);
    if (status === 'up') this.alarms.clear(`down ${dir}`, at);
    if (status !== 'down') return;
    if (!this.alarms.isRaised(`down ${reverseOf(dir)}`)) this.outages[linkOf(dir)]++;
    const text = `${this.interfaceName(dir)} is down`;
    this.alarms.raise(`down ${dir}`, at, { severity: 'critical', text, node, link: linkOf(dir) });
  }

  /** An interface that is turned on, or whose router starts, on a dead link never sees it go down. */
  private findDeadLinks({ now, state, control }: Simulation): void {
    state.downCauses.forEach((downCauses, link) => {
      if (downCauses === 0) return;
      for (const dir of bothDirs(link)) {
        const seenDown =
          state.nodeUp[this.network.tail[dir]] && !state.disabled[dir] && !control.believedUp[dir];
        if (seenDown && !this.alarms.isRaised(`down ${dir}`)) this.interfaceIs('down', dir, now);
      }
    });
  }

  /** The traces that the events since the last look have left in routers' logs. */
  private witness({ now, actions }: Simulation): void {
    for (const event of this.network.scenario.events) {
      if (event.at <= this.watchedAt || event.at > now) continue;
      this.witnessEquipment(event);
      this.witnessCommit(event);
    }
    for (const action of actions.slice(this.actionsSeen)) this.witnessEquipment(action);
    this.watchedAt = now;
    this.actionsSeen = actions.length;
  }

  private witnessCommit(event: NetworkEvent): void {
    const { network } = this;
    if (Object.keys(settingsSetBy(event)).length > 0) {
      for (const node of network.scenario.nodes.keys())
        this.log(event.at, node, 'Routing settings pushed by automation.');
    }
    let nodes: number[] = [];
    if (event.type === 'link-metric') nodes = network.dirsOf(event).map((dir) => network.tail[dir]);
    if (event.type === 'configure')
      nodes = (event.changes ?? []).map(({ node }) => network.node(node));
    for (const node of new Set(nodes)) this.log(event.at, node, COMMIT_TEXT);
  }

  private witnessEquipment(event: NetworkEvent): void {
    if (event.type === 'link-capacity') this.bundleChanged(event);
    if ('member' in event) this.memberChanged(event);
  }

  private memberChanged({
    at,
    type,
    link,
    member,
  }: Extract<NetworkEvent, { member: number }>): void {
    const { network, alarms } = this;
    const status = type === 'link-member-up' ? 'up' : 'down';
    for (const dir of network.dirsOf({ link })) {
      const place = { node: network.tail[dir], link: linkOf(dir) };
      this.log(
        at,
        place.node,
        `Member ${member} of the bundle to ${network.farEndName(dir)} is ${status}.`,
      );
      const text = `${this.interfaceName(dir)} has lost member ${member} of its bundle`;
      if (status === 'up') alarms.clear(`member ${dir} ${member}`, at);
      else alarms.raise(`member ${dir} ${member}`, at, { severity: 'minor', text, ...place });
    }
  }

  private bundleChanged(event: Extract<NetworkEvent, { type: 'link-capacity' }>): void {
    const { network, alarms } = this;
    const { at, capacity } = event;
    for (const dir of network.dirsOf(event)) {
      const place = { node: network.tail[dir], link: linkOf(dir) };
      const bundle = `Bundle to ${network.farEndName(dir)}`;
      this.log(at, place.node, `${bundle} now runs at ${formatRate(capacity)}.`);
      const text = `${this.interfaceName(dir)} has lost a member of its bundle`;
      if (capacity >= this.designBps[dir]) alarms.clear(`bundle ${dir}`, at);
      else alarms.raise(`bundle ${dir}`, at, { severity: 'minor', text, ...place });
    }
  }

  private judge({ at, sentBps, discardedBps, capacityBps, nodeUp }: Poll): void {
    const { alarms, network } = this;
    nodeUp.forEach((up, node) => {
      if (up) alarms.clear(`silent ${node}`, at);
      else
        alarms.raise(`silent ${node}`, at, {
          severity: 'critical',
          text: `${network.nodeName(node)} does not answer polls`,
          node,
        });
    });
    sentBps.forEach((bps, dir) => {
      const place = { node: network.tail[dir], link: linkOf(dir) };
      const use = bps / capacityBps[dir];
      const discards = discardedBps[dir] / (bps + discardedBps[dir]) || 0;
      if (discards >= DISCARDING.raise) {
        const text = `${this.interfaceName(dir)} is discarding ${formatPercent(discards, 1)} of its packets`;
        alarms.raise(`discards ${dir}`, at, { severity: 'major', text, ...place });
      } else if (discards < DISCARDING.clear) alarms.clear(`discards ${dir}`, at);
      if (use >= BUSY.raise && discards < DISCARDING.raise) {
        alarms.raise(`busy ${dir}`, at, {
          severity: 'minor',
          text: `${this.interfaceName(dir)} is ${formatPercent(use)} full`,
          ...place,
        });
      } else if (use < BUSY.clear) alarms.clear(`busy ${dir}`, at);
    });
  }
}
