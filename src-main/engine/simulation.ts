import { InputError } from '../model/errors.ts';
import { eventWorkRefusal, repeats } from '../workload/event-work.ts';
import { inTimeOrder, type Action, type NetworkEvent } from '../model/events.ts';
import type { Dir } from '../graph/direction.ts';
import { loadsByLink } from '../graph/link-cost.ts';
import { NetworkState, type Author } from '../graph/network-state.ts';
import type { Network } from '../graph/network.ts';
import type { ParameterValues } from '../model/parameters.ts';
import { parseEvent } from '../model/validate.ts';
import {
  checkCommit,
  checkOperatorCommits,
  checkSchedule,
  underStrategy,
} from '../router/check-commits.ts';
import type { Protocol, Strategy } from '../router/protocol.ts';
import { ProtocolSettings } from '../router/settings.ts';
import type { ChannelObserver } from './channels.ts';
import { Clock, type Recipient } from './clock.ts';
import { ControlPlane, type LinkListener } from './control-plane.ts';
import { FluidTraffic } from './fluid/fluid-traffic.ts';
import { Forwarding } from './forwarding/forwarding.ts';
import { IncidentWatch } from './incidents.ts';
import { Narrator, type LogObserver } from './narrator.ts';
import { PacketTraffic } from './packet/packet-traffic.ts';
import { makeFrame, type Frame, type FrameSource } from './frame.ts';
import { planProtocols, warmUpSecondsOf } from './protocol-plan.ts';
import { Recorder } from './recorder.ts';
import { totalsBetween, type Counters, type RunResult } from './result.ts';
import { resolveSettings, type RunSettings } from './settings.ts';
import type { Ending, Traffic } from './traffic.ts';

/** More events than this at one moment mean that a protocol is going round without end. */
const MAX_EVENTS_PER_INSTANT = 2e8;

export interface SimulationOptions extends Partial<RunSettings> {
  /** Operator actions to repeat, each at its own time. */
  actions?: readonly NetworkEvent[];
}

/** All that a run tells the outside. It is the one place where functions may be kept. */
export interface Observer extends LogObserver {
  onFrame?(frame: Frame, simulation: Simulation): void;
  /** The routers that send on these directions of one link have found it up, or down. */
  onNotice?(dirs: readonly Dir[], up: boolean, simulation: Simulation): void;
  /** For checkers: called after every single event, those of the warm-up included. */
  afterEvent?(simulation: Simulation): void;
  messages?: ChannelObserver;
}

/** What a simulation puts into the clock's queue for itself. */
type Step =
  | { kind: 'start traffic' | 'start totals' }
  | { kind: 'event' | 'action'; event: NetworkEvent }
  | { kind: 'flap or ramp'; dueAt: number };

/** One run. How `advanceTo` and `step` divide up the time changes nothing in it. */
export class Simulation implements Recipient<Step>, LinkListener {
  readonly network: Network;
  readonly strategy: Strategy;
  readonly settings: RunSettings;
  /** The strategy's settings for the whole network, as they stand now. */
  readonly parameters: ParameterValues;
  readonly state: NetworkState;
  readonly clock: Clock;
  /** The strategy's own first. */
  readonly protocols: readonly Protocol<unknown>[];
  readonly forwarding: Forwarding;
  readonly traffic: Traffic;
  readonly control: ControlPlane;
  readonly incidents: IncidentWatch;
  readonly observer: Observer;
  /** The operator's actions so far. */
  readonly actions: NetworkEvent[] = [];
  /** How often the true state of the network has changed. */
  changes = 0;

  private readonly narrator: Narrator;
  private readonly recorder: Recorder;
  /** The actions yet to be repeated, last first. */
  private script: NetworkEvent[];
  private networkChanged = false;
  private changeDueAt = Infinity;
  private loopSeconds = 0;
  private loopingSince: number | undefined;
  private messagesBeforeStart = 0;
  private measuredFrom: Counters | undefined;

