// A scenario's links and its traffic, each as a CSV table that imports again.
import type { Scenario, ScenarioLink, ScenarioNode } from '../../model/scenario.ts';
import { caseless } from '../names.ts';
import { NO_LINK } from '../tables/read-links.ts';
import { some } from '../wording.ts';
import {
  DEMAND_ATTRIBUTES,
  furtherFields,
  inUse,
  LINK_ATTRIBUTES,
  NODE_ATTRIBUTES,
  type Attribute,
} from './columns.ts';
import { writeCsv, type CsvValue } from './csv.ts';

const header = ({ name, unit }: Pick<Attribute<never>, 'name' | 'unit'>): string =>
  unit ? `${name} (${unit})` : name;

export function linkTable({ nodes, links }: Scenario): string {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const linked = new Set(links.flatMap((link) => [link.from, link.to]));
  // A row of its own also keeps a router apart from one whose id differs only in letter case.
  const lastOfSpelling = new Map(nodes.map(({ id }) => [caseless(id), id]));
  const alone = nodes.filter(
    ({ id }) => !linked.has(id) || lastOfSpelling.get(caseless(id)) !== id,
  );
  const arcs = new Set(links.map((link) => JSON.stringify([link.from, link.to])));
  // Without a word on it, opposing rows could be taken for the two directions of one link.
  const saysDirection =
    alone.length > 0 || links.some((link) => arcs.has(JSON.stringify([link.to, link.from])));
  const linkColumns = inUse(LINK_ATTRIBUTES, links);
  const nodeColumns = inUse(NODE_ATTRIBUTES, nodes);

  const row = (from?: ScenarioNode, to?: ScenarioNode, link?: ScenarioLink): CsvValue[] => [
    from?.id,
    to?.id,
    ...linkColumns.map(({ of }) => link && of(link)),
    link?.id,
    ...(saysDirection ? [link ? 'both' : NO_LINK] : []),
    ...[from, to].flatMap((node) => nodeColumns.map(({ of }) => node && of(node))),
  ];
  return writeCsv([
    [
      'from',
      'to',
      ...linkColumns.map(header),
      'id',
      ...(saysDirection ? ['direction'] : []),
      ...['from', 'to'].flatMap((side) => nodeColumns.map(({ name }) => `${side}_${name}`)),
    ],
    ...links.map((link) => row(byId.get(link.from), byId.get(link.to), link)),
    ...alone.map((node) => row(node)),
  ]);
}

export function trafficTable({ demands }: Scenario): string {
  const columns = inUse(DEMAND_ATTRIBUTES, demands);
  return writeCsv([
    ['from', 'to', 'traffic (bit/s)', ...columns.map(header)],
    ...demands.map((demand) => [
      demand.from,
      demand.to,
      demand.rate,
      ...columns.map(({ of }) => of(demand)),
    ]),
  ]);
}

const FIELD_NAMES = new Map([
  ['config', "routers' addresses, static routes and other configuration"],
  ['fromInterface', 'interface names'],
  ['toInterface', 'interface names'],
  ['site', 'sites'],
  ['role', 'roles'],
  ['segment', 'segments'],
  ['bundle', 'bundles'],
  ['autoMetric', 'automatic metrics'],
  ['reverse', 'automatic metrics'],
  ['bufferTime', 'buffer times'],
  ['signal', 'links that give no loss of signal'],
]);

/** A sentence for the fields that a table has no column for, if there are any. */
function leftOut(table: string, further: readonly object[]): string[] {
  const fields = further.flatMap(Object.keys).filter((key) => key !== 'id');
  const names = [...new Set(fields.map((key) => FIELD_NAMES.get(key) ?? key))];
  return names.length > 0 ? [`A ${table} table leaves out the ${some(names, names.length)}.`] : [];
}

export function omittedFromLinkTable({ nodes, links, demands, events }: Scenario): string[] {
  const traffic =
    'A link table holds no traffic and no events. The traffic has a table of its own (traffic-csv).';
  const further = [
    ...furtherFields(nodes, NODE_ATTRIBUTES),
    ...furtherFields(links, LINK_ATTRIBUTES),
  ];
  return [...(demands.length + events.length > 0 ? [traffic] : []), ...leftOut('link', further)];
}

export function omittedFromTrafficTable({ nodes, demands }: Scenario): string[] {
  const routers = new Set(nodes.map(({ id }) => id));
  const ends =
    'Some demands name addresses or sites, and the table does not say which routers have them.';
  return [
    ...(demands.every(({ from, to }) => routers.has(from) && routers.has(to)) ? [] : [ends]),
    ...leftOut(
      'traffic',
      demands.flatMap(({ flows }) => (flows ? { flows } : [])),
    ),
  ];
}
