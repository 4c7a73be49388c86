// What all storms share: the blows are struck one by one, with the checkers watching.
import type { Transmission } from '../../../src-main/engine/channels.ts';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import type { Action } from '../../../src-main/model/events.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import type { Strategy } from '../../../src-main/router/protocol.ts';
import { simulate, type RunOptions } from '../../support/simulate.ts';
import { conservationFault, type Fault } from './checkers.ts';
import { inspectorFault, messageFault } from './inspection.ts';
import { STORM_SECONDS, type Blow } from './storm.ts';

/** How long routing is watched once it has had its time to recover. */
export const WATCH_SECONDS = 10;
/** How long an ambush waits for its message. */
const PATIENCE_SECONDS = 2;

export class StormRun {
  readonly simulation: Simulation;
  events = 0;
  ambushes = 0;

  private readonly name: string;
  private readonly inspect: boolean;
  private onSent: ((sent: Transmission) => void) | undefined;

  /** With `inspect`, it looks at every message, and at every router after each blow. */
  constructor(
    name: string,
    scenario: Scenario,
    strategy: Strategy,
    { inspect = false, afterEvent, ...options }: RunOptions & { inspect?: boolean },
  ) {
    this.name = name;
    this.inspect = inspect;
    this.simulation = simulate(scenario, strategy, {
      ...options,
      onFrame: (frame) => this.check('conservation', conservationFault(frame), frame.at),
      afterEvent: (simulation) => {
        this.events++;
        afterEvent?.(simulation);
      },
    });
    this.simulation.observer.messages = {
      sent: (sent) => {
        this.onSent?.(sent);
        if (inspect) this.check('message', messageFault(this.simulation, sent));
      },
      closed() {},
    };
  }

  strike(planned: readonly Blow[]) {
    const blows = [...planned];
    while (blows.length > 0) {
      const blow = blows.sort((a, b) => a.at - b.at).shift()!;
      this.simulation.advanceTo(blow.at);
      if ('action' in blow) this.act(blow.action);
      else blows.push(...this.ambush(blow));
    }
  }

  /** Checks the totals, and gives the storm's figures. */
  finish(recoverySeconds: number) {
    const { simulation, events, ambushes } = this;
    const { totals } = simulation.result();
    const { offeredBits: offered, deliveredBits: delivered, lostBits: lost } = totals;
    this.check(
      'totals',
      conservationFault({ ...simulation.traffic.sample.rates, offered, delivered, lost }),
    );
    return { simulation, recoverySeconds, events, ambushes, loopSeconds: totals.loopSeconds };
  }

  /** The same run at time 0, with no one looking. */
  replay() {
    const { network, strategy, settings, actions } = this.simulation;
    return simulate(network.scenario, strategy, { ...settings, actions });
  }

  check(checker: string, fault: Fault, at = this.simulation.now) {
    if (fault) throw stormFault(this.name, at, checker, fault);
  }

  private act(action: Action) {
    const { simulation } = this;
    // An ambush may have delayed a flap past its end.
    if (action.type === 'link-flap' && action.until <= simulation.now) return;
    simulation.act(action);
    if (this.inspect) this.check('inspector', inspectorFault(simulation));
  }

  /** Gives the repair, if there is to be one. */
  private ambush({ messages, target, downSeconds }: Extract<Blow, { target: string }>): Blow[] {
    const { simulation } = this;
    const { network, protocols } = simulation;
    const giveUpAt = Math.min(STORM_SECONDS, simulation.now + PATIENCE_SECONDS);
    let [dir, seen] = [-1, 0];
    this.onSent = (sent) => {
      if (protocols[sent.protocol].describe(sent.message).routine) return;
      dir = sent.dir;
      seen++;
    };
    while (seen < messages && simulation.nextAt < giveUpAt) simulation.step();
    this.onSent = undefined;
    if (dir < 0) return [];
    if (seen >= messages) this.ambushes++;
    const { links, nodes } = network.scenario;
    const place =
      target === 'link' ? { link: links[dir >> 1].id } : { node: nodes[network.head[dir]].id };
    this.act({ type: `${target}-down`, ...place } as Action);
    const at = simulation.now + downSeconds;
    return at < STORM_SECONDS ? [{ at, action: { type: `${target}-up`, ...place } as Action }] : [];
  }
}

export function stormFault(name: string, at: number, checker: string, fault: string) {
  return new Error(`${name}, at ${at} s, ${checker} checker: ${fault}.`);
}