  /** Sets the run up, and takes it through its warm-up to time 0. */
  constructor(
    network: Network,
    strategy: Strategy,
    options: SimulationOptions = {},
    observer: Observer = {},
  ) {
    this.network = network;
    this.strategy = strategy;
    this.observer = observer;
    this.settings = resolveSettings(network.scenario, strategy, options);
    const { seed, duration, measureFrom } = this.settings;
    this.script = inTimeOrder(options.actions ?? []).reverse();
    this.checkWork([]);
    this.recorder = new Recorder(duration);

    const state = (this.state = new NetworkState(network));
    const settings = planProtocols(strategy, network).map(({ definition, configured }, index) => {
      const atStart = index === 0 ? this.settings.parameters : undefined;
      return new ProtocolSettings(definition, network, atStart, configured);
    });
    this.parameters = settings[0].values;
    const protocols = (this.protocols = settings.map((layers) => {
      const settingsInUse = layers.inUse(state.config);
      const { definition, values: parameters, followsConfig: configured } = layers;
      return definition.create({ network, parameters, settingsInUse, seed, configured });
    }));
    checkSchedule(settings, state.config, network.scenario);
    const adaptive = protocols.some((protocol) => protocol.adaptive);
    const clock = (this.clock = new Clock(-warmUpSecondsOf(protocols)));
    const forwarding = (this.forwarding = new Forwarding(
      network,
      Math.max(...protocols.map(({ detourBudget }) => detourBudget ?? 0)),
    ));
    const setup = { state, clock, forwarding };
    const traffic: Traffic = (this.traffic =
      this.settings.traffic === 'packet'
        ? new PacketTraffic(setup, this.settings)
        : new FluidTraffic(setup, seed));
    const narrator = (this.narrator = new Narrator(setup, traffic, adaptive, observer));
    const parts = { ...setup, traffic, narrator, settings };
    this.control = new ControlPlane(parts, protocols, seed, this, observer);
    this.incidents = new IncidentWatch(setup, traffic, this.control, protocols);

    this.schedule(0, { kind: 'start traffic' });
    this.schedule(measureFrom, { kind: 'start totals' });
    for (const event of inTimeOrder(network.scenario.events)) {
      this.schedule(event.at, { kind: 'event', event });
    }
    this.control.start();
    this.advanceTo(0);
  }

  get now(): number {
    return this.clock.now;
  }

  get finished(): boolean {
    return this.now >= this.settings.duration;
  }

  /** When something next happens. */
  get nextAt(): number {
    return Math.min(this.clock.nextAt, this.script.at(-1)?.at ?? Infinity, this.settings.duration);
  }

  advanceTo(time: number): void {
    const until = Math.max(this.now, Math.min(time, this.settings.duration));
    for (let next = this.script.at(-1); next && next.at <= until; next = this.script.at(-1)) {
      this.runEvents(next.at);
      this.script.pop();
      this.perform(next);
    }
    this.runEvents(until);
  }

  /** Runs the next moment at which anything happens. */
  step(): void {
    this.advanceTo(this.nextAt);
  }

  /** Replaces the actions yet to be repeated. None of them may be earlier than now. */
  setScript(actions: readonly NetworkEvent[]): void {
    this.script = inTimeOrder(actions).reverse();
  }

  /**
   * Moves the end. The run is as if it had been set up so, provided that `frameSeconds` stays the
   * same and that both ends are more than a frame away.
   */
  setDuration(duration: number): void {
    this.settings.duration = this.recorder.durationSeconds = duration;
    this.checkWork([]);
  }

  /** Runs to the end. */
  run(): RunResult {
    this.advanceTo(Infinity);
    return this.result();
  }

  /** An action as the event that it would be now. Throws if it is not valid. */
  check(action: Action): NetworkEvent {
    return this.checkAll([action])[0];
  }

  /** The same for actions that are taken now, one after another. */
  checkAll(actions: readonly Action[]): NetworkEvent[] {
    const { scenario } = this.network;
    const events = actions.map((action) => parseEvent(scenario, { ...action, at: this.now }));
    checkOperatorCommits(this.control.settings, this.state.config, scenario, events);
    if (events.some(repeats)) this.checkWork(events);
    return events;
  }

  /** Takes an operator's action now. One that is not valid throws, and changes nothing. */
  act(action: Action): NetworkEvent {
    const event = this.check(action);
    this.perform(event);
    return event;
  }

  /** The network now, as a frame that is not recorded. */
  currentFrame(): Frame {
    return makeFrame(this.frameSource());
  }

  /** The result, as if the run ended now. */
  result(): RunResult {
    const { rates, loadBps, totals, packets }: Ending =
      this.traffic.ending?.() ?? this.traffic.sample;
    const end = this.counters();
    const oscillating = this.incidents.oscillating();
    return {
      strategy: this.strategy.id,
      seed: this.settings.seed,
      digest: this.recorder.digest(),
      final: { ...rates, links: loadsByLink(this.state, loadBps) },
      totals: { ...totalsBetween(this.measuredFrom ?? end, end, rates), ...totals },
      incidents: this.incidents.list(),
      ...(oscillating.length > 0 && { oscillating }),
      ...(packets && { packets }),
    };
  }

  due(_: number, step: Step): void {
    switch (step.kind) {
      case 'start traffic':
        this.messagesBeforeStart = this.control.channels.messagesSent;
        this.control.routing.stopDeferring();
        return this.traffic.start();
      case 'start totals':
        this.traffic.startTotals?.();
        this.measuredFrom = this.counters();
        return;
      case 'event':
        return this.happen(underStrategy(this.control.settings, step.event));
      case 'action':
        this.narrator.event(step.event, 'action');
        return this.apply(step.event, 'operator');
      case 'flap or ramp':
        if (this.changeDueAt !== step.dueAt) return;
        this.changeDueAt = Infinity;
        this.state.advance(this.now);
        return this.spreadChange();
    }
  }

