import { AddressPlan } from '../../../src-main/model/address-plan.ts';
import { formatPrefix, parsePrefix, type Prefix } from '../../../src-main/model/address.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario, ScenarioLink } from '../../../src-main/model/scenario.ts';
import { joinLan } from '../design/join.ts';
import { keepAddressing } from './addressing.ts';
import { withEntry } from './configs.ts';
import { newLink } from './links.ts';
import { freeName } from './records.ts';
import { firstFree } from './subnets.ts';

const MAX_ON_LAN = 16;
/** Clear of the ranges that links and loopbacks are assigned from. */
const FIRST_LAN = parsePrefix('10.128.0.0/24') as Prefix;

/** Puts routers on a new LAN, with an interface and an address for each. */
export function addLan(scenario: Scenario, routers: readonly number[]): Scenario {
  if (routers.length < 3 || routers.length > MAX_ON_LAN)
    throw new InputError('', `A LAN takes from 3 to ${MAX_ON_LAN} routers.`);
  const { byNode } = new AddressPlan(scenario);
  const subnet = firstFree(
    FIRST_LAN,
    byNode.flat().map(({ address }) => address),
  );
  const segment = freeName('LAN1', new Set(scenario.links.map((link) => link.segment ?? '')));
  const names = routers.map((node) =>
    freeName('lan0', new Set(byNode[node].map(({ name }) => name))),
  );
  const nodes = [...scenario.nodes];
  const links: ScenarioLink[] = [...scenario.links];
  routers.forEach((node, at) => {
    const address = formatPrefix({ ...subnet, address: subnet.address + at + 1 });
    nodes[node] = { ...nodes[node], config: withEntry(nodes[node].config, names[at], { address }) };
    routers.slice(0, at).forEach((other, before) => {
      const link = newLink({ ...scenario, links }, nodes[other].id, nodes[node].id);
      links.push({ ...link, segment, fromInterface: names[before], toInterface: names[at] });
    });
  });
  const drawn = keepAddressing(scenario, { ...scenario, version: 2, nodes, links });
  return joinLan(drawn, [...links.keys()].slice(scenario.links.length));
}
