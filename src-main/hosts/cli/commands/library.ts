import { Command } from 'commander';
import type { App } from '../../../app/app.ts';
import { readUserFile } from '../../../app/files.ts';
import { RUN_EXTENSION } from '../../../app/runs/run-file.ts';
import { printResult, table, type OutputOptions } from '../output.ts';
import { readScenario, scenarioCommand, type ScenarioOptions } from '../scenario-argument.ts';
import { withApp } from '../with-app.ts';

async function list(app: App, options: OutputOptions): Promise<void> {
  const { folder } = await app.call('library.about');
  const scenarios = (await app.call('scenarios.list'))
    .filter(({ binnedMs }) => binnedMs === null)
    .map(({ id, name, builtIn, counts }) => ({ id, name, builtIn, ...counts }));
  const runs = (await app.call('runs.list'))
    .filter(({ binnedMs }) => binnedMs === null)
    .map(({ id, name, strategy, status }) => ({ id, name, strategy, status }));
  const scenarioRows = scenarios.map(({ id, name, builtIn, nodes, links }) => [
    name,
    builtIn ? id : `library:${id}`,
    String(nodes),
    String(links),
  ]);
  const runRows = runs.map(({ name, strategy, status }) => [name, strategy, status]);
  printResult(options, { folder, scenarios, runs }, () =>
    [
      `The library is in ${folder}.`,
      table([['Scenario', 'As FILE', 'Routers', 'Links'], ...scenarioRows], 2),
      runs.length > 0 ? table([['Run', 'Strategy', 'Status'], ...runRows], 3) : 'It has no runs.',
    ].join('\n\n'),
  );
}

async function add(app: App, file: string, options: ScenarioOptions): Promise<void> {
  const kind = file.toLowerCase().endsWith(RUN_EXTENSION) ? 'run' : 'scenario';
  const { id, name } =
    kind === 'run'
      ? await app.call('runs.import', { file: readUserFile(file) })
      : await app.call('scenarios.create', { scenario: readScenario(file, options) });
  printResult(options, { kind, id, name }, () => `Added the ${kind} "${name}" to the library.`);
}

export function libraryCommand(): Command {
  return new Command('library')
    .description("see and add to the app's library")
    .addCommand(
      new Command('list')
        .description('list the scenarios and runs')
        .action((options: OutputOptions) => withApp((app) => list(app, options))),
    )
    .addCommand(
      scenarioCommand('add')
        .description(`add a scenario, or a ${RUN_EXTENSION} file`)
        .action((file: string, options: ScenarioOptions) =>
          withApp((app) => add(app, file, options)),
        ),
    );
}
