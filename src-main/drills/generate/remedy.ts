// Searches for a few changes that undo most of a fault's damage.
import { tuneMetrics } from '../../analysis/what-if/tune.ts';
import type { Action, ConfigAction } from '../../model/events.ts';
import { NetworkState } from '../../graph/network-state.ts';
import { Network } from '../../graph/network.ts';
import { damageBps, stateAfter } from './faults.ts';

/** A trainee cannot be expected to find more changes than this in a few minutes. */
const MAX_CHANGES = 3;
/** A remedy has to take away this part of the damage that anything could. */
const ENOUGH = 0.6;
/** Customers do not notice the loss of a smaller part of all traffic than this. */
const MIN_DAMAGE = 0.002;
const TUNING_EFFORT = 0.05;

export function remedyFor(
  network: Network,
  fault: Action,
  seed: number,
): ConfigAction[] | undefined {
  const { scenario } = network;
  const damageWith = (moves: readonly ConfigAction[]): number =>
    damageBps(stateAfter(network, [fault, ...moves]));
  // A site's other routers take over its traffic, so what is still offered is lost for good.
  const ownBps = (node: number): number =>
    stateAfter(network, [fault]).demands.offeredBps.reduce(
      (sum, bps, demand) =>
        sum + (network.demandFrom[demand] === node || network.demandTo[demand] === node ? bps : 0),
      0,
    );
  const floorBps =
    damageBps(new NetworkState(network)) +
    (fault.type === 'node-down' ? ownBps(network.node(fault.node)) : 0);
  const untreatedBps = damageWith([]);
  const offeredBps = scenario.demands.reduce((sum, { rate }) => sum + rate, 0);
  if (untreatedBps - floorBps < MIN_DAMAGE * offeredBps) return undefined;
  const works = (moves: readonly ConfigAction[]): boolean =>
    untreatedBps - damageWith(moves) >= ENOUGH * (untreatedBps - floorBps);
  const best = (options: ConfigAction[][]): ConfigAction[] =>
    options
      .map((moves) => ({ moves, bps: damageWith(moves) }))
      .reduce((a, b) => (b.bps < a.bps ? b : a)).moves;

  const drain: ConfigAction[] =
    fault.type === 'link-loss' || fault.type === 'link-capacity'
      ? [{ type: 'link-drain', link: fault.link }]
      : [];
  const standbys = scenario.links.flatMap(({ id, standby }): ConfigAction[] =>
    standby ? [{ type: 'link-activate', link: id }] : [],
  );
  const simple = best([[], drain, ...standbys.flatMap((move) => [[move], [move, ...drain]])]);
  if (works(simple)) return simple;

  // Tuning knows nothing of silent loss, so that link stays drained. A slow one is best kept in use.
  const first =
    fault.type === 'link-loss'
      ? [...new Set([...simple, ...drain])]
      : simple.filter((move) => !drain.includes(move));
  const events = [fault, ...first].map((action) => ({ ...action, at: 0 }));
  const faulty = new Network({ ...scenario, events });
  for (let maxChanges = 1; maxChanges <= MAX_CHANGES - first.length; maxChanges++) {
    const { changes } = tuneMetrics(faulty, { seed, maxChanges, effort: TUNING_EFFORT });
    const tuned = changes.map(({ link, from, metric }): ConfigAction => ({
      type: 'link-metric',
      link,
      from,
      metric,
    }));
    if (works([...first, ...tuned])) return [...first, ...tuned];
  }
  return undefined;
}
