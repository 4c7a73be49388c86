// A broadcast circuit (ISO 10589, section 8.4). Nothing on it is acknowledged: a designated router
// (DIS) stands for it as a pseudonode, and lists its database so that the others can find what they lack.
import type { Timer } from '../../router/protocol.ts';
import { Deadline } from '../deadline.ts';
import { PACING_SECONDS } from '../link-state/flooding.ts';
import { Circuit, MIN_JITTER, STOPPED, type Adjacency } from './circuit.ts';
import {
  compareInstances,
  shareArea,
  type Csnp,
  type Hello,
  type LanHello,
  type Level,
  type Lsp,
  type UpdateMessage,
} from './messages.ts';
import { timerKey, type CircuitTimer } from './timers.ts';

/** A DIS lists its database this soon after a change of neighbours. */
export const FIRST_CSNP_SECONDS = 1;

interface LanAdjacency extends Adjacency {
  readonly address: number;
  /** The last that was accepted. */
  hello: LanHello;
}

/** Each level has its own neighbours and its own DIS. */
class LanLevel {
  /** By port. */
  readonly adjacencies = new Map<number, LanAdjacency>();
  /** By key: what waits for the pacing timer. */
  readonly queued = new Map<number, Lsp>();
  pacingTimer: Timer | undefined;
  dis: LanAdjacency | 'self' | undefined;
  lanId: number | undefined;
  csnp: { timer: Timer; periodic: boolean } | undefined;
}

export class LanCircuit extends Circuit {
  private readonly byLevel = { 1: new LanLevel(), 2: new LanLevel() };

  get adjacencies(): Adjacency[] {
    return this.plan.levels.flatMap((level) => [...this.byLevel[level].adjacencies.values()]);
  }

  override get busy(): boolean {
    return super.busy || Object.values(this.byLevel).some(({ csnp }) => csnp?.periodic === false);
  }

  isDis(level: Level): boolean {
    return this.byLevel[level].dis === 'self';
  }

  neighborKey(level: Level): number | undefined {
    return this.byLevel[level].lanId;
  }

  flood(level: Level, lsp: Lsp, from?: number): void {
    if (from !== undefined && this.plan.ports.includes(from)) {
      this.byLevel[level].queued.delete(lsp.key);
    } else this.offer(level, lsp);
  }

  drop(port: number, reason: string): void {
    for (const level of this.plan.levels) this.dropAt(port, level, reason);
  }

  /** A new priority counts at once. */
  override restartHellos(periodic = false): void {
    if (!periodic) for (const level of this.plan.levels) this.elect(level);
    super.restartHellos(periodic);
  }

  override stop(): void {
    for (const level of this.plan.levels) {
      const lan = this.byLevel[level];
      const adjacencies = [...lan.adjacencies.values()];
      lan.adjacencies.clear();
      lan.pacingTimer?.cancel();
      for (const each of adjacencies)
        if (this.enter(each, 'Down', STOPPED)) this.elect(level, each);
    }
    super.stop();
  }

  protected sendHellos(periodic: boolean): void {
    for (const level of this.plan.levels) this.sendHello(level, periodic);
  }

  protected receiveHello(port: number, hello: Hello): void {
    const { context, plan: router } = this.owner;
    const fault = this.faultOf(hello);
    if (hello.type !== 'lan-hello') return this.reject(port, undefined, fault ?? '');
    const { level, source: system } = hello;
    if (!this.plan.levels.includes(level)) return;
    if (fault) return this.reject(port, level, fault);
    if (level === 1 && !shareArea(router.system, system)) {
      this.dropAt(port, level, 'their areas differ');
      return this.reject(port, level, 'their areas differ');
    }
    const { adjacencies } = this.byLevel[level];
    if (adjacencies.get(port)?.system.id !== system.id) {
      this.dropAt(port, level, 'the neighbour was reconfigured');
      adjacencies.set(port, {
        port,
        system,
        levels: [level],
        hold: new Deadline(context, 'hold' satisfies CircuitTimer, timerKey(port, level)),
        state: 'Down',
        changedAt: context.now,
        holdSeconds: hello.holdSeconds,
        address: this.plan.neighbors[this.plan.ports.indexOf(port)],
        hello,
      });
    }
    const adjacency = adjacencies.get(port);
    if (adjacency) this.hear(adjacency, hello);
  }

  protected receiveUpdate(port: number, message: UpdateMessage): void {
    const { level } = message;
    const { adjacencies, queued, dis } = this.byLevel[level];
    if (adjacencies.get(port)?.state !== 'Up') return;
    const { lsps } = this.owner.databases[level];
    if (message.type === 'csnp') return this.receiveCsnp(message);
    if (message.type === 'psnp') {
      for (const header of dis === 'self' ? message.headers : []) {
        const held = lsps[header.key];
        if (held && compareInstances(held, header) > 0) this.offer(level, held);
      }
      return;
    }
    const { lsp } = message;
    const held = lsps[lsp.key];
    const order = compareInstances(lsp, held);
    if (order === 0) queued.delete(lsp.key);
    else if (held && order < 0) this.offer(level, held);
    else if (held || !lsp.purged) this.owner.accept(level, lsp, port);
  }

