import type { Timer } from '../../router/protocol.ts';
import type { Destination, TurnListener } from './destination.ts';
import type { Call, SweepId, SweepMessage } from './messages.ts';
import type { Instance } from './instance.ts';
import type { Scheme } from './scheme.ts';
import type { SweepTimer } from './timers.ts';

export type SweepPhase = 'resting' | 'calling' | 'waiting' | 'taking turns' | 'done';

/** Changes that come closer together than this many sweeps are one disturbance, as in a flap. */
const CALM_SWEEPS = 10;
/** A destination that has settled is still looked at this often, while others move. */
const FULL_SWEEP_EVERY = 4;

/**
 * Decides when the destinations run their balance rounds. Any router that sees a reason floods a
 * call (van Haaften's Init), whose answers build a tree. Turns go down that tree, to one
 * destination at a time or to all at once, and come back with the verdicts. The root then calls
 * again, or tells all to rest. Routes never depend on a sweep, so a failure just starts a new one.
 */
export class Sweeps implements TurnListener {
  phase: SweepPhase = 'resting';
  call: Call | undefined;

  private readonly instance: Instance;
  private readonly destination: Destination;
  private readonly routes: readonly Scheme[];
  /** The port toward the root; undefined at the root. */
  private parent: number | undefined;
  private children: number[] = [];
  /** The children that lead to a destination with traffic, and have yet to get their turn. */
  private queue: number[] = [];
  private wantsTurn = false;
  /** True once this router has had its turn in a series of sweeps that were all cut short. */
  private served = false;
  /** The answers, or later the turns, that are outstanding. */
  private awaited = 0;
  private settled = true;
  /** When the present sweep was first called. Resuming it does not put off the next. */
  private calledAt = 0;
  /** The sweeps since a link last changed state. */
  private calmSweeps = 0;
  /** D′ of each link when the last sweep began. */
  private marginalAtCall: readonly number[] = [];
  /** This router's own turn lasts at least until then. */
  private turnEndsAt = 0;
  private timer: Timer | undefined;

  constructor(instance: Instance, destination: Destination, routes: readonly Scheme[]) {
    this.instance = instance;
    this.destination = destination;
    this.routes = routes;
  }

  /** Before time 0 there is no traffic to watch. */
  start(): void {
    this.after(-this.instance.context.now, 'watch');
  }

  linkChanged(): void {
    this.begin('resumed');
  }

  /** Starts a sweep now, unless one is under way. */
  wake(): void {
    const pausing = this.phase === 'done' && this.parent === undefined;
    if (this.phase === 'resting' || pausing) this.begin('all');
  }

  receive(port: number, message: SweepMessage): void {
    const lead = this.call ? compare(message.sweep, this.call.sweep) : 1;
    if (lead > 0 && message.kind === 'call') return this.join(message, port);
    if (lead !== 0) return;
    switch (message.kind) {
      case 'call':
        return this.answered();
      case 'answer':
        this.children.push(port);
        if (message.busy) this.queue.push(port);
        return this.answered();
      case 'turn':
        return this.giveTurns();
      case 'done':
        return this.turnEnded(message.settled);
      case 'rest':
        return this.rest(message.sweep);
    }
  }

  timerFired(kind: SweepTimer, settled: number): void {
    if (kind === 'watch') this.watch();
    else if (kind === 'turn') this.turnEnded(settled === 1);
    else this.begin(kind);
  }

  turnTaken(settled: boolean): void {
    const { now } = this.instance.context;
    this.served = true;
    if (now >= this.turnEndsAt) this.turnEnded(settled);
    else this.after(this.turnEndsAt - now, 'turn', Number(settled));
  }

  /** A sweep that answers a change cannot trust what was learnt before it. */
  private forgetStepSizes(): void {
    for (const route of this.routes) route.stepSize = undefined;
  }

  private begin(scope: Call['scope']): void {
    const { context, settings } = this.instance;
    const sweep = { number: (this.call?.sweep.number ?? 0) + 1, root: context.node };
    this.join({ kind: 'call', sweep, allAtOnce: settings.order === 'all-at-once', scope });
  }

