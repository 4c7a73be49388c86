import type { Command } from 'commander';
import { routesOf, type Routes } from '../../../analysis/routes.ts';
import { InputError, quote, suggestion } from '../../../model/errors.ts';
import { distinctNames, type Scenario } from '../../../model/scenario.ts';
import { formatClock } from '../../../model/units.ts';
import { some } from '../../../wording/phrases.ts';
import { printResult, printWarning, table } from '../output.ts';
import { simulateToMoment, withMomentOptions, type MomentOptions } from '../routing-moment.ts';
import { readScenario, scenarioCommand } from '../scenario-argument.ts';

type RoutesOptions = MomentOptions & { router?: string };

export function routesCommand(): Command {
  return withMomentOptions(scenarioCommand('routes'))
    .description("print every router's routing table")
    .option('--router <id>', 'only this router')
    .action((file: string, options: RoutesOptions) => {
      const { router } = options;
      const scenario = readScenario(file, options);
      const ids = scenario.nodes.map(({ id }) => id);
      if (router !== undefined && !ids.includes(router)) {
        throw new InputError(
          '--router',
          `unknown router ${quote(router)}.${suggestion(router, ids)}`,
        );
      }
      const { simulation, settled } = simulateToMoment(scenario, options);
      const oscillating = simulation.incidents.oscillating();
      const now = formatClock(simulation.now);
      if (oscillating.length > 0) {
        printWarning(
          `routing never settles on ${some(oscillating)}. These are the routes at ${now}.`,
        );
      } else if (!settled) printWarning(`routing had not settled by ${now}.`);
      const all = routesOf(simulation);
      const routes = router === undefined ? all : { [router]: all[router] };
      printResult(options, routes, () => describe(scenario, routes));
    });
}

function describe({ nodes }: Scenario, routes: Routes): string {
  const names = distinctNames(nodes);
  const tables = nodes.flatMap(({ id }, node) => {
    if (!Object.hasOwn(routes, id)) return [];
    const rows = Object.entries(routes[id]).map(([prefix, { protocol, metric, via }]) => [
      prefix,
      protocol,
      via.join(', '),
      String(metric ?? ''),
    ]);
    if (rows.length === 0) return `${names[node]} is down.`;
    return `${names[node]}\n${table([['Prefix', 'Protocol', 'Via', 'Metric'], ...rows], 3)}`;
  });
  return tables.join('\n\n');
}
