import type { Strategy } from '../router/protocol.ts';
import { inTimeOrder } from '../model/events.ts';
import { Network } from '../graph/network.ts';
import { Random } from '../model/random.ts';
import type { Scenario } from '../model/scenario.ts';
import { shiftEvent, type Drill, type Variant, type Work } from './drill.ts';
import type { TimedMove } from './moves.ts';
import { CURRENT_RULES, type Rules } from './rules.ts';

/** A drill as one seed makes it. Its times are on the drill's clock. None of it is for the trainee. */
export interface DrillInstance extends Pick<Variant, 'cause' | 'story'> {
  drill: Drill;
  strategy: Strategy;
  seed: number;
  rules: Rules;
  strikeAt: number;
  /** When there is first something to find. Planned work can be studied from the start. */
  onsetAt: number;
  /** Its scenario holds the hidden events. */
  network: Network;
  maintenance: Work[];
  solution: TimedMove[];
}

/** Seeds that follow each other go through the variants in turn. */
export function variantIndex({ variants }: Drill, seed: number): number {
  return (((seed - 1) % variants.length) + variants.length) % variants.length;
}

/** In a version 1 drill file, the line `rollback N` stands for `undo N`. */
function asWritten(move: TimedMove): TimedMove {
  if (move.type !== 'command') return move;
  return { ...move, command: move.command.replace(/^\s*rollback\b/i, 'undo') };
}

function scenarioUnder(rules: Rules, { scenario }: Drill, { id }: Strategy): Scenario {
  if (rules > 1 || id !== 'ospf') return scenario;
  const parameters = { alternateHoldDown: 0, ...scenario.strategy?.parameters };
  return { ...scenario, strategy: { id, parameters } };
}

export function instanceOf(
  drill: Drill,
  strategy: Strategy,
  seed: number,
  rules: Rules = CURRENT_RULES,
): DrillInstance {
  const { incident, maintenance, solution, cause, story } =
    drill.variants[variantIndex(drill, seed)];
  const [earliest, latest] = drill.strike;
  const strikeAt = earliest + new Random(seed, 'strike').below(latest - earliest + 1);
  const shifted = incident.map((event) => shiftEvent(event, strikeAt));
  const events = inTimeOrder([...drill.scenario.events, ...shifted]);
  return {
    drill,
    strategy,
    seed,
    rules,
    strikeAt,
    onsetAt: (inTimeOrder(shifted)[0] ?? (maintenance.length > 0 ? undefined : events[0]))?.at ?? 0,
    network: new Network({
      ...scenarioUnder(rules, drill, strategy),
      events,
      seed,
      duration: drill.duration,
    }),
    maintenance: maintenance.map((work) => ({
      ...work,
      start: work.start + strikeAt,
      end: work.end + strikeAt,
    })),
    solution: solution.map((move) => ({ ...asWritten(move), at: Math.max(0, move.at + strikeAt) })),
    cause,
    story,
  };
}
