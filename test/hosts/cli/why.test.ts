import { expect, test } from 'vitest';
import { backhoe, backhoeJson } from '../../support/cli.ts';

const why = (...options: string[]) => ['why', 'regional-isp', '--at', '1', ...options];

test('explains a route in words and as JSON', async () => {
  const question = why('--router', 'hul-pe2', '--to', '203.0.113.0/24');
  const [answer, { stdout }] = await Promise.all([backhoeJson(question), backhoe(question)]);
  expect(answer).toMatchObject({
    router: 'hul-pe2',
    fate: 'forwarded',
    nextHops: [{ router: 'wolds' }],
  });
  expect(stdout).toContain(answer.summary);
  expect(stdout).toMatch(/route-map \S+ permit \d+: .*local preference/);
});

test('names the option that it cannot take', async () => {
  const outcomes = await Promise.all([
    backhoe(why('--router', 'hul-pe9', '--to', '203.0.113.1')),
    backhoe(why('--router', 'hul-pe2', '--to', '203.0.113')),
  ]);
  expect(outcomes).toMatchObject([
    { code: 2, stderr: expect.stringContaining('--router') },
    { code: 2, stderr: expect.stringContaining('--to') },
  ]);
});
