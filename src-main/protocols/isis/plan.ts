// What a router is to run, and where: from its configuration, or else level 2 on every port.
import { runsIsis } from '../../model/config/enabled.ts';
import { ISIS_STUB_METRIC, type IsisConfig } from '../../model/config/isis.ts';
import type { Interface } from '../../router/interface.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { Port, RouterContext } from '../../router/protocol.ts';
import type { Level, System } from './messages.ts';

/** What a drained interface advertises: the highest wide metric that RFC 5305 lets SPF use. */
export const DRAINED_METRIC = 0xfffffe;
const DEFAULT_PRIORITY = 64;
const DEFAULT_AREA = '49.0001';
/** Assigned system ids count from 0102.5500.0001, as if made of the assigned loopbacks. */
const FIRST_SYSTEM_ID = 0x0102_5500_0001;

const LEVELS = { 'level-1': [1], 'level-2': [2], 'level-1-2': [1, 2] } as const;

export interface CircuitPlan {
  readonly name: string;
  readonly kind: 'point-to-point' | 'broadcast';
  /** The first is the circuit's number. */
  readonly ports: readonly number[];
  readonly levels: readonly Level[];
  /** On a LAN: its own address, and that on each port. */
  readonly address: number;
  readonly neighbors: readonly number[];
  readonly priority: number;
  readonly key?: string;
  /** By level. */
  readonly metrics: Readonly<Record<Level, number>>;
  readonly maxMetric: boolean;
}

export interface Plan {
  readonly system: System;
  /** None if the router does not run IS-IS. */
  readonly levels: readonly Level[];
  readonly overloaded: boolean;
  readonly circuits: readonly CircuitPlan[];
  /** By level: the subnets of the interfaces that are up, with their metrics. */
  readonly subnets: Readonly<Record<Level, ReadonlyMap<PrefixId, number>>>;
}

export function levelOf(name: 'level-1' | 'level-2'): Level {
  return LEVELS[name][0];
}

export function assignedSystemId(node: number): number {
  return FIRST_SYSTEM_ID + node;
}

/** A drained router advertises its links as a last resort, as under every other strategy. */
export function planEveryPort({ node, ports, drained, table }: RouterContext<unknown>): Plan {
  const circuitOn = (name: string, { index, metric, drained: own }: Port): CircuitPlan => ({
    name,
    kind: 'point-to-point',
    ports: [index],
    levels: LEVELS['level-2'],
    address: 0,
    neighbors: [],
    priority: DEFAULT_PRIORITY,
    metrics: { 1: metric, 2: metric },
    maxMetric: drained || own,
  });
  return {
    system: systemOf(node, { area: DEFAULT_AREA }),
    levels: LEVELS['level-2'],
    overloaded: false,
    circuits: table.interfaces.flatMap((own) =>
      own.ports.map((port) => circuitOn(own.name, ports[port])),
    ),
    subnets: { 1: new Map(), 2: new Map() },
  };
}

export function planConfigured(context: RouterContext<unknown>): Plan {
  const { config, table } = context;
  const { isis } = config;
  const levels: readonly Level[] = isis ? LEVELS[isis.level ?? 'level-1-2'] : [];
  const circuits: CircuitPlan[] = [];
  const subnets = { 1: new Map<PrefixId, number>(), 2: new Map<PrefixId, number>() };
  for (const own of table.interfaces) {
    const primary = own.secondary ? table.interfaces.find(({ name }) => name === own.name) : own;
    if (!isis || !primary || !runsIsis(config, primary, primary.external)) continue;
    const { level, passive, network, priority, key } = config.interfaces[own.name].isis ?? {};
    // A router of one level runs that one on every interface.
    const ownLevels: readonly Level[] = level && levels.length > 1 ? LEVELS[level] : levels;
    const metrics = metricsOf(context, primary);
    for (const each of table.isUp(own) ? levels : []) {
      const exported = each === 2 && !isis.noLevel1Export;
      if (ownLevels.includes(each) || isis.subnetsInBothLevels) {
        subnets[each].set(own.subnet, metrics[each]);
      } else if (exported) subnets[each].set(own.subnet, metrics[1]);
    }
    if (passive || own.ports.length === 0) continue;
    circuits.push({
      name: own.name,
      kind: network ?? (own.ports.length > 1 ? 'broadcast' : 'point-to-point'),
      ports: own.ports,
      levels: ownLevels,
      address: own.address.address,
      neighbors: own.neighbors,
      priority: priority ?? DEFAULT_PRIORITY,
      key,
      metrics,
      maxMetric: false,
    });
  }
  const system = systemOf(context.node, isis ?? { area: DEFAULT_AREA });
  return { system, levels, overloaded: context.drained, circuits, subnets };
}

function metricsOf(context: RouterContext<unknown>, own: Interface): Record<Level, number> {
  const port = own.ports.length > 0 ? context.ports[own.ports[0]] : undefined;
  if (port?.drained) return { 1: DRAINED_METRIC, 2: DRAINED_METRIC };
  const { metric = port?.metric ?? ISIS_STUB_METRIC, level1Metric = metric } =
    context.config.interfaces[own.name].isis ?? {};
  return { 1: level1Metric, 2: metric };
}

function systemOf(node: number, { systemId, area, otherAreas = [] }: IsisConfig): System {
  const id = systemId ? parseInt(systemId.replaceAll('.', ''), 16) : assignedSystemId(node);
  // The dots in an area can be anywhere: 49.0001 is 4900.01.
  const areas = [area, ...otherAreas].map((each) =>
    each.replaceAll('.', '').replace(/(?<=^..(.{4})*)(?=.)/g, '.'),
  );
  return Object.freeze({ id, node, areas });
}
