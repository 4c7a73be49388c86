import { AddressPlan, type RouterInterface } from '../../../model/address-plan.ts';
import { formatPrefix, subnetOf } from '../../../model/address.ts';
import type { Scenario, ScenarioDemand, ScenarioNode } from '../../../model/scenario.ts';
import { defaultTraffic } from '../../assemble/traffic.ts';
import type { Warn } from '../../draft.ts';

/** Traffic among the network's own routers, as far as they advertise the addresses that they go by. */
export function interiorTraffic(
  scenario: Scenario,
  own: ReadonlySet<string>,
  warn: Warn,
): ScenarioDemand[] {
  const nodes = scenario.nodes.filter(({ id }) => own.has(id));
  const plan = new AddressPlan(scenario);
  const ends = new Set(
    scenario.nodes.flatMap((node, at) =>
      own.has(node.id) && advertises(node, plan.loopbacks[at]) ? node.id : [],
    ),
  );
  const links = scenario.links
    .filter(({ from, to }) => own.has(from) && own.has(to))
    .map(({ id, from, to, capacity, delay, metric, reverse }) => {
      const back = { capacity: reverse?.capacity, metric: reverse?.metric };
      return { id, from, to, capacity, delay, metric, reverse: back };
    });
  const drawn = {
    ...scenario,
    configured: undefined,
    nodes: nodes.map(({ id }) => ({ id })),
    links,
  };
  const demands = defaultTraffic(
    drawn,
    warn,
    ends.size === scenario.nodes.length ? undefined : ends,
  );
  if (demands.length === 0) warn('No traffic is given, and none was generated.');
  return demands;
}

function advertises({ config = {} }: ScenarioNode, { name, address }: RouterInterface): boolean {
  const { interfaces, ospf, isis, bgp } = config;
  const inIgp = interfaces?.[name]?.ospf ?? interfaces?.[name]?.isis;
  return (
    inIgp !== undefined ||
    [ospf, isis, bgp].some((each) =>
      each?.redistribute?.some(({ source }) => source === 'connected'),
    ) ||
    (bgp?.networks ?? []).some(({ prefix }) => prefix === formatPrefix(subnetOf(address)))
  );
}
