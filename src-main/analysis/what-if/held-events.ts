import { DownCause, stateAt } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import { inTimeOrder, type NetworkEvent } from '../../model/events.ts';

/**
 * The scenario's events up to a moment, such that nothing changes after it. Flaps are left out and
 * not just ended, or dampening would keep a link out of use that is taken to be up.
 */
export function eventsHeldAt(network: Network, at: number): NetworkEvent[] {
  const { scenario, demandIds } = network;
  const state = stateAt(network, at);
  const { factor } = state.demands;
  const past = inTimeOrder(scenario.events).filter((event) => event.at <= at);
  const events = past.filter(({ type }) => type !== 'link-flap' && type !== 'link-steady');
  scenario.links.forEach(({ id }, link) => {
    if (state.downCauses[link] & DownCause.flap) events.push({ at, type: 'link-down', link: id });
  });

  const held = factor.slice();
  for (const event of past) {
    if (event.type !== 'demand-scale' || event.at + (event.over ?? 0) <= at) continue;
    const chosen = state.demands.select(event);
    if (chosen.length === 0) continue;
    events.push({ ...event, at, over: 0, factor: factor[chosen[0]] });
    for (const demand of chosen) held[demand] = factor[chosen[0]];
  }
  // The demands on one ramp may have started from different rates, or have left it since.
  factor.forEach((wanted, demand) => {
    if (held[demand] === wanted) return;
    events.push({ at, type: 'demand-scale', demand: demandIds[demand], factor: wanted });
  });
  return events;
}
