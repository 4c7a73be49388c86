// Four networks that were configured on real FRR 8.4.4 routers, with the tables that those built.
import { describe, expect, test } from 'vitest';
import { reverseValue } from '../../../src-main/model/link-values.ts';
import { comparable, lab, omissionsOf, settledRoutes } from './support.ts';

describe.each(['ospf-areas', 'isis', 'mismatches', 'isp'])('%s', (name) => {
  const { scenario, warnings, expected } = lab(name);

  test('every line is understood, and the links are the cables', () => {
    const timers = expect.stringContaining('"lsp-timers gen-interval …" gives way');
    expect(omissionsOf(warnings)).toEqual(name === 'isis' ? [timers] : []);
    const cable = ([a, aPort, b, bPort]: unknown[]) =>
      [`${a} ${aPort}`, `${b} ${bPort}`].sort().join();
    const links = scenario.links.map((link) => [
      link.from,
      link.fromInterface,
      link.to,
      link.toInterface,
    ]);
    expect(links.map(cable).sort()).toEqual(expected.cables.map(cable).sort());
  });

  test("every route is FRR's", () => {
    expect(settledRoutes(scenario)).toEqual(comparable(expected.routes));
  });

  test('and so it is after an interface is shut', () => {
    const routes = settledRoutes(scenario, [expected.shut.router, expected.shut.interface]);
    expect(routes).toEqual(comparable(expected.afterShut));
  });
});

test.each(['isis', 'isp'])("the metrics of %s are those in FRR's database", (name) => {
  const { scenario, expected } = lab(name);
  const metrics = scenario.links
    .filter(({ from, to }) => [from, to].every((id) => /^r\d$/.test(id)))
    .map((link) => [link.metric, reverseValue(link, 'metric')].sort((a, b) => a - b));
  expect(metrics.sort()).toEqual(expected.database.metrics.toSorted());
});

test("the ISP's neighbours get their roles, and its secrets are nowhere", () => {
  const roles = lab('isp').scenario.nodes.flatMap(({ id, role }) => (role ? `${id} ${role}` : []));
  expect(roles).toEqual([
    'content peer',
    'customer customer',
    'transit-a transit',
    'transit-b transit',
  ]);
  expect(JSON.stringify(lab('mismatches').scenario)).not.toContain('not-secret');
});
