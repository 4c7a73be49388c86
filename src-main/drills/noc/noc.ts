import type { LogEntry } from '../../engine/narrator.ts';
import type { Frame } from '../../engine/recorder.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { bothDirs, linkOf, reverseOf, type Dir } from '../../graph/direction.ts';
import type { NetworkEvent } from '../../model/events.ts';
import { DownCause } from '../../graph/network-state.ts';
import { perDirection, type Network } from '../../graph/network.ts';
import { formatPercent, formatRate } from '../../model/units.ts';
import type { DrillRun, DrillWatcher } from '../drill-run.ts';
import type { DrillInstance } from '../instance.ts';
import { Alarms } from '../../operator/monitor/alarms.ts';
import { Complaints } from './complaints.ts';
import { Counters, type Poll } from '../../operator/monitor/counters.ts';
import { COMMIT_TEXT, Noise } from './noise.ts';

const TURNED_OFF = DownCause.shut | DownCause.standby;
const BUSY = { raise: 0.95, clear: 0.9 };
const DISCARDING = { raise: 0.005, clear: 0.001 };

export interface SyslogLine {
  at: number;
  node: number;
  text: string;
}

/**
 * The operations centre: turns what happens into what an operator would get to see of it. A silent
 * fault, a risk group and the reason for anything are not among those things.
 */
export class Noc implements DrillWatcher {
  readonly alarms: Alarms;
  readonly counters: Counters;
  readonly complaints: Complaints;
  /** In order of time. */
  readonly syslog: SyslogLine[] = [];
  /** By link: how often its routers have seen it go down. */
  readonly outages: Int32Array;

  private readonly network: Network;
  private readonly pollSeconds: number;
  private readonly designBps: Float64Array;
  private readonly noise: Noise;

  constructor({ network, seed, drill }: DrillInstance) {
    this.network = network;
    this.pollSeconds = drill.pollSeconds;
    this.designBps = perDirection(network.scenario.links, 'capacity');
    this.alarms = new Alarms(seed);
    this.counters = new Counters(network.dirCount);
    this.complaints = new Complaints(network, seed);
    this.noise = new Noise(
      network.scenario.nodes.map((_, node) => network.nodeName(node)),
      seed,
    );
    this.outages = new Int32Array(network.linkCount);
  }

  onFrame(frame: Frame, simulation: Simulation): void {
    this.counters.frame(frame, simulation);
  }

  onLog({ at, kind, node, text }: LogEntry): void {
    if (kind === 'protocol' && node !== undefined) this.log(at, node, text);
  }

  onNotice(dirs: readonly Dir[], up: boolean, { now, state }: Simulation): void {
    for (const dir of dirs) {
      const turnedOff = (state.downCauses[linkOf(dir)] & TURNED_OFF) !== 0;
      if (state.nodeUp[this.network.tail[dir]])
        this.interfaceIs(up ? 'up' : turnedOff ? 'turned off' : 'down', dir, now);
    }
  }

  /** Called at every whole second. */
  tick({ simulation, impact }: DrillRun): void {
    const { now } = simulation;
    this.findDeadLinks(simulation);
    for (const event of this.network.scenario.events)
      if (Math.ceil(event.at) === now) this.witness(event);
    this.noise.tick(
      now,
      this.alarms,
      (node, text) => simulation.state.nodeUp[node] && this.log(now, node, text),
    );
    if (now % this.pollSeconds === 0) this.judge(this.counters.poll(simulation));
    this.alarms.tick(now);
    this.complaints.tick(now, impact.shortfallBits);
  }

  private log(at: number, node: number, text: string): void {
    this.syslog.splice(this.syslog.findLastIndex((line) => line.at <= at) + 1, 0, {
      at,
      node,
      text,
    });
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
      if (downCauses === 0 || downCauses & TURNED_OFF) return;
      for (const dir of bothDirs(link)) {
        const seenDown = state.nodeUp[this.network.tail[dir]] && !control.believedUp[dir];
        if (seenDown && !this.alarms.isRaised(`down ${dir}`)) this.interfaceIs('down', dir, now);
      }
    });
  }

  /** The traces that a hidden event leaves in routers' logs. */
  private witness(event: NetworkEvent): void {
    const { network } = this;
    if (event.type === 'strategy-set') {
      network.scenario.nodes.forEach((_, node) =>
        this.log(event.at, node, 'Routing settings pushed by automation.'),
      );
    }
    if (event.type !== 'link-metric' && event.type !== 'link-capacity') return;
    const link = network.link(event.link);
    for (const dir of network.dirsOf(event)) {
      const node = network.tail[dir];
      if (event.type === 'link-capacity') {
        this.log(
          event.at,
          node,
          `Bundle to ${network.farEndName(dir)} now runs at ${formatRate(event.capacity)}.`,
        );
        const text = `${this.interfaceName(dir)} has lost a member of its bundle`;
        if (event.capacity >= this.designBps[dir]) this.alarms.clear(`bundle ${dir}`, event.at);
        else this.alarms.raise(`bundle ${dir}`, event.at, { severity: 'minor', text, node, link });
      } else this.log(event.at, node, COMMIT_TEXT);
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
