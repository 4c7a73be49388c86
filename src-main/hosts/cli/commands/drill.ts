import { Command, Option } from 'commander';
import { loadDrill, playableDrills, playDrill } from '../../../app/drills/commands.ts';
import { validateTask } from '../../../app/jobs/drill-tasks.ts';
import { CURRENT_RULES } from '../../../drills/rules.ts';
import type { Scorecard } from '../../../drills/scoring/scorecard.ts';
import { ENGINE_VERSION } from '../../../engine/version.ts';
import { InputError } from '../../../model/errors.ts';
import { LEVELS } from '../../../wording/drill-terms.ts';
import { printNote, printProgress, printResult, table, type OutputOptions } from '../output.ts';
import { wholeNumber } from '../values.ts';

interface PlayOptions extends OutputOptions {
  seed?: number;
  solution?: boolean;
  idle?: boolean;
  actions?: string;
}

const DRILL_ARGUMENT = ['<drill>', 'an id from `drill list`, or a drill file'] as const;

function describeScorecard({ score, passed, passMark, items, objectives }: Scorecard): string {
  const points = items.map(({ label, points, outOf, reason }) => [
    label,
    outOf > 0 ? `${points} of ${outOf}` : String(points),
    reason,
  ]);
  const aims = objectives.map(({ met, text, required }) => [
    met ? 'met' : 'MISSED',
    required ? `${text} (required)` : text,
  ]);
  const verdict = `${passed ? 'Passed' : 'Failed'} with ${score} of 100. The pass mark is ${passMark}.`;
  return [verdict, table(points, 3), table(aims, 2)].join('\n\n');
}

function listCommand(): Command {
  return new Command('list').description('list the drills').action((options: OutputOptions) => {
    const drills = playableDrills().map(({ id, title, level, skills, summary, duration }) => ({
      ...{ id, title, level, skills, summary, duration },
    }));
    const rows = drills.map(({ id, title, level }) => [id, `${level} ${LEVELS[level]}`, title]);
    printResult(options, drills, () => table([['Id', 'Level', 'Title'], ...rows], 3));
  });
}

function playCommand(): Command {
  return new Command('play')
    .description('play a drill from a list of actions, and score it')
    .argument(...DRILL_ARGUMENT)
    .option(
      '--seed <n>',
      "chooses the incident and its time; by default an attempt file's, or 1",
      wholeNumber(),
    )
    .addOption(new Option('--solution', 'play the model solution').conflicts(['idle', 'actions']))
    .addOption(new Option('--idle', 'do nothing').conflicts('actions'))
    .option('--actions <file>', 'play the timed actions in this file, or an exported attempt')
    .action((name: string, options: PlayOptions) => {
      const { actions, solution, idle, seed } = options;
      if (actions === undefined && !solution && !idle) {
        throw new InputError('', 'say who plays: --solution, --idle or --actions FILE.');
      }
      const player = actions === undefined ? (solution ? 'solution' : 'idle') : { file: actions };
      const result = playDrill(loadDrill(name), player, seed);
      if (result.rules < CURRENT_RULES)
        printNote(`These moves are read by rules ${result.rules}, for which they were made.`);
      printResult(options, { ...result, engineVersion: ENGINE_VERSION }, () =>
        describeScorecard(result),
      );
    });
}

function validateCommand(): Command {
  return new Command('validate')
    .description("check that each variant's model solution passes and that idling fails")
    .argument(...DRILL_ARGUMENT)
    .action((name: string, options: OutputOptions) => {
      const validation = validateTask(loadDrill(name), printProgress);
      const rows = validation.variants.map(({ solutionScore, idleScore, problems }, index) =>
        [index + 1, solutionScore, idleScore, problems.join(' ') || 'sound'].map(String),
      );
      printResult(options, validation, () =>
        table([['Variant', 'Solution', 'Idle', 'Verdict'], ...rows], 4),
      );
      if (!validation.valid) process.exitCode = 2;
    });
}

export function drillCommand(): Command {
  return new Command('drill')
    .description('list, play and validate drills')
    .addCommand(listCommand())
    .addCommand(playCommand())
    .addCommand(validateCommand());
}
