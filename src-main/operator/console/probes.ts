// Ping and traceroute. Each probe is walked through the routers' tables as they stand, and so is
// its reply, which may take another way back.
import type { AddressView } from '../../analysis/inspect/address-view.ts';
import { Choice, flowKey } from '../../engine/equipment/hashing.ts';
import type { ClassGraph } from '../../engine/forwarding/class-graph.ts';
import { edgesByVertex, type LinkEffects } from '../../engine/forwarding/flow-graph.ts';
import { linkEffects, survivalIn, testGraph } from '../../engine/forwarding/probe.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { reverseOf, type Dir } from '../../graph/direction.ts';
import type { Random } from '../../model/random.ts';
import { table } from '../../wording/text-table.ts';
import { formatPercent, formatTime } from '../../model/units.ts';
import type { ProbeHeader } from '../actions/grammar/queries.ts';
import type { ProbeTarget } from './probe-target.ts';

const PROBES = 100;
/** Unless one is given, each probe has its own source port, from this one up. */
const FIRST_PORT = 49_152;
const MAX_TRACED_HOPS = 30;
/** Traceroute gives up after this many silent hops, or this many returns to routers already seen. */
const MAX_FUTILE_HOPS = 4;

/** Where a probe ended. A lost one has no place, since nothing comes back to say where. */
type Walk =
  { fate: 'lost' } | { fate: 'arrived' | 'expired' | 'unreachable'; node: number; seconds: number };
type Answer = Exclude<Walk, { fate: 'lost' }>;

interface Way {
  graph: ClassGraph;
  edges: number[][];
}

export class Prober {
  private readonly simulation: Simulation;
  private readonly random: Random;
  private readonly header: ProbeHeader;
  private readonly links: LinkEffects;
  private readonly ways = new Map<AddressView, Map<number, Way>>();

  constructor(simulation: Simulation, random: Random, header: ProbeHeader = {}) {
    this.simulation = simulation;
    this.header = header;
    this.random = random;
    this.links = linkEffects(simulation);
  }

  ping(from: number, to: ProbeTarget): string[] {
    const { network, forwarding } = this.simulation;
    const answers = this.send(from, to, forwarding.hopLimit);
    const marks = answers
      .map((answer) =>
        answer ? { arrived: '!', expired: 'T', unreachable: 'U' }[answer.fate] : '.',
      )
      .join('');
    const times = answers.flatMap((answer) => (answer?.fate === 'arrived' ? [answer.seconds] : []));
    const complaints = answers.flatMap((answer) => {
      if (!answer || answer.fate === 'arrived') return [];
      const name = network.nodeName(answer.node);
      return [
        answer.fate === 'expired'
          ? `T: time to live exceeded at ${name}`
          : `U: ${name} has no route`,
      ];
    });
    const trip =
      times.length > 0
        ? `, round trip ${[Math.min(...times), mean(times), Math.max(...times)].map(formatTime).join(' / ')} (least / mean / most)`
        : '';
    return [
      `Pinging ${to.name} from ${this.origin(from, to)}${to.dir === undefined ? '' : ', over their own link'}`,
      ...this.notes(),
      marks.slice(0, PROBES / 2),
      marks.slice(PROBES / 2),
      ...new Set(complaints),
      `${times.length} of ${PROBES} answered, ${formatPercent(1 - times.length / PROBES)} loss${trip}`,
      ...(answers.some(Boolean) ? [] : adviceOn(to)),
    ];
  }

  traceroute(from: number, to: ProbeTarget): string[] {
    const { network } = this.simulation;
    const rows = [['Hop', 'Router', 'Loss', 'Round trip']];
    const seen = new Set<number>([from]);
    let [silent, repeats] = [0, 0];
    let ending = `Gave up after ${MAX_TRACED_HOPS} hops.`;
    for (let hops = 1; hops <= MAX_TRACED_HOPS; hops++) {
      const answers = this.send(from, to, hops).filter((answer) => answer !== undefined);
      const byNode = Map.groupBy(answers, ({ node }) => node);
      const names = Array.from(byNode, ([node, own]) => {
        const flag = own.some(({ fate }) => fate === 'unreachable') ? ' !N' : '';
        return `${network.nodeName(node)}${flag}${byNode.size > 1 ? ` (${formatPercent(own.length / answers.length)})` : ''}`;
      });
      const trip =
        answers.length > 0 ? formatTime(mean(answers.map(({ seconds }) => seconds))) : '';
      rows.push([
        String(hops),
        names.sort().join(', ') || '* * *',
        formatPercent(1 - answers.length / PROBES),
        trip,
      ]);

      const onward = answers.filter(({ fate }) => fate === 'expired').map(({ node }) => node);
      silent = answers.length === 0 ? silent + 1 : 0;
      if (onward.length > 0 && onward.every((node) => seen.has(node))) repeats++;
      for (const node of onward) seen.add(node);
      if (answers.length > 0 && onward.length === 0) {
        ending = answers.some(({ fate }) => fate === 'unreachable')
          ? '!N: that router has no route.'
          : '';
      } else if (silent >= MAX_FUTILE_HOPS) ending = 'Gave up: no more answers.';
      else if (repeats >= MAX_FUTILE_HOPS) ending = 'Gave up: the same routers keep answering.';
      else continue;
      break;
    }
    const title = `Tracing from ${this.origin(from, to)} to ${to.name}, ${PROBES} probes a hop`;
    return [
      title,
      ...this.notes(),
      ...table(rows, 2).split('\n'),
      ...(ending ? [ending] : []),
      ...(silent > 0 ? adviceOn(to) : []),
    ];
  }

