import { expect, test } from 'vitest';
import { neighbouringRouters } from '../../src-main/graph/neighbours.ts';
import { parseScenario } from '../../src-main/model/validate.ts';

test("a neighbour's own neighbour is not one of ours, though it has no role", () => {
  const router = (id: string, as: number, role?: string) => ({ id, role, config: { bgp: { as } } });
  const nodes = [router('a', 1), router('b', 1), router('far', 3), router('up', 2, 'transit')];
  const scenario = parseScenario({ version: 2, name: 'Three systems', nodes, links: [] });
  expect(neighbouringRouters(scenario)).toEqual([2, 3]);
});
