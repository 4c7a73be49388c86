import type { Drill } from './drill.ts';

function withSortedKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (!(value instanceof Object)) return value;
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, each]) => [key, withSortedKeys(each)]));
}

/** The same for two drills that differ only in their wording: the same moves score the same in both. */
export function scoredFields(drill: Drill): object {
  const { duration, strike, pollSeconds, passMark, tools, objectives, variants, scenario } = drill;
  const scored = {
    ...{ duration, strike, pollSeconds, passMark },
    tools: tools.toSorted(),
    objectives: objectives.map(({ kind, required }) => `${kind} ${required}`).sort(),
    variants: variants.map(({ incident, maintenance, cause, solution }) => ({
      ...{ incident, cause, solution },
      maintenance: maintenance.map((work) => ({ ...work, title: undefined })),
    })),
    scenario: {
      ...scenario,
      name: undefined,
      description: undefined,
      nodes: scenario.nodes.map(({ id, label }) => ({ id, label })),
    },
  };
  return withSortedKeys(scored) as object;
}
