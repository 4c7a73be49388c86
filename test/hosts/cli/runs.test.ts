// `run`, `compare`, `replay` and `strategies`: what scripts rely on, field by field.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../support/app.ts';
import { casesDir, expectedFor, sketch } from '../../support/cases.ts';
import { backhoe, backhoeJson } from '../../support/cli.ts';
import { ENGINE_VERSION } from '../../../src-main/engine/version.ts';

const fork = path.join(casesDir, 'fork.json');
const number = expect.any(Number);
const near = (value: number) => expect.closeTo(value, 6 - Math.ceil(Math.log10(value)));
const noLoss = { noRoute: 0, deadLink: 0, loop: 0, overflow: 0, linkLoss: 0, policed: 0 };

/** 400 Mb/s go from A to C directly until 20 s, and then round by B. */
const triangle = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], {
  duration: 100,
  events: [{ at: 20, type: 'link-down', link: 'A-C' }],
});

function saved(content: object | string) {
  const file = path.join(tempFolder(), 'net.json');
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  return file;
}

describe('run', () => {
  test('gives every field of a run result', async () => {
    const result = await backhoeJson(['run', saved(triangle), '--strategy', 'ospf']);
    // A hop takes 1 ms, and an M/M/1 queue of 8000-bit packets with 600 Mb/s to spare.
    const hopSeconds = 0.001 + 8000 / 6e8;
    const { convergenceTime, lostBits } = result.incidents[0];
    const [beforeBits, afterBits] = [4e8 * 20, 4e8 * 80 - lostBits];
    expect(result).toEqual({
      strategy: 'ospf',
      seed: 1,
      engineVersion: ENGINE_VERSION,
      digest: expect.stringMatching(/^[0-9a-f]{64}$/),
      final: {
        ...{ cost: near(4 / 3), maxUtilization: near(0.4), meanDelay: near(2 * hopSeconds) },
        ...{ offered: 4e8, delivered: 4e8, lost: noLoss },
        links: { 'A-B': [4e8, 0], 'B-C': [4e8, 0] },
      },
      totals: {
        meanCost: near(((2 / 3) * (beforeBits + 2 * afterBits)) / 4e10),
        meanDelay: near((hopSeconds * (beforeBits + 2 * afterBits)) / (beforeBits + afterBits)),
        ...{ offeredBits: near(4e10), deliveredBits: near(4e10 - lostBits) },
        lostBits: { ...noLoss, deadLink: number, noRoute: number },
        ...{ loopSeconds: 0, controlMessages: number, controlBytes: number },
      },
      incidents: [expect.objectContaining({ at: 20, type: 'link-down' })],
    });
    const { deadLink, noRoute } = result.totals.lostBits;
    expect(deadLink + noRoute).toEqual(near(lostBits));
    expect(lostBits).toBeGreaterThanOrEqual(4e8 * 0.15);
    expect(lostBits).toBeLessThanOrEqual(4e8 * convergenceTime * (1 + 1e-9));
  });

  test('takes its settings from the options', async () => {
    const options = '--set fastDetection=off --seed 7 --duration 30 --measure-from 25';
    const result = await backhoeJson(['run', saved(triangle), ...options.split(' ')]);
    expect(result).toMatchObject({
      seed: 7,
      final: { delivered: 0, lost: { deadLink: 4e8 } },
      totals: { offeredBits: near(2e9), lostBits: { deadLink: near(2e9) } },
      incidents: [{ convergenceTime: null }],
    });
  });

  test('counts packet hops in packet mode', async () => {
    const slow = sketch(['A-B', 'B-C'], [['A', 'C', 8e5]], { duration: 50 });
    const { totals } = await backhoeJson(['run', saved(slow), '--traffic', 'packet']);
    // 100 packets a second make two hops each. A Poisson count of 5000 deviates by 71.
    expect(Math.abs(totals.packetHops / 2 - 5000)).toBeLessThan(4 * 71);
  });

  test('a partitioned and overloaded network is no error, and says what is lost and why', async () => {
    const demands: any = [
      ['A', 'B', 1.5e9],
      ['A', 'D', 1e8],
    ];
    const { code, stdout } = await backhoe(['run', saved(sketch(['A-B', 'C-D'], demands))]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/Lost: no route +100 Mb\/s\n +Lost: overflow +500 Mb\/s/);
  });
});

