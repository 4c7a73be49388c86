// Takes one strategy through one storm and the calm after it, with the checkers watching.
import type { Transmission } from '../../../src-main/engine/channels.ts';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import type { Strategy } from '../../../src-main/router/protocol.ts';
import type { Action } from '../../../src-main/model/events.ts';
import type { ParameterValues } from '../../../src-main/model/parameters.ts';
import { simulate } from '../../support/simulate.ts';
import {
  conservationFault,
  deliveryFault,
  drainFault,
  findLoop,
  loadFault,
  loopFault,
  pinnedPathFault,
  type Fault,
} from './checkers.ts';
import { planCommits } from './commits.ts';
import { inspectorFault, messageFault } from './inspection.ts';
import { planStorm, STORM_SECONDS, stormNetwork, type Blow } from './storm.ts';

/** Every route must be back this long after the storm, and stay so while it is watched. */
const RECOVERY_SECONDS = 40;
const WATCH_SECONDS = 10;
/** How long an ambush waits for its message. */
const PATIENCE_SECONDS = 2;

export interface StormOptions {
  parameters?: ParameterValues;
  recoverySeconds?: number;
  /** Whether a loop at any instant is a fault. By default it is for the minimum-delay family. */
  loopFree?: boolean;
  /** Also inspects all along, and checks that a replay with no one looking has the same digest. */
  inspect?: boolean;
  /** Also commits settings on single routers and interfaces, and changes to one end of a link. */
  commits?: boolean;
  /** More to do during the storm. */
  blows?: Blow[];
}

/** Throws at the first fault, naming the strategy, the seed and the time. */
export function runStorm(strategy: Strategy, seed: number, options: StormOptions = {}) {
  return new StormRun(strategy, seed, options).run();
}

class StormRun {
  private readonly name: string;
  private readonly options: StormOptions;
  private readonly simulation: Simulation;
  private readonly loopFree: boolean;
  private readonly blows: Blow[];
  /** The destinations whose routes the present event has changed. */
  private readonly touched = new Set<number>();
  private onSent: ((sent: Transmission) => void) | undefined;
  private events = 0;
  private ambushes = 0;

  constructor(strategy: Strategy, seed: number, options: StormOptions) {
    const { parameters, recoverySeconds = RECOVERY_SECONDS } = options;
    const scenario = stormNetwork(seed);
    this.name = `${strategy.id}, storm ${seed}`;
    this.options = options;
    this.loopFree = options.loopFree ?? strategy.family === 'Minimum delay';
    this.blows = [...planStorm(seed, scenario), ...(options.blows ?? [])];
    if (options.commits) this.blows.push(...planCommits(seed, scenario, strategy));
    this.simulation = simulate(scenario, strategy, {
      seed,
      parameters,
      duration: STORM_SECONDS + recoverySeconds + WATCH_SECONDS,
      onFrame: (frame) => this.check('conservation', conservationFault(frame), frame.at),
      afterEvent: (simulation) => this.afterEvent(simulation),
    });
    this.simulation.observer.messages = {
      sent: (sent) => {
        this.onSent?.(sent);
        if (!options.inspect) return;
        this.check('message', messageFault(this.simulation, sent.message, sent.bytes));
      },
      closed() {},
    };
  }

  run() {
    const { simulation, blows } = this;
    this.check('start', deliveryFault(simulation));
    while (blows.length > 0) {
      const blow = blows.sort((a, b) => a.at - b.at).shift()!;
      simulation.advanceTo(blow.at);
      if ('action' in blow) this.act(blow.action);
      else this.ambush(blow);
    }

    let recoverySeconds = 0;
    const { duration } = simulation.settings;
    for (let at = STORM_SECONDS; at <= duration; at++) {
      simulation.advanceTo(at);
      const fault = deliveryFault(simulation);
      if (at >= duration - WATCH_SECONDS) this.check('recovery', fault);
      if (fault) recoverySeconds = at + 1 - STORM_SECONDS;
    }
    this.check('drain', drainFault(simulation));
    this.check('load', loadFault(simulation));
    const { totals, digest } = simulation.result();
    const { offeredBits: offered, deliveredBits: delivered, lostBits: lost } = totals;
    this.check(
      'totals',
      conservationFault({ ...simulation.traffic.sample.rates, offered, delivered, lost }),
    );
    if (this.options.inspect) this.checkReplay(digest);
    const { events, ambushes } = this;
    return { simulation, recoverySeconds, events, ambushes, loopSeconds: totals.loopSeconds };
  }

  private act(action: Action) {
    const { simulation } = this;
    // An ambush may have delayed a flap past its end.
    if (action.type === 'link-flap' && action.until <= simulation.now) return;
    simulation.act(action);
    if (this.options.inspect) this.check('inspector', inspectorFault(simulation));
  }

  private ambush({ messages, target, downSeconds }: Extract<Blow, { target: string }>) {
    const { simulation } = this;
    const { network, protocols } = simulation;
    const giveUpAt = Math.min(STORM_SECONDS, simulation.now + PATIENCE_SECONDS);
    let [dir, seen] = [-1, 0];
    this.onSent = (sent) => {
      if (protocols[0].describe(sent.message).routine) return;
      dir = sent.dir;
      seen++;
    };
    while (seen < messages && simulation.nextAt < giveUpAt) simulation.step();
    this.onSent = undefined;
    if (dir < 0) return;
    if (seen >= messages) this.ambushes++;
    const { links, nodes } = network.scenario;
    const place =
      target === 'link' ? { link: links[dir >> 1].id } : { node: nodes[network.head[dir]].id };
    this.act({ type: `${target}-down`, ...place } as Action);
    const at = simulation.now + downSeconds;
    const action = { type: `${target}-up`, ...place } as Action;
    if (at < STORM_SECONDS) this.blows.push({ at, action });
  }

  private afterEvent(simulation: Simulation) {
    const { forwarding, network, now } = simulation;
    if (this.events++ === 0) {
      forwarding.listen({ routeChanged: ({ addressClass }) => this.touched.add(addressClass) });
      for (let node = 0; node < network.nodeCount; node++) this.touched.add(node);
    }
    for (const destination of this.touched) {
      this.check('path', pinnedPathFault(simulation, destination), now);
      const loops = findLoop(simulation, destination) !== undefined;
      if (loops && this.loopFree) this.check('loop', loopFault(simulation, destination), now);
      if (loops !== forwarding.looping.has(destination)) {
        this.check('engine', `its record of loops is wrong for router ${destination}`, now);
      }
    }
    this.touched.clear();
  }

  private checkReplay(digest: string) {
    const { network, strategy, settings, actions } = this.simulation;
    const replayed = simulate(network.scenario, strategy, { ...settings, actions }).run().digest;
    if (replayed !== digest) this.check('replay', 'with no one looking, the digest differs');
  }

  private check(checker: string, fault: Fault, at = this.simulation.now) {
    if (fault) throw new Error(`${this.name}, at ${at} s, ${checker} checker: ${fault}.`);
  }
}
