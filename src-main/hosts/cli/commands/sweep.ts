import type { Command } from 'commander';
import { ospfOutcome } from '../../../analysis/what-if/delivery.ts';
import type { Diagnosis } from '../../../analysis/what-if/diagnose.ts';
import {
  type FailureSet,
  FAILURE_SETS,
  SINGLE_FAILURE_SETS,
} from '../../../analysis/what-if/failures.ts';
import type { Delivery } from '../../../analysis/what-if/outcome.ts';
import { SettledRouting } from '../../../analysis/what-if/settled-routing.ts';
import type { SweptFailure } from '../../../analysis/what-if/tally.ts';
import { diagnoseTask, sweepTask, type SweepReport } from '../../../app/jobs/what-if-tasks.ts';
import { stateAt } from '../../../graph/network-state.ts';
import { Network } from '../../../graph/network.ts';
import { whatIfRunsOspf } from '../../../graph/what-if-strategy.ts';
import { formatNumber, formatPercent, formatRate } from '../../../model/units.ts';
import { delayText, lostText } from '../../../wording/outcome-table.ts';
import { count, some } from '../../../wording/phrases.ts';
import { momentOption, startOr } from '../moment.ts';
import { warnOfOspfMetrics } from '../ospf-metrics.ts';
import { printProgress, printResult, table } from '../output.ts';
import { readScenario, scenarioCommand, type ScenarioOptions } from '../scenario-argument.ts';
import { listOf, outputPath, wholeNumber } from '../values.ts';
import { writeOut } from '../write-out.ts';

interface Options extends ScenarioOptions {
  at?: number;
  failures?: FailureSet[];
  pairs?: boolean;
  top: number;
  explain: number;
  csv?: string;
}

type Explained = SweptFailure & Partial<Pick<Diagnosis, 'fault' | 'verdict' | 'optimum'>>;

export function sweepCommand(): Command {
  return scenarioCommand('sweep')
    .description('rank every failure by what it does once routing has settled')
    .option(
      '--failures <kinds>',
      `of ${FAILURE_SETS.join(', ')}; by default, all but pairs`,
      listOf(FAILURE_SETS),
    )
    .option('--pairs', 'try every pair of links too')
    .addOption(momentOption('start'))
    .option(
      '--explain <n>',
      'for the n worst, say if routing or capacity is at fault',
      wholeNumber(0),
      0,
    )
    .option('--top <n>', 'how many to print; --json and --csv have them all', wholeNumber(1), 20)
    .option('--csv <file>', 'write the ranking to this file too', outputPath)
    .action((file: string, options: Options) => {
      const scenario = readScenario(file, options);
      const network = new Network(scenario);
      if (whatIfRunsOspf(network)) warnOfOspfMetrics(scenario);
      const at = startOr(options.at, scenario);
      const sets: FailureSet[] = [...(options.failures ?? SINGLE_FAILURE_SETS)];
      if (options.pairs) sets.push('pairs');
      const { csv, ...sweep } = sweepTask({ scenario, at, failures: sets }, printProgress);
      if (options.csv !== undefined) writeOut(options.csv, csv.failures);
      const failures = sweep.failures.map((failure, rank): Explained => {
        if (rank >= options.explain) return failure;
        printProgress({
          fraction: rank / options.explain,
          text: `The optimum without ${failure.name}`,
        });
        const { fault, verdict, ospf, optimum } = diagnoseTask({
          scenario,
          at,
          actions: failure.actions,
        });
        return { ...ospf, ...failure, fault, verdict, optimum };
      });
      const worstCases = sweep.worstCases.map(({ under, ...worst }) => ({
        ...worst,
        under: under && { kind: under.kind, id: under.id },
      }));
      printResult(options, { ...sweep, failures, worstCases }, () =>
        describe(network, at, sweep, failures, options.top),
      );
    });
}

function hasDelivery(failure: Explained): failure is Explained & Delivery {
  return failure.delivered !== undefined;
}

function describe(
  network: Network,
  at: number,
  { baseline, counts, assumptions }: Omit<SweepReport, 'csv'>,
  failures: Explained[],
  top: number,
): string {
  const stranded =
    baseline.unroutable > 0 ? ` ${formatRate(baseline.unroutable)} has no path.` : '';
  const intact = [
    `With nothing failed: lost ${lostText(baseline)}, delay ${delayText(baseline)}, peak ${formatPercent(baseline.maxUtilization)}.${stranded}`,
    ...assumptions,
  ].join('\n');
  if (failures.length === 0) return `${intact}\nThere is nothing of these kinds that could fail.`;
  const rows = failures.slice(0, top).map((each) => {
    const failure = each.actions.map((action) => ({ ...action, at }));
    const delivery = hasDelivery(each)
      ? each
      : ospfOutcome(new SettledRouting(stateAt(network, at, failure)));
    return [
      each.kind === 'node' ? 'router' : each.kind,
      each.name,
      some(
        each.cutOff.map((id) => network.nodeName(network.node(id))),
        2,
      ),
      each.busiest?.name ?? '',
      each.unroutable > 0 ? formatRate(each.unroutable) : '–',
      lostText(delivery),
      delayText(delivery),
      formatPercent(each.maxUtilization),
    ];
  });
  const more = failures.length - rows.length;
  return [
    `${intact}\n${count(counts.examined, 'failure')} tried: ${formatNumber(counts.cuttingOff)} with sites cut off, ${formatNumber(counts.overloading)} with a link overloaded.`,
    table(
      [['Kind', 'Failure', 'Cut off', 'Busiest', 'No path', 'Lost', 'Delay', 'Peak'], ...rows],
      4,
    ) + (more > 0 ? `\n…and ${formatNumber(more)} more, which --top or --json lists.` : ''),
    ...failures.flatMap(({ name, verdict }) =>
      verdict ? `Without ${name}: ${verdict.join(' ')}` : [],
    ),
  ].join('\n\n');
}
