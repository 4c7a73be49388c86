import type { Command } from 'commander';
import { optimumTask, type OptimumReport } from '../../../app/jobs/what-if-tasks.ts';
import { forwardDir } from '../../../graph/direction.ts';
import { Network } from '../../../graph/network.ts';
import {
  formatClock,
  formatNumber,
  formatPercent,
  formatRate,
  formatTime,
} from '../../../model/units.ts';
import { DEFAULT_GAP } from '../../../optimum/solver.ts';
import { SAME_EXITS } from '../../../wording/optimum-gap.ts';
import { momentOption } from '../moment.ts';
import { printResult, printWarning, table } from '../output.ts';
import { readScenario, scenarioCommand, type ScenarioOptions } from '../scenario-argument.ts';
import { positiveNumber } from '../values.ts';

const MAX_DIRECTIONS = 10;

export function optimumCommand(): Command {
  return scenarioCommand('optimum')
    .description(
      'find the least cost that any routing could reach, with a proof; on a configured network, for the same exits',
    )
    .addOption(momentOption('end'))
    .option('--gap <share>', 'stop this close to the lower bound', positiveNumber(1), DEFAULT_GAP)
    .action((file: string, options: ScenarioOptions & { at?: number; gap: number }) => {
      const scenario = readScenario(file, options);
      const { at = scenario.duration, gap } = options;
      const optimum = optimumTask({ scenario, at, gap });
      if (!optimum.converged) {
        printWarning(
          `the search stalled at a gap of ${formatNumber(optimum.gap)}. The lower bound holds even so.`,
        );
      }
      if (optimum.exitsSettled === false)
        printWarning('routing never settles, so the exits are those of one moment.');
      if (!optimum.fits) {
        const exits = optimum.exitsSettled === undefined ? '' : ' to the same exits';
        printWarning(`no routing${exits} fits the capacities: some link must be overloaded.`);
      }
      printResult(options, optimum, () => describe(new Network(scenario), optimum));
    });
}

function describe(network: Network, optimum: OptimumReport): string {
  const { configured } = network.domains;
  const digits = (cost: number): string =>
    cost.toLocaleString('en-US', { maximumSignificantDigits: 8, useGrouping: false });
  const figures = table(
    [
      [configured ? 'Without a route' : 'Without a path', formatRate(optimum.unroutable)],
      ['Mean delay', formatTime(optimum.meanDelay)],
      ['Peak utilization', formatPercent(optimum.maxUtilization, 1)],
      ['Fits the capacities', optimum.fits ? 'yes' : 'no'],
      ['Cost', digits(optimum.cost)],
      [
        `No routing ${configured ? 'to these exits ' : ''}costs less than`,
        digits(optimum.lowerBound),
      ],
      ['Gap', formatNumber(optimum.gap)],
    ],
    2,
  );
  const busiest = Object.entries(optimum.utilization)
    .flatMap(([id, shares]) =>
      shares.map((share, end) => ({
        dir: forwardDir(network.link(id)) + end,
        share,
        bps: optimum.links[id][end],
      })),
    )
    .sort((a, b) => b.share - a.share)
    .slice(0, MAX_DIRECTIONS)
    .map(({ dir, share, bps }) => [
      network.directionName(dir),
      formatRate(bps),
      formatPercent(share, 1),
    ]);
  return [
    `The optimum of ${network.scenario.name} at ${formatClock(optimum.at)}${configured ? `\n${SAME_EXITS}` : ''}`,
    figures,
    table([['Busiest', 'Load', 'Utilization'], ...busiest]),
  ].join('\n\n');
}
