// A link's value for each direction, changed without touching the old link.
import { AddressPlan } from './address-plan.ts';
import { InputError, quote } from './errors.ts';
import type { Action } from './events.ts';
import { patched } from './patched.ts';
import type { Scenario, ScenarioLink } from './scenario.ts';

export type DirectedField = 'capacity' | 'delay' | 'metric';
/** `forward` runs from the link's `from` to its `to`. */
export type Way = 'both' | 'forward' | 'reverse';

export function reverseValue(link: ScenarioLink, field: DirectedField): number {
  return link.reverse?.[field] ?? link[field];
}

/** Whether the metric follows the reference bandwidth, as `[forward, reverse]`. */
export function autoMetrics({ autoMetric = false, reverse }: ScenarioLink): [boolean, boolean] {
  return [autoMetric, reverse?.autoMetric ?? autoMetric];
}

export function withAutoMetric(link: ScenarioLink, way: Way, auto: boolean): ScenarioLink {
  const now = autoMetrics(link);
  const forward = way === 'reverse' ? now[0] : auto;
  const back = way === 'forward' ? now[1] : auto;
  const reverse = patched(link.reverse ?? {}, { autoMetric: back === forward ? undefined : back });
  return patched(link, {
    autoMetric: forward || undefined,
    reverse: Object.keys(reverse).length > 0 ? reverse : undefined,
  });
}

/**
 * Sets one direction or both. `reverse` is left holding only what differs. A metric that is set
 * is no longer automatic.
 */
export function withValue(
  given: ScenarioLink,
  field: DirectedField,
  way: Way,
  value: number,
): ScenarioLink {
  const link = field === 'metric' ? withAutoMetric(given, way, false) : given;
  const forward = way === 'reverse' ? link[field] : value;
  const back = way === 'forward' ? reverseValue(link, field) : value;
  const reverse = patched(link.reverse ?? {}, { [field]: back === forward ? undefined : back });
  return patched(link, {
    [field]: forward,
    reverse: Object.keys(reverse).length > 0 ? reverse : undefined,
  });
}

/** The actions that take a link's `[forward, reverse]` values from `now` to `wanted`. */
export function directedChanges(
  { id: link, from, to }: ScenarioLink,
  field: 'capacity' | 'metric',
  now: ArrayLike<number>,
  wanted: readonly number[],
): Action[] {
  const set = (value: number, end?: { from: string }): Action =>
    field === 'metric'
      ? { type: 'link-metric', link, metric: value, ...end }
      : { type: 'link-capacity', link, capacity: value, ...end };
  const sides = [0, 1].filter((side) => now[side] !== wanted[side]);
  return sides.length === 2 && wanted[0] === wanted[1]
    ? [set(wanted[0])]
    : sides.map((side) => set(wanted[side], { from: [from, to][side] }));
}

/** A new metric for a link: at the end `from`, or at both ends. */
export interface MetricChange {
  link: string;
  from?: string;
  metric: number;
}

/** The metrics that an action sets, whether by `link-metric` or in a commit. */
export function metricsSetBy(scenario: Scenario, action: Action): MetricChange[] {
  if (action.type === 'link-metric') return [action];
  if (action.type !== 'configure') return [];
  let plan: AddressPlan | undefined;
  return (action.changes ?? []).flatMap(({ node: from, config }) =>
    Object.entries(config.interfaces ?? {}).flatMap(([name, { metric }]) => {
      if (metric === undefined || metric === null) return [];
      const node = scenario.nodes.findIndex(({ id }) => id === from);
      const link = (plan ??= new AddressPlan(scenario)).named(node, name)?.link;
      return link === undefined ? [] : { link: scenario.links[link].id, from, metric };
    }),
  );
}

export function changeMetrics(scenario: Scenario, changes: readonly MetricChange[]): Scenario {
  const links = new Map(scenario.links.map((link) => [link.id, link]));
  for (const { link: id, from, metric } of changes) {
    const link = links.get(id);
    if (!link || (from !== undefined && from !== link.from && from !== link.to)) {
      throw new InputError('', `The link ${quote(id)} has changed since these metrics were found.`);
    }
    const way = from === undefined ? 'both' : from === link.from ? 'forward' : 'reverse';
    links.set(id, withValue(link, 'metric', way, metric));
  }
  return { ...scenario, links: [...links.values()] };
}
