// The commands `optimum`, `sweep` and `tune`.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../support/app.ts';
import { sketch } from '../../support/cases.ts';
import { backhoe, backhoeJson } from '../../support/cli.ts';
import { expectClose } from '../../support/close.ts';

/** Two ways from A to D over links of 1 Gb/s, of which OSPF takes one; E hangs off D. */
function diamond(bps: number, events: object[] = []) {
  const links = ['A-B', 'B-D', { id: 'A-C', metric: 2 }, 'C-D', 'D-E'];
  const demands: [string, string, number][] = [
    ['A', 'D', bps],
    ['E', 'D', 2e8],
  ];
  const file = path.join(tempFolder(), 'diamond.json');
  writeFileSync(file, JSON.stringify(sketch(links, demands, { events })));
  return file;
}

describe('optimum', () => {
  test('is of the end of the scenario, or of the moment asked for', async () => {
    const file = diamond(1e9, [{ at: 10, type: 'link-down', link: 'D-E' }]);
    const end = await backhoeJson(['optimum', file]);
    // Four directions at 50% hold one packet each.
    expectClose(end.cost, 4, 1e-6);
    expect(end.lowerBound).toBeLessThanOrEqual(4 + 1e-12);
    expect(end.cost - end.lowerBound).toBeLessThanOrEqual(1e-6 * end.cost);
    expect(end).toMatchObject({ unroutable: 2e8, fits: true });
    expect(Object.keys(end.links)).toEqual(['A-B', 'B-D', 'A-C', 'C-D']);

    const start = await backhoeJson(['optimum', file, '--at', '5s', '--gap', '1e-10']);
    expectClose(start.cost, 4.25, 1e-10);
    expectClose(start.maxUtilization, 0.5, 1e-5);
    expect(start).toMatchObject({ unroutable: 0, links: { 'D-E': [0, 2e8] } });
  });

  test('says so when no routing fits, which is no error', async () => {
    const { code, stdout, stderr } = await backhoe(['optimum', diamond(3e9)]);
    expect(code).toBe(0);
    expect(stderr).toContain('no routing fits the capacities');
    expect(stdout).toMatch(/Peak utilization +150\.0%/);
  });
});

describe('sweep', () => {
  test('ranks by traffic without a path, then by peak', async () => {
    const { baseline, failures } = await backhoeJson(['sweep', diamond(5e8)]);
    expect(baseline).toMatchObject({ cost: 2.25, maxUtilization: 0.5, unroutable: 0 });
    expect(failures).toHaveLength(10);
    expect(failures.slice(0, 3)).toMatchObject([
      { kind: 'node', id: 'D', cost: 0, maxUtilization: 0, unroutable: 7e8, cutOff: ['E'] },
      { kind: 'node', id: 'A', cost: 0.25, maxUtilization: 0.2, unroutable: 5e8 },
      { kind: 'link', id: 'D-E', cost: 2, maxUtilization: 0.5, unroutable: 2e8, cutOff: ['E'] },
    ]);
  });

  test('tries pairs, explains the worst, and writes them all as CSV', async () => {
    const csv = path.join(tempFolder(), 'sweep.csv');
    const flags = ['--failures', 'links', '--pairs', '--explain', '1', '--top', '2', '--csv', csv];
    const { stdout } = await backhoe(['sweep', diamond(5e8), ...flags]);
    expect(stdout).toContain('15 failures tried');
    expect(stdout).toContain('and 13 more');
    expect(stdout).toContain('Without A–B and A–C: 500 Mb/s has no path left');
    const lines = readFileSync(csv, 'utf8').trim().split('\r\n');
    expect(lines).toHaveLength(16);
    expect(lines[1]).toBe('1,pair,A-B+A-C,A–B and A–C,500000000,0,0.2,E → D,0.25,A');
  });
});

test('tune writes a scenario that has the cost it promises', async () => {
  const out = path.join(tempFolder(), 'tuned.yaml');
  const flags = ['--max-changes', '1', '--seed', '3', '--effort', '0.1', '--out', out];
  const { before, after, changes } = await backhoeJson(['tune', diamond(1e9), ...flags]);
  expect(before.maxUtilization).toBe(1);
  expect(after).toMatchObject({ cost: 4.25, maxUtilization: 0.5 });
  expect(changes).toHaveLength(1);
  expect((await backhoeJson(['sweep', out])).baseline).toEqual(after);
});

test('tune lowers the cost unless it is told to lower the peak, and warns of a higher one', async () => {
  const args = ['tune', 'abilene', '--max-changes', '3', '--effort', '0.1', '--json'];
  const [cost, peak] = [await backhoe(args), await backhoe([...args, '--objective', 'peak'])];
  expect(JSON.parse(cost.stdout).objective).toBe('cost');
  expect(cost.stderr).toContain('warning: These changes raise the peak');
  expect(JSON.parse(peak.stdout).after.maxUtilization).toBeLessThan(0.735);
  expect(peak.stderr).toBe('');
});

test.for(['run', 'sweep'])('%s warns of a metric above 65,535, and goes on', async (command) => {
  const file = diamond(5e8, [{ at: 0, type: 'link-metric', link: 'A-B', metric: 70_000 }]);
  const { code, stderr } = await backhoe([command, file]);
  expect(code).toBe(0);
  expect(stderr).toContain("above OSPF's maximum of 65,535 on 1 link (A-B)");
});

test.for([
  [['optimum', 'abilene', '--gap', '0'], 'a number above 0'],
  [['sweep', 'abilene', '--failures', 'links,ducts'], '"ducts" is not one of links, nodes'],
  [['tune', 'abilene', '--failures', 'pairs'], '"pairs" is not one of links, nodes, groups.'],
] as const)('%j is refused', async ([args, message]) => {
  const { code, stdout, stderr } = await backhoe([...args]);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});
