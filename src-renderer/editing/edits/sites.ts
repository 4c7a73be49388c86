// Which routers share a site, and the traffic that starts or ends at one.
import { Network } from '../../../src-main/graph/network.ts';
import { isAddressOrPrefix } from '../../../src-main/model/destinations.ts';
import { InputError, quote } from '../../../src-main/model/errors.ts';
import { demandIds, type Scenario } from '../../../src-main/model/scenario.ts';
import { sitesOf } from '../../../src-main/model/sites.ts';
import { reviseCommits, reviseEntries } from './configs.ts';
import { hasTwoEnds, reviseDemands } from './demands.ts';
import { dropOrphanedIncidents, repointed } from './incidents.ts';
import { idsOf, patched, revise } from './records.ts';

const ENDS = ['from', 'to'];

/** Giving all of a site's routers a new site renames it, and its traffic follows. */
export function setSite(
  scenario: Scenario,
  routers: readonly number[],
  site: string | undefined,
): Scenario {
  if (site !== undefined && (idsOf(scenario.nodes).has(site) || isAddressOrPrefix(site)))
    throw new InputError('', `${quote(site)} is a router’s id or an address. Choose another name.`);
  const chosen = new Set(routers);
  const nodes = revise(scenario.nodes, (node, index) =>
    chosen.has(index) && node.site !== site ? patched(node, { site }) : node,
  );
  let edited = { ...scenario, nodes };
  const left = sitesOf(edited);
  for (const old of sitesOf(scenario).keys()) {
    if (site === undefined || left.has(old)) continue;
    edited = reviseDemands(edited, (demand) => repointed(demand, ENDS, old, site));
    const events = revise(edited.events, (event) =>
      event.type.startsWith('demand-') ? repointed(event, ENDS, old, site) : event,
    );
    edited = { ...edited, events };
  }
  return keepSiteTraffic(scenario, edited);
}

/** Drops the traffic of a site that has gone, or that has shrunk to the router at its other end. */
export function keepSiteTraffic(before: Scenario, edited: Scenario): Scenario {
  const [had, has] = [sitesOf(before), sitesOf(edited)];
  if (had.size === 0) return edited;
  const isLost = (end: string): boolean => had.has(end) && !has.has(end);
  const isSound = hasTwoEnds(edited);
  const kept = reviseDemands(edited, (demand) =>
    isLost(demand.from) || isLost(demand.to) || !isSound(demand) ? undefined : demand,
  );
  return dropLostParts(dropOrphanedIncidents(kept));
}

/** An incident may name the part of a site's demand that runs between two of its routers. */
function dropLostParts(scenario: Scenario): Scenario {
  if (scenario.events.length === 0) return scenario;
  const ids = new Set([...demandIds(scenario.demands), ...new Network(scenario).demandIds]);
  const events = revise(scenario.events, (event) =>
    'demand' in event && event.demand !== undefined && !ids.has(event.demand) ? undefined : event,
  );
  return {
    ...scenario,
    events: reviseCommits(events, ({ node, config }) => [
      {
        node,
        config: reviseEntries(config, 'policers', (id, rate) =>
          ids.has(id) ? [id, rate] : undefined,
        ),
      },
    ]),
  };
}
