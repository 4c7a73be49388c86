// The grammar of the console in Operate, which can also break things. The page completes lines by it.
import { actionCommands, OPERATOR_COMMANDS, type Instruction } from './commands.ts';
import { completeLine, type Completion, type Grammar } from './parse.ts';
import type { Vocabulary } from './words.ts';

export function runGrammar({ network, strategy }: Vocabulary, now = 0): Grammar<Instruction> {
  const faults = actionCommands(({ tool }) => tool === undefined, now);
  return { network, strategy, commands: { ...OPERATOR_COMMANDS, ...faults } };
}

export function completeRunCommand(line: string, vocabulary: Vocabulary): Completion {
  return completeLine(line, runGrammar(vocabulary));
}
