import { parseDrill } from '../../src-main/drills/drill.ts';

/** A square with 1 Gb/s from A to C by way of B. At 20 s, A–B starts to lose half of it. */
export function sampleData(changes: object = {}) {
  const link = (from: string, to: string, metric: number) => ({
    id: from + to,
    from,
    to,
    capacity: '10G',
    metric,
  });
  return {
    format: 'backhoe-drill',
    version: 1,
    id: 'sample',
    title: 'Sample',
    level: 1,
    skills: ['probing'],
    briefing: 'Watch the square.',
    lesson: 'The lesson.',
    duration: 120,
    strike: [20, 20],
    tools: ['drain', 'shut', 'drain-router', 'metric', 'limit', 'setting'],
    objectives: [{ kind: 'protect', required: true }, { kind: 'diagnose' }],
    hints: ['First hint.', 'Second hint.'],
    variants: [
      {
        incident: [{ at: 0, type: 'link-loss', link: 'AB', fraction: 0.5 }],
        cause: { kind: 'silent-loss', places: ['AB'] },
        story: 'The story.',
        solution: [
          { at: 20, command: 'drain A B' },
          { at: 20, command: 'cause silent-loss A B' },
        ],
      },
    ],
    scenario: {
      version: 1,
      name: 'Square',
      nodes: [
        { id: 'A', label: 'Aspen Hill' },
        { id: 'B', label: 'Birch' },
        { id: 'C', label: 'Cedar' },
        { id: 'D', label: 'Dogwood' },
      ],
      links: [link('A', 'B', 1), link('B', 'C', 1), link('C', 'D', 2), link('D', 'A', 2)],
      demands: [{ from: 'A', to: 'C', rate: '1G' }],
    },
    ...changes,
  };
}

export const sample = (changes: object = {}) => parseDrill(sampleData(changes));

/** The sample's variants, with another incident and no solution. */
export const striking = (...incident: object[]) => ({
  variants: [{ incident, cause: { kind: 'oscillation' } }],
});
