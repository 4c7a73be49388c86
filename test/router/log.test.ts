import { expect, test } from 'vitest';
import { simulate } from '../support/simulate.ts';
import { commit, configured } from './support.ts';

test('the log names a loop by the prefix whose traffic is in it', () => {
  const toward = (name: string) => ({ staticRoutes: { '0.0.0.0/0': [{ interface: name }] } });
  const scenario = configured(
    ['A-B', 'B-C'],
    [['A', '192.0.2.9', 1e6]],
    {
      A: toward('eth0'),
      B: toward('eth1'),
      C: { staticRoutes: { '192.0.2.0/24': [{ discard: true, hosts: true }] } },
    },
    { configured: true, events: [{ at: 5, ...commit('B', toward('eth0')) }] },
  );
  const texts: string[] = [];
  simulate(scenario, 'configured', { onLog: ({ text }) => texts.push(text) }).run();
  expect(texts).toContain('Routes to 192.0.2.0/24 form a loop between A and B.');
});