  linkNoticed(dirs: readonly Dir[], up: boolean): void {
    this.narrator.detection(dirs, up);
    this.observer.onNotice?.(dirs, up, this);
  }

  private schedule(at: number, step: Step): void {
    this.clock.schedule(at, this, 0, step);
  }

  private checkWork(added: readonly NetworkEvent[]): void {
    const { network, actions, script, settings } = this;
    const events = [...network.scenario.events, ...actions, ...added, ...script.toReversed()];
    const refusal = eventWorkRefusal(events, settings.duration);
    if (refusal) throw new InputError('', refusal);
  }

  private perform(action: NetworkEvent): void {
    checkCommit(this.control.settings, this.state.config, action);
    this.actions.push(action);
    this.schedule(this.now, { kind: 'action', event: action });
    this.runEvents(this.now);
  }

  private happen(event: NetworkEvent): void {
    try {
      checkCommit(this.control.settings, this.state.config, event);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A scenario runs under any strategy, and this setting may be meant for another.
      const text = `A scheduled setting does not apply to ${this.strategy.name}: ${error.message}`;
      return this.narrator.say('protocol', 'neutral', text);
    }
    this.narrator.event(event, 'event');
    this.apply(event, 'scenario');
  }

  private apply(event: NetworkEvent, author: Author): void {
    // An undo that alters nothing is in the history, but nothing happens to the network.
    if (author === 'operator' && event.type === 'configure' && !event.changes && !event.settings) {
      this.state.apply(event, author);
      return;
    }
    this.incidents.begin(event);
    const commit = this.state.apply(event, author);
    if (commit) this.control.committed(commit);
    this.spreadChange();
  }

  private spreadChange(): void {
    this.networkChanged = true;
    this.changes++;
    this.traffic.networkChanged();
    this.control.sync();
    const dueAt = this.state.nextChangeAt();
    if (dueAt === this.changeDueAt) return;
    this.changeDueAt = dueAt;
    if (dueAt === Infinity) return;
    this.schedule(Math.max(this.now, dueAt), { kind: 'flap or ramp', dueAt });
  }

  private runEvents(until: number): void {
    const { clock, control, traffic, observer } = this;
    for (let at = clock.nextAt; at <= until; at = clock.nextAt) {
      traffic.runTo(at);
      for (let events = 0; clock.nextAt === at; events++) {
        if (events > MAX_EVENTS_PER_INSTANT) throw new Error(`The run is stuck at ${at} s.`);
        clock.runNext();
        control.endEvent();
        observer.afterEvent?.(this);
      }
      if (at >= 0) this.endInstant();
    }
    traffic.runTo(until);
    clock.now = until;
  }

  private endInstant(): void {
    const { traffic, recorder, narrator, now } = this;
    const loops = this.forwarding.looping.size;
    if (loops > 0) this.loopingSince ??= now;
    else if (this.loopingSince !== undefined) {
      this.loopSeconds += now - this.loopingSince;
      this.loopingSince = undefined;
    }
    traffic.endInstant();
    const regular = now >= recorder.nextRegularAt;
    if (regular) traffic.takeSample();
    this.incidents.endInstant();
    narrator.endInstant();
    const { rates } = traffic.sample;
    const sinceEvent = now - (this.incidents.latestAt ?? -Infinity);
    if (regular || recorder.worthKeyFrame(rates, loops, this.networkChanged, sinceEvent)) {
      const frame = recorder.record(this.frameSource());
      narrator.frame(regular);
      this.observer.onFrame?.(frame, this);
    }
    this.networkChanged = false;
    if (!regular) return;
    const settledAfter = this.incidents.frame();
    if (settledAfter !== undefined) narrator.settled(settledAfter);
    if (recorder.nextRegularAt < Infinity) this.clock.wakeAt(recorder.nextRegularAt);
  }

  private frameSource(): FrameSource {
    return {
      at: this.now,
      sample: this.traffic.sample,
      tally: this.traffic.tally(),
      loops: this.forwarding.looping.size,
      controlMessages: this.control.channels.messagesSent - this.messagesBeforeStart,
    };
  }

  private counters(): Counters {
    return {
      ...this.traffic.tally(),
      at: this.now,
      loopSeconds: this.loopSeconds + (this.now - (this.loopingSince ?? this.now)),
      controlMessages: this.control.channels.messagesSent,
      controlBytes: this.control.channels.bytesSent,
    };
  }
}
