// One flap or ramp changes the network many times, so a run's work is bounded over all its events.
import { rampSteps } from '../graph/demand-state.ts';
import { inTimeOrder, type NetworkEvent } from '../model/events.ts';

/** As many as a scenario could have, if each were written out as an event. */
const MAX_REPEATED_CHANGES = 100_000;

export function repeats(event: NetworkEvent): boolean {
  return event.type === 'link-flap' || (event.type === 'demand-scale' && Boolean(event.over));
}

/** How often flaps turn and ramps step in a run. Ramps that keep in step count once. */
export function repeatedChanges(events: readonly NetworkEvent[], duration: number): number {
  const steadiedAt = new Map<string, number>();
  const ramps = new Set<string>();
  let changes = 0;
  for (const event of inTimeOrder(events.filter(({ at }) => at <= duration)).reverse()) {
    if (event.type === 'link-steady') steadiedAt.set(event.link, event.at);
    else if (event.type === 'link-flap') {
      const end = Math.min(event.until, steadiedAt.get(event.link) ?? duration);
      changes += Math.ceil((2 * (end - event.at)) / event.period);
    } else if (event.type === 'demand-scale' && event.over) {
      const timing = `${event.at}+${event.over}`;
      if (ramps.has(timing)) continue;
      ramps.add(timing);
      changes += Math.ceil(rampSteps(event.over) * Math.min(1, (duration - event.at) / event.over));
    }
  }
  return changes;
}

/** Why a run with these events is refused, with advice; undefined if it is not. */
export function eventWorkRefusal(
  events: readonly NetworkEvent[],
  duration: number,
): string | undefined {
  const changes = repeatedChanges(events, duration);
  if (changes <= MAX_REPEATED_CHANGES) return undefined;
  const [asked, limit] = [changes, MAX_REPEATED_CHANGES].map((n) => n.toLocaleString('en-US'));
  return `Flaps and ramps would change the network ${asked} times in this run, and the limit is ${limit}. Use fewer of them, a longer flap period or a shorter run.`;
}
