import type { Section } from '../../router/labelled.ts';
import type { Router } from '../../router/protocol.ts';
import { Destination } from './destination.ts';
import { inspectRouter } from './inspect.ts';
import type { Message } from './messages.ts';
import { askForRound, summaryEntry, linkLost, neighborDetached } from './recovery.ts';
import type { Scheme } from './scheme.ts';
import type { Instance } from './instance.ts';
import { Sweeps } from './sweep.ts';
import type { SweepTimer } from './timers.ts';
import type { Wording } from './wording.ts';

export type Refinement = new (instance: Instance, destination: number) => Scheme;

/** A router under any minimum-delay protocol. It hands each event to the part that it concerns. */
export class MinimumDelayRouter implements Router<Message> {
  readonly instance: Instance;
  /** By destination, this router included. */
  readonly routes: readonly Scheme[];
  readonly sweeps: Sweeps;

  private readonly destination: Destination;
  private readonly wording: Wording;
  private readonly portDrained: boolean[];

  constructor(instance: Instance, Refined: Refinement, wording: Wording) {
    const { node, nodeCount, ports } = instance.context;
    this.instance = instance;
    this.wording = wording;
    this.routes = Array.from({ length: nodeCount }, (_, to) => new Refined(instance, to));
    instance.initiator = this.destination = new Destination(this.routes[node]);
    this.sweeps = new Sweeps(instance, this.destination, this.routes);
    this.portDrained = ports.map((port) => port.drained);
  }

  start(): void {
    this.destination.requested(0);
    this.sweeps.start();
  }

  receive(port: number, message: Message): void {
    switch (message.kind) {
      case 'report':
        return this.routes[message.destination].receiveReport(port, message);
      case 'conclusion': {
        const { report, verdict } = message;
        return this.routes[report.destination].receiveReport(port, report, verdict);
      }
      case 'request':
        return askForRound(this.routes[message.destination], message.above);
      case 'detached':
        neighborDetached(this.routes[message.destination], port, message);
        return this.routes[message.destination].advance();
      case 'summary':
        return message.entries.forEach((entry) => this.receive(port, entry));
      case 'trial':
      case 'bound':
      case 'moved':
      case 'cancel':
      case 'extend':
        return this.routes[message.destination].receive(port, message);
      default:
        return this.sweeps.receive(port, message);
    }
  }

  timerFired(kind: SweepTimer, key: number): void {
    this.sweeps.timerFired(kind, key);
  }

  portDown(port: number): void {
    const attached = this.routes.filter((route) => route.own);
    for (const route of this.routes) {
      linkLost(route, port);
      route.advance();
    }
    const detached = attached.filter((route) => !route.own).map((route) => route.destination);
    if (detached.length > 0) {
      const { context } = this.instance;
      context.log(this.wording.detached(context.node, detached), port);
    }
    this.sweeps.linkChanged();
  }

  portUp(port: number): void {
    const entries = this.routes.flatMap((route) => summaryEntry(route) ?? []);
    this.instance.send(port, { kind: 'summary', entries });
    this.askForAllRounds();
    this.sweeps.linkChanged();
  }

  portChanged(port: number): void {
    const { drained } = this.instance.context.ports[port];
    if (drained === this.portDrained[port]) return;
    this.portDrained[port] = drained;
    this.drainChanged();
  }

  drainChanged(): void {
    this.askForAllRounds();
  }

  parameterChanged(): void {
    this.sweeps.wake();
  }

  inspect(): Section[] {
    return inspectRouter(this.instance, this.routes, this.sweeps, this.wording);
  }

  distanceTo(destination: number): string | undefined {
    const { own } = this.routes[destination];
    return own && this.wording.delay(own.marginal);
  }

  /** The marginal delay, in microseconds. */
  metricTo(destination: number): number | undefined {
    const { own } = this.routes[destination];
    return own && Number((1e6 * this.wording.seconds(own.marginal)).toPrecision(4));
  }

  private askForAllRounds(): void {
    for (const route of this.routes) askForRound(route, route.round);
  }
}