  protected otherTimerFired(kind: CircuitTimer, port: number, level: Level): void {
    const lan = this.byLevel[level];
    if (kind === 'hold') {
      const adjacency = lan.adjacencies.get(port);
      if (adjacency?.hold.passed()) this.dropAt(port, level, this.silenceOf(adjacency));
    } else if (kind === 'csnp') {
      this.sendCsnps(level, lan.csnp?.periodic ?? false);
      const jitter = this.owner.context.random.between(MIN_JITTER, 1);
      const timer = this.after(jitter * this.settings.csnpInterval, 'csnp', level);
      lan.csnp = { timer, periodic: true };
    } else {
      for (const lsp of lan.queued.values()) {
        this.send({ type: 'lsp', level, lsp, retransmission: false });
      }
      lan.queued.clear();
      lan.pacingTimer = undefined;
    }
  }

  private sendHello(level: Level, periodic: boolean): void {
    const { adjacencies, lanId } = this.byLevel[level];
    const heard = Array.from(adjacencies.values(), ({ address }) => address);
    const { priority } = this.plan;
    this.send({ type: 'lan-hello', level, priority, lanId, heard, ...this.helloFields(periodic) });
  }

  /** Section 8.4.2.5: an adjacency is up while the neighbour's hellos list this router. */
  private hear(adjacency: LanAdjacency, hello: LanHello): void {
    const { level, heard } = hello;
    const before = adjacency.state;
    const state = heard.includes(this.plan.address) ? 'Up' : 'Initializing';
    adjacency.hello = hello;
    this.keepAlive(adjacency, hello);
    const changed = this.enter(adjacency, state, 'its hellos no longer list this router');
    const announced = this.elect(level, changed ? adjacency : undefined);
    // Answering at once spares both ends a hello interval.
    const unheard = state !== 'Up' && (before === 'Up' || hello.periodic || heard.length === 0);
    if (!announced && (before === 'Down' || unheard)) this.sendHello(level, false);
  }

  private dropAt(port: number, level: Level, reason: string): void {
    const { adjacencies } = this.byLevel[level];
    const adjacency = adjacencies.get(port);
    adjacencies.delete(port);
    if (adjacency && this.enter(adjacency, 'Down', reason)) this.elect(level, adjacency);
  }

  /**
   * Section 8.4.5: the highest priority and then the highest address, with no regard for who has it now.
   * `changed` has come up or gone down. True if this router has become the DIS, and has said so.
   */
  private elect(level: Level, changed?: Adjacency): boolean {
    const { owner, plan } = this;
    const lan = this.byLevel[level];
    const { dis: disBefore, lanId: idBefore } = lan;
    const up = [...lan.adjacencies.values()].filter(({ state }) => state === 'Up');
    let best: LanAdjacency | undefined;
    for (const each of up) {
      const priority = each.hello.priority - (best?.hello ?? plan).priority;
      if ((priority || each.address - (best ?? plan).address) > 0) best = each;
    }
    lan.dis = best ?? (up.length > 0 ? 'self' : undefined);
    lan.lanId = this.pseudonodeOf(lan.dis);

    const isDis = lan.dis === 'self';
    const elected = isDis && disBefore !== 'self';
    if (!isDis || elected || (changed && lan.csnp?.periodic)) {
      lan.csnp?.timer.cancel();
      const timer = isDis && this.after(FIRST_CSNP_SECONDS, 'csnp', level);
      lan.csnp = timer ? { timer, periodic: false } : undefined;
    }
    if (elected) {
      this.log(this.id, (us) => `${us} is the IS-IS level ${level} DIS on its ${plan.name}.`);
      this.sendHello(level, false);
    }
    if (changed || lan.lanId !== idBefore) owner.adjacencyChanged(changed?.port);
    return elected;
  }

  /** Another router's is known once its hellos say that it is the DIS. */
  private pseudonodeOf(dis: LanLevel['dis']): number | undefined {
    const { ids, plan } = this.owner;
    if (dis === 'self') return ids.keyOf(plan.system, this.id + 1);
    const lanId = dis?.hello.lanId;
    return lanId !== undefined && ids.systemOf(lanId) === dis?.system.id ? lanId : undefined;
  }

  private offer(level: Level, lsp: Lsp): void {
    const lan = this.byLevel[level];
    if (lan.dis === undefined) return;
    lan.queued.set(lsp.key, lsp);
    lan.pacingTimer ??= this.after(PACING_SECONDS, 'pacing', level);
  }

  private receiveCsnp(csnp: Csnp): void {
    const { level, headers } = csnp;
    const { lsps } = this.owner.databases[level];
    for (const lsp of this.newerThan(csnp)) this.offer(level, lsp);
    const wanted = headers.flatMap((header) => {
      const { key, purged, origin } = header;
      const held = lsps[key];
      if (held) return compareInstances(header, held) > 0 ? held : [];
      return purged ? [] : { key, sequence: 0, expiresAt: 0, purged, origin };
    });
    this.sendPsnps(level, wanted, 'request');
  }
}
