// The commands, and what becomes of their failures.
import { Command, CommanderError } from 'commander';
import { VERSION } from '../../app/version.ts';
import { InputError } from '../../model/errors.ts';
import { compareCommand } from './commands/compare.ts';
import { drillCommand } from './commands/drill.ts';
import { exportCommand } from './commands/export.ts';
import { importCommand } from './commands/import.ts';
import { libraryCommand } from './commands/library.ts';
import { optimumCommand } from './commands/optimum.ts';
import { replayCommand } from './commands/replay.ts';
import { routesCommand } from './commands/routes.ts';
import { runCommand } from './commands/run.ts';
import { serveCommand } from './commands/serve.ts';
import { strategiesCommand } from './commands/strategies.ts';
import { thesisCommand } from './commands/thesis.ts';
import { sweepCommand } from './commands/sweep.ts';
import { tuneCommand } from './commands/tune.ts';
import { whyCommand } from './commands/why.ts';
import { withRecoveryWarning } from './library-notices.ts';
import { printError } from './output.ts';

/** In the order of `backhoe --help`. */
// prettier-ignore
const COMMANDS: (() => Command)[] = [
  runCommand,
  compareCommand,
  routesCommand,
  whyCommand,
  optimumCommand,
  sweepCommand,
  tuneCommand,
  replayCommand,
  strategiesCommand,
  importCommand,
  exportCommand,
  drillCommand,
  libraryCommand,
  thesisCommand,
  serveCommand,
];

/** Gives every command, however deep, `--json` and the same way of failing. */
function standardize(command: Command): Command {
  command.exitOverride().commands.forEach(standardize);
  const hasJson = command.options.some((option) => option.long === '--json');
  if (command.commands.length === 0 && !hasJson) command.option('--json', 'print one JSON value');
  return command;
}

/** Gives the exit code: 0, 2 for bad input or usage, and 1 for anything else. */
export async function runCommandLine(args: string[]): Promise<number> {
  const program = new Command('backhoe')
    .description('Cut links, watch routing protocols react, and compare them with the optimum.')
    .version(VERSION);
  for (const make of COMMANDS) program.addCommand(make());
  try {
    const run = (): Promise<unknown> => standardize(program).parseAsync(args, { from: 'user' });
    // These two report on the library themselves.
    await (['library', 'serve'].includes(args[0]) ? run() : withRecoveryWarning(run));
    return Number(process.exitCode ?? 0);
  } catch (error) {
    // Commander has already printed its help or its complaint.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    printError(error);
    return error instanceof InputError ? 2 : 1;
  }
}
