import { InputError } from '../model/errors.ts';
import { eventWorkRefusal, repeats } from '../workload/event-work.ts';
import { inTimeOrder, type Action, type NetworkEvent } from '../model/events.ts';
import { loadsByLink } from '../graph/link-cost.ts';
import { NetworkState } from '../graph/network-state.ts';
import type { Network } from '../graph/network.ts';
import type { ParameterValues } from '../model/parameters.ts';
import { parseEvent } from '../model/validate.ts';
import type { ChannelObserver } from './channels.ts';
import { Clock } from './clock.ts';
import { ControlPlane } from './control-plane.ts';
import { FluidTraffic } from './fluid/fluid-traffic.ts';
import { Forwarding } from './forwarding.ts';
import { IncidentWatch } from './incidents.ts';
import { Narrator, type LogEntry } from './narrator.ts';
import { PacketTraffic } from './packet/packet-traffic.ts';
import { makeFrame, Recorder, type Frame, type FrameSource } from './recorder.ts';
import { totalsBetween, type Counters, type RunResult } from './result.ts';
import { changedParameters, resolveSettings, type RunSettings } from './settings.ts';
import type { Overseer, Protocol, Strategy } from '../router/protocol.ts';
import type { Ending, Traffic } from './traffic.ts';

/** More events than this at one moment mean that a protocol is going round without end. */
const MAX_EVENTS_PER_INSTANT = 2e8;

export interface SimulationOptions extends Partial<RunSettings> {
  /** Operator actions to repeat, each at its own time. */
  actions?: readonly NetworkEvent[];
  onFrame?(frame: Frame, simulation: Simulation): void;
  onLog?(entry: LogEntry): void;
  observer?: ChannelObserver;
  /** For checkers: called after every single event, those of the warm-up included. */
  afterEvent?(simulation: Simulation): void;
}

/** One run. How `advanceTo` and `step` divide up the time changes nothing in it. */
export class Simulation {
  readonly network: Network;
  readonly strategy: Strategy;
  readonly settings: RunSettings;
  /** As they stand now. */
  readonly parameters: ParameterValues;
  readonly state: NetworkState;
  readonly clock: Clock;
  readonly protocol: Protocol<unknown>;
  readonly forwarding: Forwarding;
  readonly traffic: Traffic;
  readonly control: ControlPlane;
  readonly incidents: IncidentWatch;
  /** The operator's actions so far. */
  readonly actions: NetworkEvent[] = [];
  /** How often the true state of the network has changed. */
  changes = 0;

  private readonly options: SimulationOptions;
  private readonly narrator: Narrator;
  private readonly recorder: Recorder;
  private readonly overseer: Overseer | undefined;
  /** The actions yet to be repeated, last first. */
  private readonly script: NetworkEvent[];
  private networkChanged = false;
  private changeDueAt = Infinity;
  private loopSeconds = 0;
  private loopingSince: number | undefined;
  private messagesBeforeStart = 0;
  private measuredFrom: Counters | undefined;

