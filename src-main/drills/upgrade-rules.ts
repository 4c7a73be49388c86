import equal from 'fast-deep-equal';
import { InputError } from '../model/errors.ts';
import { parseCommand } from './console.ts';
import { strategyOf, type Played } from './playable.ts';
import { CURRENT_RULES, type Rules } from './rules.ts';
import { instanceOf } from './instance.ts';

/** The rules to go on with: the current ones, unless they could make something else of the moves so far. */
export function rulesToContinue({ drill, seed, moves, rules }: Played): Rules {
  if (rules === CURRENT_RULES) return rules;
  const instance = instanceOf(drill, strategyOf(drill), seed);
  const unaffected = moves.every((move) => {
    if (move.type !== 'command') return move.type !== 'undo';
    const meant = parseCommand(move.command, { ...instance, rules });
    if ('type' in meant && meant.type === 'undo') return false;
    try {
      return equal(meant, parseCommand(move.command, instance));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
  return unaffected ? CURRENT_RULES : rules;
}
