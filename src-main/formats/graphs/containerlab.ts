// A containerlab topology: `topology.nodes` by name, and `topology.links` between their interfaces.
import { InputError, quote } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import type { Reading } from '../reading.ts';
import { isRecord, type DataFile } from '../syntax/data.ts';
import { count, some } from '../wording.ts';
import { flatAttributes, graphTables, idText, type Attributes, type GraphEdge } from './graph.ts';

type Data = Record<string, unknown>;

/** Ends that lead out of the lab. */
const OUTSIDE = new Set(['host', 'mgmt-net', 'macvlan', 'vxlan', 'vxlan-stitch', 'dummy']);

/** The labels in which containerlab's drawing tools keep a node's position. */
const DRAWING_LABELS = new Map([
  ['graph-posX', 'x'],
  ['graph-posY', 'y'],
  ['graph-geoCoordinateLat', 'lat'],
  ['graph-geoCoordinateLng', 'lon'],
]);

export function isContainerlab(data: unknown): data is Data & { topology: Data } {
  return isRecord(data) && isRecord(data.topology);
}

/** The free-form `labels` and `vars` of a node or a link. */
function attributesOf(element: unknown): Attributes {
  const { labels, vars } = isRecord(element) ? element : ({} as Data);
  const entries = [labels, vars].flatMap((part) =>
    isRecord(part) ? [...flatAttributes(part)] : [],
  );
  return new Map(entries.map(([name, value]) => [DRAWING_LABELS.get(name) ?? name, value]));
}

/** A link's own values, with those of its ends: in a list of two, or under each endpoint. */
function linkAttributes(link: unknown, endpoints: readonly unknown[]): Attributes {
  const own = attributesOf(link);
  const ends = endpoints.map(attributesOf);
  const attributes: Attributes = new Map();
  for (const name of new Set([own, ...ends].flatMap((each) => [...each.keys()]))) {
    const shared = own.get(name);
    const isPerEnd = Array.isArray(shared) && shared.length === 2 && !/srlg|risk/i.test(name);
    const [near, far] = ends.map(
      (end, side) => end.get(name) ?? (isPerEnd ? shared[side] : shared),
    );
    attributes.set(name, near ?? far);
    if (far !== undefined && far !== (near ?? far)) attributes.set(`reverse ${name}`, far);
  }
  return attributes;
}

export function readContainerlab(
  file: DataFile,
  data: Data & { topology: Data },
  warn: Warn,
): Reading {
  const placeOf = (...path: (string | number)[]): string =>
    `line ${file.lineOf(['topology', ...path])}`;
  const { nodes } = data.topology;
  const links = data.topology.links ?? [];
  if (!isRecord(nodes))
    throw new InputError(placeOf('nodes'), 'topology.nodes must list the nodes by name.');
  if (!Array.isArray(links))
    throw new InputError(placeOf('links'), 'topology.links must be a list.');
  checkCount('nodes', Object.keys(nodes).length);
  checkCount('links', links.length);

  const outside: string[] = [];
  const edges = links.flatMap((link: unknown, index): GraphEdge[] => {
    const place = placeOf('links', index);
    const { endpoints, endpoint } = isRecord(link) ? link : ({} as Data);
    if (endpoint === undefined && (!Array.isArray(endpoints) || endpoints.length !== 2)) {
      throw new InputError(
        place,
        `a link needs two endpoints, as in ["r1:eth1", "r2:eth1"], not ${quote(endpoints ?? link)}.`,
      );
    }
    const ends = (Array.isArray(endpoints) ? endpoints : []).map((end: unknown) =>
      isRecord(end) ? idText(end.node) : idText(end)?.split(':')[0],
    );
    if (
      ends.length < 2 ||
      ends.some((end = '') => OUTSIDE.has(end) && !Object.hasOwn(nodes, end))
    ) {
      outside.push(place);
      return [];
    }
    const attributes = linkAttributes(link, endpoints as unknown[]);
    return [{ place, source: ends[0], target: ends[1], direction: 'both', attributes }];
  });
  if (outside.length > 0) {
    warn(
      `Left out ${count(outside.length, 'link')} to the host or out of the lab: ${some(outside)}.`,
    );
  }
  if (JSON.stringify(links).includes('"netem":')) warn("Left out the links' netem settings.");
  warn('Took every node of the lab as a router, hosts and bridges included.');
  const routers = Object.entries(nodes).map(([id, node]) => ({
    place: placeOf('nodes', id),
    id,
    attributes: attributesOf(node),
  }));
  return {
    format: 'containerlab',
    name: idText(data.name),
    tables: graphTables(routers, edges, warn),
  };
}
