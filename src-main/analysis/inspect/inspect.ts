import { deadDirsInUse, routersLackingRoutes } from '../../engine/forwarding/health.ts';
import { demandGraph, linkEffects, probe } from '../../engine/forwarding/probe.ts';
import type { Frame } from '../../engine/frame.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { InputError } from '../../model/errors.ts';
import type { LossCause } from '../../model/loss.ts';
import type { ParameterValues } from '../../model/parameters.ts';
import { lossesByDemand } from './demands.ts';
import { exitsFor, type Exits } from './exits.ts';
import { inspectLink, type LinkView } from './link.ts';
import type { MessageHistory, MessageList, MessageQuery } from './message-history.ts';
import { inspectRouter, type RouterPart, type RouterView } from './router.ts';
import { sessionEnds, type SessionEnd } from './sessions.ts';
import { traceTraffic, type Trace, type TraceQuery } from './trace.ts';
import { whyThisWay, type Why, type WhyQuery } from './why.ts';

/** Routers, links and demands go by their place in the scenario. */
export interface InspectionQuery {
  router?: number;
  /** The long lists of the router's view that are wanted. By default, all of them. */
  routerParts?: RouterPart[];
  why?: WhyQuery;
  /** An address, a prefix or a router. */
  exits?: string;
  sessions?: boolean;
  link?: number;
  trace?: TraceQuery;
  messages?: MessageQuery;
  demandLosses?: boolean;
  frame?: boolean;
}

/** Where routing is losing traffic now, over all destinations. */
export interface Trouble {
  inLoop: number[];
  /** Live routers that lack a route to some destination that they could reach, or discard its traffic. */
  blackHoles: number[];
  /** Directions that are down, and that a router's table still points at. */
  deadDirs: number[];
}

export interface Inspection {
  at: number;
  /** The strategy's settings at that moment. */
  parameters: ParameterValues;
  trouble: Trouble;
  router?: RouterView;
  why?: Why;
  exits?: Exits;
  sessions?: SessionEnd[];
  link?: LinkView;
  trace?: Trace;
  messages?: MessageList;
  /** Bit/s, by demand. */
  demandLosses?: Float32Array;
  frame?: Frame;
}

export function inspect(
  simulation: Simulation,
  history: MessageHistory,
  query: InspectionQuery,
): Inspection {
  const { router, link, trace, messages, why, exits } = query;
  const { nodeCount, linkCount, demandCount } = simulation.network;
  checkIndex('router', router, nodeCount);
  checkIndex('why.router', why?.router, nodeCount);
  checkIndex('why.tunnel', why?.tunnel, nodeCount);
  checkIndex('link', link, linkCount);
  for (const [field, index] of Object.entries(trace ?? {})) {
    if (typeof index !== 'number') continue;
    checkIndex(`trace.${field}`, index, field === 'demand' ? demandCount : nodeCount);
  }
  return {
    at: simulation.now,
    parameters: simulation.parameters,
    trouble: findTrouble(simulation),
    router: router === undefined ? undefined : inspectRouter(simulation, router, query.routerParts),
    why: why && whyThisWay(simulation, why),
    exits: exits === undefined ? undefined : exitsFor(simulation, exits),
    sessions: query.sessions ? sessionEnds(simulation) : undefined,
    link: link === undefined ? undefined : inspectLink(simulation, link),
    trace: trace && traceTraffic(simulation, trace),
    messages: messages && history.find(simulation, messages),
    demandLosses: query.demandLosses ? lossesByDemand(simulation) : undefined,
    frame: query.frame ? simulation.currentFrame() : undefined,
  };
}

export function checkIndex(place: string, index: number | undefined, count: number): void {
  if (index !== undefined && index >= count)
    throw new InputError(place, 'this network has no such element.');
}

function findTrouble(simulation: Simulation): Trouble {
  const { forwarding, state, traffic, settings } = simulation;
  // Counted losses come too late to say whether there is anything to look for.
  const mayLose = (cause: LossCause): boolean =>
    settings.traffic === 'packet' || traffic.sample.rates.lost[cause] > 0;
  const inLoop = new Set([...forwarding.looping].flatMap((to) => forwarding.routersInLoops(to)));
  return {
    inLoop: [...inLoop],
    blackHoles: mayLose('noRoute')
      ? [...new Set([...routersLackingRoutes(state, forwarding), ...deadEndsOnTheWay(simulation)])]
      : [],
    deadDirs: mayLose('deadLink') ? deadDirsInUse(state, forwarding) : [],
  };
}

/** A static route or a policy can discard traffic on its way, or hand it to a router that has no route for it. */
function deadEndsOnTheWay(simulation: Simulation): number[] {
  const { forwarding, state, network } = simulation;
  if (!forwarding.hasStatics && !network.domains.configured) return [];
  const links = linkEffects(simulation);
  const part = state.components();
  return forwarding.classes.demandsByClass().flatMap((demands, addressClass) => {
    const isStatic = (_: unknown, node: number): boolean => forwarding.isStatic(node, addressClass);
    const byPolicy = network.domains.configured || network.scenario.nodes.some(isStatic);
    if (demands.length === 0 || !byPolicy) return [];
    const { owner } = forwarding.classes.sample(addressClass);
    const graph = demandGraph(simulation, addressClass, demands);
    const ends = graph.blackHoles(probe(graph, links).vertexBps);
    const sinks = forwarding.sinks[addressClass];
    const served = new Set(part.filter((_, node) => node === owner || sinks[node]));
    return ends.filter((node) => part[node] >= 0 && served.has(part[node]));
  });
}