  /** Sets the run up, and takes it through its warm-up to time 0. */
  constructor(network: Network, strategy: Strategy, options: SimulationOptions = {}) {
    this.network = network;
    this.strategy = strategy;
    this.options = options;
    this.settings = resolveSettings(network.scenario, strategy, options);
    const { seed, duration, measureFrom } = this.settings;
    this.parameters = { ...this.settings.parameters };
    this.script = inTimeOrder(options.actions ?? []).reverse();
    this.checkWork([]);
    this.recorder = new Recorder(duration);

    const protocol = (this.protocol = strategy.create({
      network,
      parameters: this.parameters,
      seed,
    }));
    const state = (this.state = new NetworkState(network));
    const clock = (this.clock = new Clock(-protocol.warmUpSeconds));
    const forwarding = (this.forwarding = new Forwarding(
      network,
      protocol.pinsPaths,
      protocol.detourBudget,
    ));
    const setup = { state, clock, forwarding };
    const traffic: Traffic = (this.traffic =
      this.settings.traffic === 'packet'
        ? new PacketTraffic(setup, this.settings)
        : new FluidTraffic(setup));
    const narrator = (this.narrator = new Narrator(setup, traffic, protocol.adaptive, (entry) =>
      options.onLog?.(entry),
    ));
    const log = (text: string, node?: number, link?: number): void =>
      narrator.say('protocol', 'neutral', text, { node, link });
    this.control = new ControlPlane({ ...setup, traffic, log }, protocol, seed);
    this.control.channels.observer = options.observer;
    this.control.onNotice = (dirs, up) => narrator.detection(dirs, up);
    this.incidents = new IncidentWatch(setup, traffic, protocol, this.control);

    clock.at(0, () => {
      this.messagesBeforeStart = this.control.channels.messagesSent;
      traffic.start();
    });
    clock.at(measureFrom, () => {
      traffic.startTotals?.();
      this.measuredFrom = this.counters();
    });
    for (const event of inTimeOrder(network.scenario.events)) {
      if (event.at <= duration) clock.at(event.at, () => this.happen(event));
    }
    this.control.start();
    this.overseer = protocol.oversee?.({ ...setup, log });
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

  /** Runs to the end. */
  run(): RunResult {
    this.advanceTo(Infinity);
    return this.result();
  }

  /** An action as the event that it would be now. Throws if it is not valid. */
  check(action: Action): NetworkEvent {
    const event = parseEvent(this.network.scenario, { ...action, at: this.now });
    if (event.type === 'strategy-set') changedParameters(this.strategy, this.parameters, event);
    if (repeats(event)) this.checkWork([event]);
    return event;
  }

  /** Throws if these actions, taken together now, would not be valid. */
  checkAll(actions: readonly Action[]): void {
    const events = actions.map((action) => this.check(action));
    if (events.some(repeats)) this.checkWork(events);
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
    return {
      strategy: this.strategy.id,
      seed: this.settings.seed,
      digest: this.recorder.digest(),
      final: { ...rates, links: loadsByLink(this.state, loadBps) },
      totals: { ...totalsBetween(this.measuredFrom ?? end, end, rates), ...totals },
      incidents: this.incidents.list(),
      ...(packets && { packets }),
    };
  }

  private checkWork(added: readonly NetworkEvent[]): void {
    const { network, actions, script, settings } = this;
    const events = [...network.scenario.events, ...actions, ...added, ...script.toReversed()];
    const refusal = eventWorkRefusal(events, settings.duration);
    if (refusal) throw new InputError('', refusal);
  }

  private perform(action: NetworkEvent): void {
    this.actions.push(action);
    this.clock.at(this.now, () => {
      this.narrator.event(action, 'action');
      this.apply(action);
    });
    this.runEvents(this.now);
  }

  private happen(event: NetworkEvent): void {
    try {
      if (event.type === 'strategy-set') changedParameters(this.strategy, this.parameters, event);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A scenario runs under any strategy, and this setting may be meant for another.
      const text = `A scheduled setting does not apply to ${this.strategy.name}: ${error.message}`;
      return this.narrator.say('protocol', 'neutral', text);
    }
    this.narrator.event(event, 'event');
    this.apply(event);
  }

  private apply(event: NetworkEvent): void {
    this.incidents.begin(event);
    this.state.apply(event);
    if (event.type === 'strategy-set') {
      Object.assign(this.parameters, changedParameters(this.strategy, this.parameters, event));
      for (const router of this.control.routers) router?.parameterChanged?.(event.key);
    }
    this.spreadChange();
  }

  private spreadChange(): void {
    this.networkChanged = true;
    this.changes++;
    this.traffic.networkChanged();
    this.control.sync();
    this.overseer?.networkChanged();
    const dueAt = this.state.nextChangeAt();
    if (dueAt === this.changeDueAt) return;
    this.changeDueAt = dueAt;
    if (dueAt === Infinity) return;
    this.clock.at(Math.max(this.now, dueAt), () => {
      if (this.changeDueAt !== dueAt) return;
      this.changeDueAt = Infinity;
      this.state.advance(this.now);
      this.spreadChange();
    });
  }

  private runEvents(until: number): void {
    const { clock, traffic } = this;
    const { afterEvent } = this.options;
    for (let at = clock.nextAt; at <= until; at = clock.nextAt) {
      traffic.runTo(at);
      for (let events = 0; clock.nextAt === at; events++) {
        if (events > MAX_EVENTS_PER_INSTANT) throw new Error(`The run is stuck at ${at} s.`);
        clock.runNext();
        afterEvent?.(this);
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
      this.options.onFrame?.(frame, this);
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