  private origin(from: number, { source, dir }: ProbeTarget): string {
    const name = this.simulation.network.nodeName(from);
    return source === undefined || dir !== undefined ? name : `${name} (${source})`;
  }

  /** Says so if something was asked for that this network does not tell apart. */
  private notes(): string[] {
    const { hashing, levels } = this.simulation.traffic.lanes;
    const { port, priority } = this.header;
    return [
      ...(port !== undefined && !hashing
        ? ['Hashing is off, so the port makes no difference.']
        : []),
      ...(priority && levels === 1
        ? ['Links have one queue here, so the priority makes no difference.']
        : []),
    ];
  }

  private send(from: number, to: ProbeTarget, hopLimit: number): (Answer | undefined)[] {
    return Array.from({ length: PROBES }, (_, index) =>
      this.roundTrip(from, to, hopLimit, this.header.port ?? FIRST_PORT + index),
    );
  }

  private roundTrip(
    from: number,
    to: ProbeTarget,
    hopLimit: number,
    port: number,
  ): Answer | undefined {
    const { forwarding, traffic } = this.simulation;
    const [flow, reply] = ['probe', 'reply'].map((way) =>
      traffic.lanes.hashing ? flowKey(`${way}/${from}/${to.name}/${port}`) : 0,
    );
    if (to.dir !== undefined) return this.across(to.dir, flow, reply);
    const out = this.walk(from, to.out, hopLimit, flow);
    if (out.fate === 'lost') return undefined;
    // A circuit's routers answer back along the circuit itself.
    if (this.wayOf(from, to.out).graph.hasPaths) return { ...out, seconds: 2 * out.seconds };
    const back = this.walk(out.node, to.back, forwarding.hopLimit, reply);
    return back.fate === 'arrived' && back.node === from
      ? { ...out, seconds: out.seconds + back.seconds }
      : undefined;
  }

  /** There and back over one link, whatever the routes. */
  private across(dir: Dir, flow: number, reply: number): Answer | undefined {
    const [out, back] = [this.laneFor(dir, flow), this.laneFor(reverseOf(dir), reply)];
    if (!this.crosses(out) || !this.crosses(back)) return undefined;
    const { hopSeconds } = this.links;
    const node = this.simulation.network.head[dir];
    return { fate: 'arrived', node, seconds: hopSeconds[out] + hopSeconds[back] };
  }

  private walk(from: number, to: AddressView, hopLimit: number, flow: number): Walk {
    if (to.forwarding.sinks[to.addressClass][from])
      return { fate: 'arrived', node: from, seconds: 0 };
    const { graph, edges } = this.wayOf(from, to);
    let vertex = draw(graph.sourceBps, this.mark(flow, from, Choice.entrance));
    let [node, seconds] = [from, 0];
    for (let hops = 0; !graph.sinks.includes(vertex); hops++) {
      if (edges[vertex].length === 0) return { fate: 'unreachable', node, seconds };
      if (hops === hopLimit) return { fate: 'expired', node, seconds };
      const edge = graph.edgeAt(edges[vertex], this.mark(flow, node, Choice.nextHop));
      const dir = graph.dir[edge];
      const lane = this.laneFor(dir, flow);
      if (!this.crosses(lane)) return { fate: 'lost' };
      seconds += this.links.hopSeconds[lane];
      node = this.simulation.network.head[dir];
      vertex = graph.to[edge];
    }
    return { fate: 'arrived', node, seconds };
  }

  private laneFor(dir: Dir, flow: number): number {
    const { lanes } = this.simulation.traffic;
    return lanes.laneOf(lanes.levelFor(this.header.priority), lanes.wireFor(dir, flow));
  }

  private crosses(lane: number): boolean {
    return this.random.next() < survivalIn(this.links, lane);
  }

  private mark(flow: number, node: number, choice: number): number {
    return this.simulation.traffic.lanes.hashing?.mark(flow, node, choice) ?? this.random.next();
  }

  private wayOf(from: number, to: AddressView): Way {
    const byRouter = this.ways.get(to) ?? new Map<number, Way>();
    this.ways.set(to, byRouter);
    let way = byRouter.get(from);
    if (!way) {
      const graph = testGraph(to, from, to.addressClass);
      byRouter.set(from, (way = { graph, edges: edgesByVertex(graph) }));
    }
    return way;
  }
}

/** After silence. It says only what the sender knows, so it gives nothing away in a drill. */
function adviceOn({ source, otherSource, dir }: ProbeTarget): string[] {
  if (otherSource === undefined || dir !== undefined) return [];
  return [
    `Answers need a route back to ${source}. To send as a customer would, add "source ${otherSource}".`,
  ];
}

/** The place in whose share a number between 0 and 1 falls. */
function draw(shares: readonly number[], mark: number): number {
  let left = mark;
  const place = shares.findIndex((share) => (left -= share) < 0);
  return place < 0 ? shares.findLastIndex((share) => share > 0) : place;
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}