describe('compare', () => {
  test('gives the optimum, and the results that `run` gives, by strategy and seed', async () => {
    const short = [fork, '--duration', '120', '--measure-from', '60'];
    const options = '--strategies ospf,second-derivative --seeds 2 --set ospf.helloInterval=5';
    const { code, stdout, stderr } = await backhoe([
      'compare',
      ...short,
      ...options.split(' '),
      '--json',
    ]);
    expect(code).toBe(0);
    const { optimalCost, runs, ranking, verdict } = JSON.parse(stdout);
    const expected = expectedFor('fork');
    expect(optimalCost).toEqual(near(expected.optimum.cost));
    expect(runs.map((run: any) => `${run.strategy} ${run.seed}`)).toEqual([
      ...['ospf 1', 'ospf 2', 'second-derivative 1', 'second-derivative 2'],
    ]);
    expect(runs[0].final.links).toEqual(expected.ospf.loads);
    expect(runs[2].final.cost / optimalCost).toBeLessThan(1.01);
    expect(runs[1]).toEqual(
      await backhoeJson(['run', ...short, '--seed', '2', '--set', 'helloInterval=5']),
    );
    expect(ranking).toEqual(['second-derivative', 'ospf']);
    expect(verdict[0]).toMatch(/^Second derivative did best/);
    expect(stderr).toMatch(/^Simulating 120 s of .* under ospf, second-derivative.*\(2 of 2\)/s);
  });

  test('without a choice, ranks every strategy that `strategies` lists', async () => {
    const strategies = await backhoeJson(['strategies']);
    const { stdout } = await backhoe(['compare', saved(triangle), '--duration', '30']);
    expect(strategies).toHaveLength(12);
    for (const { id, name, parameters } of strategies) {
      expect(stdout).toMatch(new RegExp(`^${id} +[\\d.<]+%`, 'm'));
      expect(name).toEqual(expect.any(String));
      for (const parameter of parameters)
        expect(parameter).toMatchObject({ key: expect.any(String), default: expect.anything() });
    }
  });
});

test('replay gives the result of the run, and --verify notices a tampered file', async () => {
  const file = path.join(tempFolder(), 'cut.backhoe-run');
  const result = await backhoeJson(['run', saved(triangle), '--out', file]);
  expect(await backhoeJson(['replay', file])).toEqual({ ...result, verified: null });
  expect(await backhoeJson(['replay', file, '--verify'])).toEqual({ ...result, verified: true });

  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('"events":[{"at":20', '"events":[{"at":30'),
  );
  const { stdout, stderr } = await backhoe(['replay', file, '--verify', '--json']);
  expect(JSON.parse(stdout)).toEqual({
    ...result,
    verified: false,
    differsAt: 20,
    mismatch: { cause: 'edited', text: expect.stringContaining('edited') },
  });
  expect(stderr).toMatch(/^warning: .*00:20/);
});

const withLink = (fields: object) => ({
  ...triangle,
  links: [{ ...triangle.links[2], ...fields }],
});

test.for<[RegExp, string, object | string, string?]>([
  [/net\.json: line 2\b/, 'run', '{ "version": 1,\n "nodes": [} }'],
  [/net\.json: .*links\[0\]\.to.*unknown router "Z"/, 'run', withLink({ to: 'Z' })],
  [/net\.json: .*links\[0\]\.capacity.*greater than zero/, 'run', withLink({ capacity: 0 })],
  [/net\.json: .*links\[0\]\.capacity.*greater than zero/, 'compare', withLink({ capacity: -5 })],
  [/net\.json: .*version.*newer/, 'compare', { ...triangle, version: 3 }],
  [/Did you mean "ospf"/, 'run', triangle, '--strategy osfp'],
  [/no strategy "rip"/, 'compare', triangle, '--strategies ospf,rip'],
  [/Did you mean "helloInterval"/, 'run', triangle, '--set helloIntervl=1'],
  [/none of these strategies has/, 'compare', triangle, '--strategies ospf --set k=1'],
  [/--seeds.*whole number from 1/, 'compare', triangle, '--seeds 0'],
  [/measure-from: must be before the end/, 'run', triangle, '--measure-from 100'],
  [/net\.json: this is not a run file/, 'replay', triangle],
])('bad input gets one message and exit code 2: %s', async ([message, command, file, options]) => {
  const args = [command, saved(file), ...(options?.split(' ') ?? []), '--json'];
  const { code, stdout, stderr } = await backhoe(args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
});
