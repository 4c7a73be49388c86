import { parseScenario } from '../../../src-main/model/validate.ts';
import { STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { lab } from '../../formats/configs/support.ts';
import { configured } from '../../router/support.ts';

/** The strategies that no configuration can name. */
export const SWAPPED = STRATEGIES.filter(({ id, section }) => id !== 'configured' && !section);

const inArea = (ospf = {}, rest = {}) => ({ ospf: { area: 0, ...ospf }, ...rest });
const border = (toward: string) =>
  inArea(
    { defaultRoute: { originate: 'if-present' } },
    { staticRoutes: { '0.0.0.0/0': [{ interface: toward }] } },
  );

/**
 * An enterprise with two ways to the Internet. By the metrics, west is nearer to the branch, though
 * east is fewer hops away. Every link is 1 Gb/s.
 *
 *   branch ─ a ─ west ─ isp        branch ─ b ─ west        branch ─(50)─ east ─ isp
 */
export function wan(demands: any[], rest = {}, configs = {}) {
  const scenario = configured(
    [
      ...['branch-a', 'a-west', { id: 'branch-b', metric: 2 }, 'b-west'],
      { id: 'branch-east', metric: 50 },
      { id: 'west-isp', fromInterface: 'up0', toInterface: 'down0', capacity: 1e10 },
      { id: 'east-isp', fromInterface: 'up0', toInterface: 'down1', capacity: 1e10 },
    ],
    demands,
    {
      branch: inArea(
        {},
        { interfaces: { lan0: { address: '192.0.2.1/24', ospf: { passive: true } } } },
      ),
      a: inArea(),
      b: inArea(),
      west: border('up0'),
      east: border('up0'),
      isp: {
        staticRoutes: {
          '203.0.113.0/24': [{ discard: true, hosts: true }],
          '192.0.2.0/24': [{ interface: 'down0' }, { interface: 'down1', preference: 5 }],
        },
      },
      ...configs,
    },
    rest,
  );
  const nodes = scenario.nodes.map((node) =>
    node.id === 'isp' ? { ...node, role: 'transit' } : node,
  );
  return parseScenario({ ...scenario, nodes });
}

/** The ISP that was built on real routers, with traffic to, from and across it. Its links are 1 Gb/s. */
export function ispLab(rest = {}) {
  const { scenario } = lab('isp');
  const outside = ['100.64.0.0/12', '198.18.0.0/16', '198.19.0.0/16', '198.51.100.0/24'];
  const inside = ['192.0.2.0/24', '203.0.113.0/24'];
  const between = (origins: string[], prefixes: string[], rate: number) =>
    origins.flatMap((from) => prefixes.map((to) => ({ from, to, rate })));
  const core = ['r1', 'r2', 'r3', 'r4', 'r5', 'r6', 'r7', 'r8'];
  return parseScenario({
    ...scenario,
    duration: 120,
    links: scenario.links.map((link) => ({ ...link, capacity: 1e9 })),
    demands: [
      ...between([...core, 'customer'], outside, 4e7),
      ...between(['far', 'content', 'transit-b'], inside, 1e8),
      ...between(['r8', 'r3'], ['r1', 'r6'], 1e8),
    ],
    ...rest,
  });
}
