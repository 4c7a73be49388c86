import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { configured } from '../../router/support.ts';
import { tempFolder } from '../../support/app.ts';
import { backhoe, backhoeJson } from '../../support/cli.ts';

/** The direct link from A to C is cut at the very end, so routing settles only after it. */
function triangle() {
  const config = { staticRoutes: { '0.0.0.0/0': [{ discard: true }] } };
  const events = [{ at: 60, type: 'link-down', link: 'A-C' }];
  const file = path.join(tempFolder(), 'net.json');
  writeFileSync(
    file,
    JSON.stringify(configured(['A-B', 'B-C', 'A-C'], [], { A: config }, { events })),
  );
  return file;
}

test('gives the routes in use once routing has settled', async () => {
  const routes = await backhoeJson(['routes', triangle()]);
  expect(Object.keys(routes)).toEqual(['A', 'B', 'C']);
  expect(routes.A).toEqual({
    '0.0.0.0/0': { protocol: 'static', metric: 0, via: ['discard'] },
    '10.0.0.0/31': { protocol: 'connected', metric: 0, via: ['eth0'] },
    '10.255.0.1/32': { protocol: 'connected', metric: 0, via: ['lo'] },
    '10.255.0.2/32': { protocol: 'ospf', metric: 1, via: ['eth0'] },
    '10.255.0.3/32': { protocol: 'ospf', metric: 2, via: ['eth0'] },
  });
});

test('takes a moment, a strategy and a router', async () => {
  const options = ['--at', '30', '--strategy', 'distance-vector', '--router', 'A'];
  const routes = await backhoeJson(['routes', triangle(), ...options]);
  expect(Object.keys(routes)).toEqual(['A']);
  expect(routes.A['10.255.0.3/32']).toEqual({
    protocol: 'distance-vector',
    metric: 1,
    via: ['eth1'],
  });
  const { stdout } = await backhoe(['routes', triangle(), ...options]);
  expect(stdout).toMatch(/10\.255\.0\.3\/32 +distance-vector +eth1 +1/);
});

test('names a router that is not there', async () => {
  const { stderr } = await backhoe(['routes', triangle(), '--router', 'Z']);
  expect(stderr).toContain('unknown router "Z"');
});
