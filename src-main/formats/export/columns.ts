// The attributes that an export writes, under names that the import knows.
import type { ScenarioDemand, ScenarioLink, ScenarioNode } from '../../model/scenario.ts';
import { hasValue } from '../tables/cells.ts';

type Value = string | number | boolean | undefined;

export interface Attribute<T> {
  name: string;
  unit?: string;
  of: (element: T) => Value;
}

/** The attributes that at least one element has. */
export function inUse<T>(
  attributes: readonly Attribute<T>[],
  elements: readonly T[],
): Attribute<T>[] {
  return attributes.filter(({ of }) => elements.some((element) => of(element) !== undefined));
}

const NAMING = ['id', 'from', 'to'];

/** What the attributes do not hold of each element, with its id. Elements with nothing more are left out. */
export function furtherFields<T extends object>(
  elements: readonly T[],
  attributes: readonly Attribute<T>[],
): Record<string, unknown>[] {
  const held = new Set([...NAMING, ...attributes.map(({ name }) => name.replaceAll('_', ''))]);
  const beyond = (element: object, within = ''): [string, unknown][] =>
    Object.entries(element).filter(([key, value]: [string, unknown]) =>
      key === 'reverse' && value
        ? beyond(value, key).length > 0
        : value !== undefined && !held.has(within + key.toLowerCase()),
    );
  return elements.flatMap((element) => {
    const fields = beyond(element);
    return fields.length > 0
      ? { id: Reflect.get(element, 'id'), ...Object.fromEntries(fields) }
      : [];
  });
}

export const NODE_ATTRIBUTES: readonly Attribute<ScenarioNode>[] = (
  ['label', 'lat', 'lon', 'x', 'y'] as const
).map((name) => ({ name, of: (node) => node[name] }));

function groupList(groups: readonly string[] = []): string | undefined {
  if (groups.length === 0) return undefined;
  const plain = groups.every((group) => /^\w[\w .-]*$/.test(group) && hasValue(group));
  return plain ? groups.join('; ') : JSON.stringify(groups);
}

export const LINK_ATTRIBUTES: readonly Attribute<ScenarioLink>[] = [
  { name: 'capacity', unit: 'bit/s', of: (link) => link.capacity },
  { name: 'delay', unit: 's', of: (link) => link.delay },
  { name: 'metric', of: (link) => link.metric },
  { name: 'reverse_capacity', unit: 'bit/s', of: (link) => link.reverse?.capacity },
  { name: 'reverse_delay', unit: 's', of: (link) => link.reverse?.delay },
  { name: 'reverse_metric', of: (link) => link.reverse?.metric },
  { name: 'risk_groups', of: (link) => groupList(link.riskGroups) },
  { name: 'standby', of: (link) => link.standby },
  { name: 'buffer', of: (link) => link.buffer },
];

export const DEMAND_ATTRIBUTES: readonly Attribute<ScenarioDemand>[] = [
  { name: 'id', of: (demand) => demand.id },
  { name: 'priority', of: (demand) => demand.priority },
  { name: 'circuits', of: (demand) => demand.circuits?.count },
  { name: 'holding_time', unit: 's', of: (demand) => demand.circuits?.holdingTime },
];
