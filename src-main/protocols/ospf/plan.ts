// What a router's configuration comes to for OSPF: its id, its areas and the interfaces in them.
import {
  contains,
  HOST_LENGTH,
  parseAddress,
  parsePrefix,
  type Prefix,
} from '../../model/address.ts';
import { ospfAreaOf } from '../../model/config/enabled.ts';
import type { OspfConfig } from '../../model/config/ospf.ts';
import { defaultRouterId, type Interface } from '../../router/interface.ts';
import type { RouterContext } from '../../router/protocol.ts';
import { OSPF_PREFERENCE } from '../preference.ts';
import type { Destination } from './lsa.ts';
import type { AreaType, HelloSender } from './messages.ts';
import type { VertexIndex } from './vertex-index.ts';

export const BACKBONE = 0;
const STUB_NETWORK_COST = 10;
const STUB_DEFAULT_COST = 1;
const DEFAULT_PREFIX: Prefix = { address: 0, length: 0 };

/** An area's range, or a summary address: it stands for the prefixes in it. */
export interface Range extends Destination {
  readonly cost?: number;
  readonly tag?: number;
  readonly hidden?: boolean;
}

type AreaConfig = NonNullable<OspfConfig['areas']>[string];

export interface AreaPlan extends Pick<
  AreaConfig,
  'filterIn' | 'filterOut' | 'translator' | 'translatedMetric'
> {
  readonly id: number;
  readonly type: AreaType;
  readonly noSummary: boolean;
  readonly defaultCost: number;
  /** The longest first. */
  readonly ranges: readonly Range[];
}

export interface InterfacePlan {
  readonly sender: HelloSender;
  /** One for each other router on it. */
  readonly ports: readonly number[];
  readonly broadcast: boolean;
  /** It sends no hellos, and only its subnet is advertised. */
  readonly passive: boolean;
  /** These two are absent in a network that is only drawn. */
  readonly own?: Interface;
  readonly subnet?: Destination;
  /** The ports whose metric is its cost: its own, or for a secondary subnet those of its interface. */
  readonly metricPorts: readonly number[];
  /** Where it has none of those. */
  readonly cost: number;
}

export interface RouterPlan {
  readonly routerId: number;
  readonly vertex: number;
  /** Those that it has an interface in, by rising id. */
  readonly areas: readonly AreaPlan[];
  readonly interfaces: readonly InterfacePlan[];
  /** True if it is set to bring in routes from outside OSPF. */
  readonly redistributes: boolean;
  /** The longest first. */
  readonly summaryAddresses: readonly Range[];
  readonly maximumPaths: number;
  readonly preference: number;
  /** 0.0.0.0/0. Absent in a network that is only drawn, where routes lead to routers. */
  readonly defaultRoute?: Destination;
}

type Context = RouterContext<unknown>;

export function planOf(context: Context, index: VertexIndex): RouterPlan {
  return Object.freeze(index.configured ? configuredPlan(context, index) : drawnPlan(context));
}

/** The first of these that a prefix is in. */
export function rangeOf(ranges: readonly Range[], { address, length }: Prefix): Range | undefined {
  return ranges.find(({ prefix }) => prefix.length <= length && contains(prefix, address));
}

/** One area, and a point-to-point interface on every port. */
function drawnPlan({ node, ports }: Context): RouterPlan {
  const sender: HelloSender = Object.freeze({
    routerId: node,
    vertex: node,
    area: BACKBONE,
    areaType: 'normal',
    address: undefined,
    priority: 1,
    authentication: undefined,
  });
  return {
    routerId: node,
    vertex: node,
    areas: [
      Object.freeze({ id: BACKBONE, type: 'normal', noSummary: false, defaultCost: 0, ranges: [] }),
    ],
    interfaces: ports.map(({ index }) =>
      Object.freeze({
        sender,
        ports: [index],
        metricPorts: [index],
        broadcast: false,
        passive: false,
        cost: 0,
      }),
    ),
    redistributes: false,
    summaryAddresses: [],
    maximumPaths: Infinity,
    preference: OSPF_PREFERENCE,
  };
}

function configuredPlan(context: Context, index: VertexIndex): RouterPlan {
  const { config, table, node } = context;
  const { ospf = {} } = config;
  const routerId = parseAddress(ospf.routerId ?? '') ?? defaultRouterId(table.interfaces);
  const vertex = index.router(routerId, node);
  const areas = new Map<number, AreaPlan>();
  const interfaces = table.interfaces.flatMap((own): InterfacePlan | [] => {
    const id = ospfAreaOf(config, own, own.external);
    if (id === undefined) return [];
    const area = areas.get(id) ?? areaPlan(context, id);
    areas.set(id, area);
    const given = config.interfaces[own.name].ospf ?? {};
    const { address, ports } = own;
    const primary = table.interfaces.find(({ name }) => name === own.name) ?? own;
    const { priority = 1, authentication, network } = given;
    // A loopback is advertised as one host, whatever its mask (section 12.4.1).
    const host = own.kind === 'loopback' && network !== 'point-to-point';
    const sender = { routerId, vertex, area: id, areaType: area.type, address, priority };
    return Object.freeze({
      sender: Object.freeze({ ...sender, authentication }),
      ports,
      metricPorts: primary.ports,
      broadcast: network === 'broadcast',
      passive: given.passive === true || ports.length === 0,
      own,
      subnet: destinationOf(context, host ? { ...address, length: HOST_LENGTH } : address),
      cost: given.cost ?? (own.kind === 'loopback' ? 0 : STUB_NETWORK_COST),
    });
  });
  return {
    routerId,
    vertex,
    areas: [...areas.values()].sort((a, b) => a.id - b.id),
    interfaces,
    redistributes: Boolean(ospf.redistribute?.length) || ospf.defaultRoute !== undefined,
    summaryAddresses: rangesOf(context, ospf.summaryAddresses),
    maximumPaths: ospf.maximumPaths ?? Infinity,
    preference: ospf.preference ?? OSPF_PREFERENCE,
    defaultRoute: destinationOf(context, DEFAULT_PREFIX),
  };
}

function areaPlan(context: Context, id: number): AreaPlan {
  const given = context.config.ospf?.areas?.[id] ?? {};
  return Object.freeze({
    ...given,
    id,
    type: given.type ?? 'normal',
    noSummary: given.noSummary ?? false,
    defaultCost: given.defaultCost ?? STUB_DEFAULT_COST,
    ranges: rangesOf(context, given.ranges),
  });
}

function rangesOf(context: Context, given: readonly { prefix: string }[] = []): Range[] {
  return given
    .flatMap((each) => {
      const prefix = parsePrefix(each.prefix);
      return prefix ? { ...each, ...destinationOf(context, prefix) } : [];
    })
    .sort((a, b) => b.prefix.length - a.prefix.length);
}

function destinationOf({ table: { prefixes } }: Context, prefix: Prefix): Destination {
  const id = prefixes.idOf(prefix);
  return { id, prefix: prefixes.at(id) };
}
