// Each fixture is a random network of five routers with OSPF, stub networks and static routes, and
// the routes that FRR 8.4.4 used on it before and after one interface was shut. FRR's OSPF routes
// to the subnets of links are left out, and so are its metrics to stub networks.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { routesOf } from '../../src-main/analysis/routes.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { simulate } from '../support/simulate.ts';
import { commit } from './support.ts';

const folder = path.resolve(import.meta.dirname, '../fixtures/frr-static-routes');

test.each(readdirSync(folder))('the routing tables of %s are those of FRR', (file) => {
  const lab = JSON.parse(readFileSync(path.join(folder, file), 'utf8'));
  const simulation = simulate(parseScenario(lab.scenario), 'ospf');
  const expectTables = (expected: Record<string, string[]>) => {
    for (const [router, table] of Object.entries(routesOf(simulation))) {
      const lines = Object.entries(table).map(
        ([prefix, { protocol, via, metric }]) =>
          `${prefix} ${protocol} ${via.toSorted()}${prefix.endsWith('/32') ? ` ${metric}` : ''}`,
      );
      expect(lines.toSorted(), router).toEqual(expected[router].toSorted());
    }
  };
  expectTables(lab.routes);
  simulation.act(
    commit(lab.shut.node, { interfaces: { [lab.shut.interface]: { shutdown: true } } }),
  );
  simulation.run();
  expectTables(lab.afterShut);
});
