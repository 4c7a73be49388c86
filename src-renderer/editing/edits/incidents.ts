import type { NetworkEvent } from '../../../src-main/model/events.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { sitesOf } from '../../../src-main/model/sites.ts';
import { parseEvent } from '../../../src-main/model/validate.ts';
import { reviseCommits, type Change } from './configs.ts';
import { idsOf, patched, revise } from './records.ts';

/** Appends incidents. The list is never sorted, so an incident keeps its index as it moves. */
export function addIncidents(scenario: Scenario, events: readonly NetworkEvent[]): Scenario {
  const checked = events.map((event) => parseEvent(scenario, event));
  return { ...scenario, events: [...scenario.events, ...checked] };
}

export function editIncidents(
  scenario: Scenario,
  indices: readonly number[],
  change: (event: NetworkEvent) => object,
): Scenario {
  const events = revise(scenario.events, (event, index) =>
    indices.includes(index) ? parseEvent(scenario, patched(change(event), {})) : event,
  );
  return { ...scenario, events };
}

/** Rid of the binary dust that adding decimals leaves. */
function tidy(seconds: number): number {
  return Number(seconds.toFixed(9));
}

/** The same incident at another time. A flap keeps its length. */
export function movedTo(event: NetworkEvent, at: number): NetworkEvent {
  if (event.type !== 'link-flap') return { ...event, at };
  return { ...event, at, until: tidy(event.until + at - event.at) };
}

/** Moves incidents together, stopping when the first of them reaches the start of the run. */
export function shiftIncidents(
  scenario: Scenario,
  indices: readonly number[],
  seconds: number,
): Scenario {
  const shift = indices.reduce(
    (most, index) => Math.max(most, -scenario.events[index].at),
    seconds,
  );
  if (shift === 0) return scenario;
  return editIncidents(scenario, indices, (event) => movedTo(event, tidy(event.at + shift)));
}

/** Drops the incidents whose link, member, router or risk group is no longer there. */
export function dropOrphanedIncidents(scenario: Scenario): Scenario {
  const nodes = idsOf(scenario.nodes);
  const ends = new Set([...nodes, ...sitesOf(scenario).keys()]);
  const links = idsOf(scenario.links);
  const members = new Map(scenario.links.map(({ id, bundle }) => [id, bundle?.members ?? 0]));
  const groups = new Set(scenario.links.flatMap((link) => link.riskGroups ?? []));
  const isGone = (known: Set<string>, id: string | undefined): boolean =>
    id !== undefined && !known.has(id);
  const events = revise(scenario.events, (event) =>
    ('link' in event && isGone(links, event.link)) ||
    ('member' in event && event.member > (members.get(event.link) ?? 0)) ||
    ('node' in event && isGone(nodes, event.node)) ||
    ('group' in event && isGone(groups, event.group)) ||
    ('from' in event && isGone(ends, event.from)) ||
    ('to' in event && isGone(ends, event.to))
      ? undefined
      : event,
  );
  const present = (change: Change): Change[] => (nodes.has(change.node) ? [change] : []);
  return { ...scenario, events: reviseCommits(events, present) };
}

/** The record with each of `fields` that held the name `from` now holding `to`. */
export function repointed<T extends object>(
  record: T,
  fields: readonly string[],
  from: string,
  to: string,
): T {
  const hits = fields.filter((field) => Reflect.get(record, field) === from);
  if (hits.length === 0) return record;
  return { ...record, ...Object.fromEntries(hits.map((field) => [field, to])) };
}
