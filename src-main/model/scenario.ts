// The scenario format. docs/scenario-format.md describes it for users.
import * as z from 'zod';
import { bundleSchema, flowsSchema } from './equipment.ts';
import { InputError } from './errors.ts';
import { eventSchema, VERSION_2_EVENTS } from './events.ts';
import { id, metric, rate, settingValue, size, time } from './fields.ts';
import { interfaceName } from './config/fields.ts';
import { writtenConfigSchema } from './router-config.ts';

export const NEWEST_SCENARIO_VERSION = 2;

/** Packets that a link direction holds when a version 1 scenario does not say. */
export const DEFAULT_BUFFER_PACKETS = 1000;

/** Three missed 50 ms probes, a common setting of BFD. */
export const DEFAULT_DETECTION_SECONDS = 0.15;

export const LIMITS = { nodes: 2000, links: 20_000, demands: 1_000_000, events: 100_000 } as const;

/** Refuses a list that is too long, before any work is spent on its entries. */
export function checkCount(list: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[list]) return;
  const most = `${LIMITS[list].toLocaleString('en-US')} ${list === 'nodes' ? 'routers' : list}`;
  throw new InputError('', `there are more than the limit of ${most}.`);
}

const PRIORITY_WORDS = { low: 0, normal: 0, high: 1 } as const;

const nodeSchema = z.strictObject({
  id,
  label: z.string().optional().describe('The name shown, in place of the id.'),
  x: z.number().optional(),
  y: z.number().optional(),
  lat: z.number().min(-90).max(90).optional(),
  lon: z.number().min(-180).max(180).optional(),
  site: id.optional().describe('The place that it shares with other routers.'),
  role: z
    .enum(['transit', 'peer', 'exchange', 'customer'])
    .optional()
    .describe('For a router that stands for a neighbouring network.'),
  config: writtenConfigSchema.optional(),
});

const linkSchema = z.strictObject({
  id,
  from: id,
  to: id,
  fromInterface: interfaceName.optional(),
  toInterface: interfaceName.optional(),
  segment: id
    .optional()
    .describe('Links of one segment join each pair of its routers, on one interface of each.'),
  capacity: rate('positive'),
  delay: time('non-negative').default(0.001),
  metric: metric.default(1),
  autoMetric: z
    .boolean()
    .optional()
    .describe("In place of metric: the router's reference bandwidth over the present capacity."),
  reverse: z
    .strictObject({
      capacity: rate('positive').optional(),
      delay: time('non-negative').optional(),
      metric: metric.optional(),
      autoMetric: z.boolean().optional(),
    })
    .optional()
    .describe('What differs in the direction from "to" to "from".'),
  riskGroups: z.array(id).optional().describe('Links in one group fail together.'),
  signal: z
    .boolean()
    .optional()
    .describe("False if a cut gives no loss of signal, as behind a carrier's switch."),
  standby: z.boolean().optional().describe('Down until an event brings it into service.'),
  buffer: z.int().min(1).max(1e7).optional().describe('Packets, the one being sent included.'),
  bufferTime: time('positive').optional(),
  bundle: bundleSchema.optional().describe('Members that fail singly.'),
});

const demandSchema = z.strictObject({
  id: id.optional(),
  from: id,
  to: id.describe('A router or, in version 2, an IPv4 address or prefix.'),
  rate: rate('non-negative'),
  priority: z
    .union([z.number().min(0), z.boolean(), z.enum(['low', 'normal', 'high'])], {
      error: 'must be a number from 0 up, true, false, "low", "normal" or "high"',
    })
    .transform((value) => (typeof value === 'string' ? PRIORITY_WORDS[value] : Number(value)))
    .optional(),
  circuits: z
    .strictObject({
      count: z.number().positive().max(1e9).optional(),
      holdingTime: time('positive').optional(),
    })
    .optional(),
  flows: flowsSchema.optional().describe('What the demand is made of, when hashing is on.'),
});

export const scenarioSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal([1, NEWEST_SCENARIO_VERSION]),
  name: z.string(),
  description: z.string().optional(),
  tryThis: z.string().optional().describe('One line on what to try with this scenario.'),
  strategy: z
    .strictObject({
      id: z.string(),
      parameters: z.record(z.string(), settingValue).optional(),
    })
    .optional()
    .describe('The strategy that the app opens this scenario with.'),
  duration: time('positive').default(600),
  seed: z.int().default(1),
  packetSize: size.default(8000),
  packetSizes: z.enum(['exponential', 'fixed']).optional(),
  arrivals: z.enum(['poisson', 'even']).optional(),
  objective: z
    .enum(['congestion', 'delay'])
    .optional()
    .describe('"delay" adds propagation to the cost.'),
  detectionDelay: time('non-negative').optional(),
  hashing: z.boolean().optional().describe('Each flow keeps to one path and one bundle member.'),
  configured: z
    .boolean()
    .optional()
    .describe('Routers run only what they are configured for. Any OSPF, IS-IS or BGP implies it.'),
  nodes: z.array(nodeSchema).max(LIMITS.nodes),
  links: z.array(linkSchema).max(LIMITS.links),
  demands: z.array(demandSchema).max(LIMITS.demands).default([]),
  events: z.array(eventSchema).max(LIMITS.events).default([]),
});

/** A scenario as it may be written: units allowed, defaults left out. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
/** A checked scenario, in plain numbers. */
export type Scenario = z.output<typeof scenarioSchema>;
export type ScenarioNode = Scenario['nodes'][number];
export type ScenarioLink = Scenario['links'][number];
export type ScenarioDemand = Scenario['demands'][number];

export function nodeName(node: ScenarioNode): string {
  return node.label || node.id;
}

/** Every router's name, with its id added where routers share one: "Cork (3)". */
export function distinctNames(nodes: readonly ScenarioNode[]): string[] {
  const namesakes = Map.groupBy(nodes, nodeName);
  return nodes.map((node) => {
    const name = nodeName(node);
    return namesakes.get(name)?.length === 1 ? name : `${name} (${node.id})`;
  });
}

/** Every demand's id: its own, or `from>to` with a number added where that is taken. */
export function demandIds(demands: readonly ScenarioDemand[]): string[] {
  const taken = new Set(demands.flatMap((demand) => demand.id ?? []));
  const copies = new Map<string, number>();
  return demands.map((demand) => {
    if (demand.id !== undefined) return demand.id;
    const stem = `${demand.from}>${demand.to}`;
    let name = stem;
    while (taken.has(name)) {
      copies.set(stem, (copies.get(stem) ?? 1) + 1);
      name = `${stem}#${copies.get(stem)}`;
    }
    taken.add(name);
    return name;
  });
}

/** The published JSON Schema, for editors and other tools. */
export function scenarioJsonSchema(): object {
  const listOf = (properties: object): object => ({
    type: 'array',
    items: { type: 'object', properties },
  });
  return {
    ...z.toJSONSchema(scenarioSchema, { io: 'input' }),
    title: 'Backhoe scenario',
    if: { properties: { version: { const: 1 } } },
    then: {
      properties: {
        configured: false,
        hashing: false,
        nodes: listOf({ config: false, site: false, role: false }),
        links: listOf({
          fromInterface: false,
          toInterface: false,
          segment: false,
          signal: false,
          bundle: false,
          bufferTime: false,
          autoMetric: false,
          reverse: { type: 'object', properties: { autoMetric: false } },
        }),
        demands: listOf({ flows: false }),
        events: listOf({ type: { not: { enum: VERSION_2_EVENTS } } }),
      },
    },
  };
}
