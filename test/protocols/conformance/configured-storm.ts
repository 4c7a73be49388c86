// A storm on a configured network. Policy and mismatches decide who reaches what there, so the tables
// are judged by those that the same routers build from cold.
import { routesOf } from '../../../src-main/analysis/routes.ts';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import { copyGraph, sharedBy } from '../../../src-main/engine/snapshots/copy.ts';
import type { Action } from '../../../src-main/model/events.ts';
import { Random } from '../../../src-main/model/random.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { simulate } from '../../support/simulate.ts';
import type { Fault } from './checkers.ts';
import { inspectorFault } from './inspection.ts';
import { StormRun, WATCH_SECONDS } from './storm-run.ts';
import { planStorm, STORM_SECONDS, type Blow } from './storm.ts';

const RECOVERY_SECONDS = 60;

/** One kind of configured network. `CONFIGURED_STORMS` lists them. */
export interface StormGenerator {
  readonly id: string;
  /** A few routers, with demands and no events. */
  scenario(seed: number): Scenario;
  /** By default `configured`. */
  strategy?(seed: number): string;
  /** One commit or other action, and perhaps its undoing, for a moment of the storm. Any mix must be valid. */
  commit?(random: Random, scenario: Scenario): [action: Action, undo?: Action];
  /** More to do. The calm starts after the last. */
  blows?(seed: number, scenario: Scenario): Blow[];
  /** How long after the storm routing must be at rest. By default 60 s. */
  readonly recoverySeconds?: number;
  /** True where routes follow load or depend on what came first, so that only `fault` can judge them. */
  readonly pathDependent?: boolean;
  /** A check of its own, made at time 0 and at the end. */
  fault?(simulation: Simulation): Fault;
}

/** With `inspect`, it also looks at everything, and then replays the run unseen and through a copy. */
export function runConfiguredStorm(generator: StormGenerator, seed: number, inspect = false) {
  const scenario = generator.scenario(seed);
  const strategy = findStrategy(generator.strategy?.(seed) ?? 'configured');
  const blows = planBlows(generator, seed, scenario);
  const calmAt = Math.ceil(Math.max(STORM_SECONDS, ...blows.map(({ at }) => at)));
  const restAt = calmAt + (generator.recoverySeconds ?? RECOVERY_SECONDS);
  const name = `${generator.id} under ${strategy.id}, storm ${seed}`;
  const duration = restAt + WATCH_SECONDS;
  const run = new StormRun(name, scenario, strategy, { seed, duration, inspect });
  const { simulation } = run;
  const { control, forwarding } = simulation;

  run.check('start', generator.fault?.(simulation));
  if (!generator.pathDependent) run.check('start', warmUpFault(simulation, restAt - calmAt));
  run.strike(blows);

  let recoverySeconds = 0;
  for (let at = calmAt; at <= restAt; at++) {
    const { changes } = forwarding;
    simulation.advanceTo(at);
    if (forwarding.changes !== changes && !control.adaptive) recoverySeconds = at - calmAt;
  }
  const tables = tablesOf(simulation);
  simulation.run();
  if (!generator.pathDependent) {
    if (control.busy) run.check('rest', 'a router still has work in hand');
    run.check('rest', tableFault(tablesOf(simulation), tables, `${WATCH_SECONDS} s before`));
    const cold = tablesOf(coldStart(simulation, restAt - calmAt));
    run.check('cold start', tableFault(tables, cold, 'from cold'));
  }
  run.check('recovery', generator.fault?.(simulation));
  if (inspect) {
    run.check('inspector', inspectorFault(simulation));
    run.check('copy', copyFault(simulation, run.replay(), seed));
  }
  return run.finish(recoverySeconds);
}

function planBlows(generator: StormGenerator, seed: number, scenario: Scenario): Blow[] {
  const random = new Random(seed, 'storm/configured');
  const blows = planStorm(seed, scenario);
  for (let at = random.exponential(2); at < STORM_SECONDS - 3; at += random.exponential(2)) {
    const [action, undo] = generator.commit?.(random, scenario) ?? [];
    const undoneAt = at + random.exponential(random.pick([0.002, 0.2, 5, 15]));
    if (action) blows.push({ at, action });
    if (undo && undoneAt < STORM_SECONDS) blows.push({ at: undoneAt, action: undo });
  }
  // No protocol is built for a LAN on which only some routers hear each other.
  for (const { id: link, segment } of scenario.links) {
    if (segment) blows.push({ at: STORM_SECONDS, action: { type: 'link-up', link } });
  }
  return [...blows, ...(generator.blows?.(seed, scenario) ?? [])];
}

/** By router and prefix. */
function tablesOf(simulation: Simulation) {
  return new Map(
    Object.entries(routesOf(simulation)).flatMap(([router, table]) =>
      Object.entries(table).map(([prefix, { protocol, metric, via }]) => [
        `${router}'s route to ${prefix}`,
        `${protocol} ${metric} via ${via}`,
      ]),
    ),
  );
}

function tableFault(found: Map<string, string>, other: Map<string, string>, when: string): Fault {
  const key = [...found.keys(), ...other.keys()].find((at) => found.get(at) !== other.get(at));
  return (
    key && `${key} is ${found.get(key) ?? 'missing'}, but ${other.get(key) ?? 'missing'} ${when}`
  );
}

/** The tables at time 0 must be the final ones. */
function warmUpFault(simulation: Simulation, duration: number): Fault {
  const { network, strategy, settings } = simulation;
  const calm = simulate(network.scenario, strategy, { seed: settings.seed, duration });
  calm.run();
  return tableFault(tablesOf(simulation), tablesOf(calm), `after ${duration} s of calm`);
}

/** Another run, in which all that was done is done while the routers are off. */
function coldStart({ network, strategy, state, actions }: Simulation, duration: number) {
  const { scenario } = network;
  const cold = simulate(scenario, strategy, { duration });
  for (const { id: node } of scenario.nodes) cold.act({ type: 'node-down', node });
  for (const action of actions) {
    if (!['node-down', 'node-up', 'link-flap'].includes(action.type)) cold.act(action);
  }
  scenario.nodes.forEach(
    ({ id }, at) => state.nodeUp[at] && cold.act({ type: 'node-up', node: id }),
  );
  cold.run();
  return cold;
}

function copyFault(seen: Simulation, replay: Simulation, seed: number): Fault {
  const random = new Random(seed, 'storm/copy');
  replay.advanceTo(random.pick(seen.actions).at);
  for (let steps = random.below(40); steps > 0; steps--) replay.step();
  const copy = copyGraph(replay, { shared: sharedBy(replay), replaced: [[replay.observer, {}]] });
  const { digest } = seen.result();
  for (const [each, how] of [
    [replay, 'with no one looking'],
    [copy, 'in a copy'],
  ] as const) {
    if (each.run().digest !== digest) return `the digest differs ${how}`;
    const fault = tableFault(tablesOf(seen), tablesOf(each), how);
    if (fault) return fault;
  }
  return undefined;
}