  private join(call: Call, parent?: number): void {
    const { context, meter } = this.instance;
    this.timer?.cancel();
    this.destination.cancelTurn();
    const resumed = call.scope === 'resumed';
    const wakes = this.phase === 'resting';
    if (wakes || (resumed && this.calmSweeps >= CALM_SWEEPS)) this.forgetStepSizes();
    this.calmSweeps = resumed ? 0 : this.calmSweeps + 1;
    if (wakes || !resumed) this.calledAt = context.now;
    this.phase = 'calling';
    this.call = call;
    this.parent = parent;
    this.children = [];
    this.queue = [];
    this.settled = true;
    this.served &&= resumed;
    const passedOver = this.served || (call.scope === 'unsettled' && this.destination.settled);
    this.wantsTurn = !passedOver && this.destination.hasTraffic;
    this.marginalAtCall = meter.read().marginal;
    if (call.allAtOnce) meter.hold();
    else meter.held = undefined;
    const others = context.ports.filter((port) => port.up && port.index !== parent);
    for (const { index } of others) this.instance.send(index, call);
    this.awaited = others.length + 1;
    this.answered();
  }

  private answered(): void {
    if (--this.awaited > 0 || !this.call) return;
    if (this.parent === undefined) return this.giveTurns();
    this.phase = 'waiting';
    const busy = this.wantsTurn || this.queue.length > 0;
    this.instance.send(this.parent, { kind: 'answer', sweep: this.call.sweep, busy });
  }

  private giveTurns(): void {
    const { call } = this;
    if (!call) return;
    this.phase = 'taking turns';
    const own = this.wantsTurn;
    this.wantsTurn = false;
    const ports = this.queue.splice(0, call.allAtOnce ? Infinity : Number(!own));
    this.awaited = ports.length + Number(own);
    if (this.awaited === 0) return this.end(call);
    for (const port of ports) this.instance.send(port, { kind: 'turn', sweep: call.sweep });
    if (own) this.takeTurn(call);
  }

  private takeTurn(call: Call): void {
    const { context, settings } = this.instance;
    this.turnEndsAt = context.now + (call.allAtOnce ? 0 : settings.turnTime);
    this.destination.takeTurn(this);
  }

  private turnEnded(settled: boolean): void {
    this.settled &&= settled;
    if (--this.awaited === 0) this.giveTurns();
  }

  private end({ sweep, scope }: Call): void {
    const { context, settings } = this.instance;
    this.phase = 'done';
    if (this.parent !== undefined) {
      return this.instance.send(this.parent, { kind: 'done', sweep, settled: this.settled });
    }
    // A sweep cannot speak for the destinations that it passed over.
    if (this.settled && scope === 'all') {
      context.log('The delay constraint holds at every router, so the rounds stop.');
      return this.rest(sweep);
    }
    // A load that is an average shows the last move only when that has filled its window.
    const seconds = Math.max(settings.interval, context.averagingSeconds);
    const next = this.mayPassOverSettled(sweep) ? 'unsettled' : 'all';
    this.after(this.calledAt + seconds - context.now, next);
  }

  /** True in the long tail of a convergence, unless averaged loads make sweeps rare as it is. */
  private mayPassOverSettled({ number }: SweepId): boolean {
    const { context, settings } = this.instance;
    if (this.settled || settings.tolerance === 0 || context.averagingSeconds > 0) return false;
    return this.calmSweeps >= CALM_SWEEPS && number % FULL_SWEEP_EVERY !== 0;
  }

  private rest(sweep: SweepId): void {
    this.phase = 'resting';
    this.served = false;
    for (const port of this.children) this.instance.send(port, { kind: 'rest', sweep });
    this.after(this.instance.settings.interval, 'watch');
  }

  private watch(): void {
    const { meter, settings } = this.instance;
    const moved = meter
      .read()
      .marginal.some(
        (now, port) => Math.abs(now / this.marginalAtCall[port] - 1) > settings.tolerance,
      );
    if (moved || (!this.destination.settled && this.destination.hasTraffic)) this.begin('all');
    else this.after(settings.interval, 'watch');
  }

  private after(seconds: number, kind: SweepTimer, key = 0): void {
    this.timer = this.instance.context.after(Math.max(0, seconds), kind, key);
  }
}

function compare(a: SweepId, b: SweepId): number {
  return a.number - b.number || a.root - b.root;
}
