import { InputError, quote } from '../../../src-main/model/errors.ts';
import { fibreDelaySeconds, greatCircleKm } from '../../../src-main/model/geography.ts';
import type { DirectedField } from '../../../src-main/model/link-values.ts';
import type { Scenario, ScenarioLink } from '../../../src-main/model/scenario.ts';
import { joinNetwork } from '../design/join.ts';
import { keepAddressing } from './addressing.ts';
import { dropOrphanedIncidents, repointed } from './incidents.ts';
import { idsOf, patched, revise } from './records.ts';

const FIRST_LINK = { capacity: 10e9, delay: 0.001, metric: 1 };

export function freeLinkId(from: string, to: string, taken: ReadonlySet<string>): string {
  let id = `${from}-${to}`;
  for (let copy = 2; taken.has(id); copy++) id = `${from}-${to}-${copy}`;
  return id;
}

/** The delay of fibre laid straight between two routers, if both have coordinates. */
export function fibreDelay(scenario: Scenario, from: string, to: string): number | undefined {
  const [a, b] = [from, to].map((id) => {
    const { lat, lon } = scenario.nodes.find((node) => node.id === id) ?? {};
    return lat === undefined || lon === undefined ? undefined : { lat, lon };
  });
  return a && b && fibreDelaySeconds(greatCircleKm(a, b));
}

/** A link like its twin if it has one, and otherwise like the network's typical link. */
export function newLink(scenario: Scenario, from: string, to: string): ScenarioLink {
  if (from === to) throw new InputError('', 'A link joins two different routers.');
  const { links } = scenario;
  const twin = links.find((link) => [from, to].every((end) => [link.from, link.to].includes(end)));
  const typical = (field: DirectedField): number =>
    twin?.[field] ??
    links.map((link) => link[field]).sort((a, b) => a - b)[links.length >> 1] ??
    FIRST_LINK[field];
  const models = twin ? [twin] : links;
  return {
    id: freeLinkId(from, to, idsOf(links)),
    from,
    to,
    capacity: typical('capacity'),
    delay: twin?.delay ?? fibreDelay(scenario, from, to) ?? typical('delay'),
    metric: typical('metric'),
    ...(models.length > 0 && models.every((each) => each.autoMetric) && { autoMetric: true }),
  };
}

export function addLink(scenario: Scenario, from: string, to: string): Scenario {
  const { links } = scenario;
  const link = newLink(scenario, from, to);
  const drawn = keepAddressing(scenario, { ...scenario, links: [...links, link] });
  return joinNetwork(drawn, { links: [links.length] });
}

/** Changes links. An incident goes with the last link of its risk group, or with its bundle's member. */
export function editLinks(
  scenario: Scenario,
  ids: Iterable<string>,
  change: (link: ScenarioLink) => ScenarioLink,
): Scenario {
  const chosen = new Set(ids);
  const links = revise(scenario.links, (link) => (chosen.has(link.id) ? change(link) : link));
  return dropOrphanedIncidents({ ...scenario, links });
}

export function withRiskGroups(link: ScenarioLink, groups: readonly string[]): ScenarioLink {
  return patched(link, { riskGroups: groups.length > 0 ? [...new Set(groups)] : undefined });
}

export function riskGroupNames(links: readonly ScenarioLink[]): string[] {
  return [...new Set(links.flatMap((link) => link.riskGroups ?? []))];
}

/** Renames a risk group. Giving it another group's name merges the two. */
export function renameRiskGroup(scenario: Scenario, from: string, to: string): Scenario {
  const links = revise(scenario.links, (link) =>
    link.riskGroups?.includes(from)
      ? withRiskGroups(
          link,
          link.riskGroups.map((group) => (group === from ? to : group)),
        )
      : link,
  );
  const events = revise(scenario.events, (event) => repointed(event, ['group'], from, to));
  return { ...scenario, links, events };
}

export function changeLinkId(scenario: Scenario, from: string, to: string): Scenario {
  if (from === to) return scenario;
  if (idsOf(scenario.links).has(to)) {
    throw new InputError('', `Another link already has the id ${quote(to)}.`);
  }
  return {
    ...scenario,
    links: revise(scenario.links, (link) => repointed(link, ['id'], from, to)),
    events: revise(scenario.events, (event) => repointed(event, ['link'], from, to)),
  };
}

/**
 * Plugs one end of a link into another router. A metric change at that end follows it. The interface
 * that it leaves goes, with its configuration and the static routes through it.
 */
export function moveLinkEnd(
  scenario: Scenario,
  link: ScenarioLink,
  end: 'from' | 'to',
  router: string,
): Scenario {
  if (link[end] === router) return scenario;
  if (link.segment !== undefined)
    throw new InputError('', `This link is part of the LAN ${quote(link.segment)}. Draw another.`);
  const moved = patched(link, { [end]: router, [`${end}Interface`]: undefined });
  if (moved.from === moved.to) throw new InputError('', 'A link joins two different routers.');
  const events = revise(scenario.events, (event) =>
    'link' in event && event.link === link.id
      ? repointed(event, ['from'], link[end], router)
      : event,
  );
  const edited = editLinks({ ...scenario, events }, [link.id], () => moved);
  return joinNetwork(keepAddressing(scenario, edited), { links: [edited.links.indexOf(moved)] });
}

/** With one member, it is a plain link again. The capacity stays, and is shared among the members. */
export function withMembers(link: ScenarioLink, members: number): ScenarioLink {
  const minimum = link.bundle?.minimum && Math.min(members, link.bundle.minimum);
  const bundle = patched<NonNullable<ScenarioLink['bundle']>>({ members }, { minimum });
  return patched(link, { bundle: members > 1 ? bundle : undefined });
}
