// A router's or a link's routing, in a few lines.
import { bothDirs } from '../../../../src-main/graph/direction.ts';
import type { Network } from '../../../../src-main/graph/network.ts';
import type { RouterInterface } from '../../../../src-main/model/address-plan.ts';
import { formatAddress, formatPrefix } from '../../../../src-main/model/address.ts';
import { ospfAreaOf, runsIsis } from '../../../../src-main/model/config/enabled.ts';
import { valueName } from '../../../../src-main/wording/config-fields/index.ts';
import { count, some } from '../../../../src-main/wording/phrases.ts';
import { entryOf } from '../../../editing/edits/configs.ts';

type Fact = [name: string, value: string | undefined];

function present(facts: Fact[]): Fact[] {
  return facts.filter(([, value]) => value);
}

function areas(
  { scenario, domains }: Network,
  interfaces: readonly RouterInterface[],
): string | undefined {
  const names = interfaces.flatMap((own) => {
    const { config = {} } = scenario.nodes[own.node];
    const area = ospfAreaOf(config, own, domains.leadsOut(own));
    const type = config.ospf?.areas?.[area ?? -1]?.type;
    return area === undefined ? [] : `${area}${type ? ` (${valueName(type)})` : ''}`;
  });
  const distinct = [...new Set(names)].sort();
  return names.length === 0 ? undefined : `Area${distinct.length > 1 ? 's' : ''} ${some(distinct)}`;
}

export function routerFacts(network: Network, node: number): Fact[] {
  const { addresses, scenario } = network;
  const { isis, bgp, staticRoutes = {} } = scenario.nodes[node].config ?? {};
  const sessions = Object.values(bgp?.neighbors ?? {});
  const internal = sessions.filter(({ remoteAs }) => remoteAs === bgp?.as).length;
  const kinds = Object.entries({ iBGP: internal, eBGP: sessions.length - internal });
  const announced = [...(bgp?.networks ?? []), ...(bgp?.aggregates ?? [])].map(
    ({ prefix }) => prefix,
  );
  const routes = Object.keys(staticRoutes).length;
  return present([
    ['Address', formatAddress(addresses.loopbacks[node].address.address)],
    ['OSPF', areas(network, addresses.byNode[node])],
    ['IS-IS', isis && `${valueName(isis.level ?? 'level-1-2')}, area ${isis.area}`],
    ['BGP', bgp && `AS ${bgp.as}`],
    ['Sessions', kinds.flatMap(([kind, size]) => (size > 0 ? `${size} ${kind}` : [])).join(', ')],
    ['Announces', some(announced, 1)],
    ['Static', routes > 0 ? count(routes, 'route') : undefined],
  ]);
}

export function linkFacts(network: Network, link: number): Fact[] {
  const { addresses, scenario, domains } = network;
  const ends = bothDirs(link).map((dir) => addresses.linkEnds[dir]);
  const configs = ends.map(({ node }) => scenario.nodes[node].config ?? {});
  const levels = ends.flatMap((own, side) =>
    runsIsis(configs[side], own, domains.leadsOut(own))
      ? (entryOf(configs[side], own.name)?.isis?.level ?? configs[side].isis?.level ?? 'level-1-2')
      : [],
  );
  const level = levels.find((each) => each !== 'level-1-2') ?? levels.at(0);
  const hasSession = configs[0].bgp?.neighbors?.[formatAddress(ends[1].address.address)];
  return present([
    ...ends.map(({ node, name, address }): Fact => [
      network.nodeName(node),
      `${name}, ${formatPrefix(address)}`,
    ]),
    ['LAN', scenario.links[link].segment],
    ['OSPF', areas(network, ends)],
    ['IS-IS', level && valueName(level)],
    ['BGP', hasSession && `AS ${configs[0].bgp?.as} to AS ${hasSession.remoteAs}`],
  ]);
}
