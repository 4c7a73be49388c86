import { expect, it } from 'vitest';
import { loadCase } from '../support/cases.ts';
import { backhoe, backhoeJson } from '../support/cli.ts';
import { simulate } from '../support/simulate.ts';

const quick = ['thesis', '--traffic', 'fluid', '--tables', 'link-failure'];

it("sets the median and range of our runs beside the thesis's figures", async () => {
  const { tables } = await backhoeJson([...quick, '--seeds', '3', '--set', 'step=0.2']);
  const parameters = { start: 'empty', updates: 'async', scaling: 'second-derivative', step: 0.2 };
  const [least, median, most] = [1, 2, 3]
    .map((seed) => ({ parameters, seed, measureFrom: 300 }))
    .map((options) => simulate(loadCase('net8-degraded'), 'gradient-projection', options).run())
    .map(({ totals }) => totals.meanCost)
    .sort((a, b) => a - b);
  expect(tables).toMatchObject([
    {
      rows: [
        { algorithm: 'S', averageCost: { thesis: 456.04 } },
        { algorithm: 'M', averageCost: { thesis: 369.56, least, median, most } },
      ],
      ranking: { thesis: ['M', 'S'] },
    },
  ]);
});

it.each([
  [['--tables', 'balanced-fest'], /no table "balanced-fest". Did you mean "balanced-fast"/],
  [['--set', 'stp=1'], /unknown parameter "stp". Did you mean "step"/],
])('refuses %j', async (args, message) => {
  const { code, stderr } = await backhoe([...quick, ...args]);
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});
