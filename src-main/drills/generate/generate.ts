// "Drill me on this network": a drill from a scenario's own weak points.
import type { Strategy } from '../../router/protocol.ts';
import { describeEvent } from '../../wording/describe-event.ts';
import { causeOf } from '../../wording/drill-cause.ts';
import type { Action } from '../../model/events.ts';
import { NetworkState } from '../../graph/network-state.ts';
import { Network } from '../../graph/network.ts';
import { isConfigured } from '../../model/config/enabled.ts';
import { Random } from '../../model/random.ts';
import type { ConfigAction } from '../../model/events.ts';
import type { Scenario } from '../../model/scenario.ts';
import { draftFrom } from '../draft.ts';
import type { Drill, Variant } from '../drill.ts';
import type { TimedMove } from '../moves.ts';
import { validateDrill } from '../validate.ts';
import { damageBps, faultsOf } from './faults.ts';
import { remedyFor } from './remedy.ts';

export type Generated = { drill: Drill } | { reason: string };

const DURATION_SECONDS = 480;
/** When the model solution acts, counted from the strike, and how long each further change takes. */
const REACTION_SECONDS = 90;
const CHANGE_SECONDS = 10;
/** Each variant costs several simulations, so a network of more routers than this gets only one. */
const LARGE_NODES = 60;
const MAX_VARIANTS = 3;

/** Without this, the trainee would take the network's standing alarms for the incident. */
function standingTrouble(scenario: Scenario): string {
  return damageBps(new NetworkState(new Network(scenario))) > 0
    ? ' The network already loses traffic when your shift begins, so look for what changes.'
    : '';
}

function frameOf(scenario: Scenario, strategy: Strategy): Drill {
  const own = scenario.strategy?.id === strategy.id ? scenario.strategy : undefined;
  return {
    ...draftFrom({ ...scenario, events: [], strategy: own }),
    title: `On call for ${scenario.name}`.slice(0, 200),
    skills: ['alarms', 'probing', 'capacity'],
    summary: 'Generated from the failures that hurt this network most.',
    briefing:
      `You are on call for this network, which runs ${strategy.name}. Something will go wrong, and ` +
      'routing alone will not put it right. Find out what it is, protect the customers, and name the cause.' +
      standingTrouble(scenario),
    lesson:
      'Routing protocols find a path, and know nothing of whether it has room or delivers. ' +
      'The What if screen lists the failures that this network cannot ride out, so that the answer can be ready beforehand.',
    duration: DURATION_SECONDS,
    tools: ['drain', 'shut', 'drain-router', 'metric', 'standby'],
    hints: [
      '"show interfaces" lists the links that are down or fullest. If none stands out, trace the paths of the customers who complain.',
      '"show traffic A B" lists the flows on a link. A standby link, a drain or a changed metric can move some of them.',
    ],
  };
}

function variantOf(network: Network, fault: Action, remedy: readonly ConfigAction[]): Variant {
  const event = { ...fault, at: 0 };
  const cause = causeOf(network.scenario, event);
  const solution = remedy.map((move, index): TimedMove => ({
    ...move,
    at: REACTION_SECONDS + index * CHANGE_SECONDS,
  }));
  if (cause)
    solution.unshift({
      at: REACTION_SECONDS,
      type: 'diagnose',
      cause: cause.kind,
      place: cause.places[0],
    });
  const story = `${describeEvent(network, fault)}, and routing alone does not bring the service back.`;
  return { incident: [event], maintenance: [], cause, story, solution };
}

/** Every variant has been played: its solution passes and helps customers, and idling fails. */
export function generateDrill(
  scenario: Scenario,
  strategy: Strategy,
  seed: number,
  onProgress?: (fraction: number, text: string) => void,
): Generated {
  if (!scenario.demands.some(({ rate }) => rate > 0)) {
    return { reason: 'This scenario has no traffic, so no failure can hurt. Add some in Build.' };
  }
  if (isConfigured(scenario)) {
    return {
      reason:
        'Drills are generated only for drawn networks: the search for faults and fixes knows nothing of areas, IS-IS or BGP. What if ranks this network’s failures, and a drill can be written from one of them.',
    };
  }
  const frame = frameOf(scenario, strategy);
  const network = new Network(frame.scenario);
  const wanted = network.nodeCount > LARGE_NODES ? 1 : MAX_VARIANTS;
  const faults = faultsOf(network, new Random(seed, 'faults'));
  const variants: Variant[] = [];
  for (const [index, fault] of faults.entries()) {
    onProgress?.(
      Math.max(index / faults.length, variants.length / wanted),
      'Searching for a fault and its fix',
    );
    const remedy = remedyFor(network, fault, seed);
    if (!remedy) continue;
    const variant = variantOf(network, fault, remedy);
    const [check] = validateDrill({ ...frame, variants: [variant] }, strategy).variants;
    if (check.problems.length === 0 && check.savedSeconds > 0) variants.push(variant);
    if (variants.length === wanted) break;
  }
  if (variants.length > 0) return { drill: { ...frame, variants } };
  return {
    reason:
      faults.length === 0
        ? 'No failure here leaves an operator anything to do: traffic has no second path. Add a link or a standby link in Build.'
        : `None of the ${faults.length} worst faults has a fix within three changes. The network needs more capacity or another path: What if shows where.`,
  };
}
