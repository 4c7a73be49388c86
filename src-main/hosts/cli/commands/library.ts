import { Command } from 'commander';
import type { App } from '../../../app/app.ts';
import { readUserFile } from '../../../app/files.ts';
import { RUN_EXTENSION } from '../../../formats/backhoe/run-file.ts';
import { formatBackupTime, type DamagedItem } from '../../../wording/library-damage.ts';
import { capitalized } from '../../../wording/phrases.ts';
import { damageNotice, itemName, recoveryNotice, REPAIR_HINT } from '../library-notices.ts';
import { printResult, table, type OutputOptions } from '../output.ts';
import { readScenario, scenarioCommand, type ScenarioOptions } from '../scenario-argument.ts';
import { withApp } from '../with-app.ts';

async function list(app: App, options: OutputOptions): Promise<void> {
  const { folder } = await app.call('library.about');
  const scenarios = (await app.call('scenarios.list'))
    .filter(({ binnedMs }) => binnedMs === null)
    .map(({ id, name, builtIn, counts, damaged }) => ({ id, name, builtIn, ...counts, damaged }));
  const runs = (await app.call('runs.list'))
    .filter(({ binnedMs }) => binnedMs === null)
    .map(({ id, name, strategy, status }) => ({ id, name, strategy, status }));
  const scenarioRows = scenarios.map(({ id, name, builtIn, nodes, links, damaged }) => [
    name,
    builtIn ? id : `library:${id}`,
    ...(damaged ? ['damaged', ''] : [String(nodes), String(links)]),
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

async function check(app: App, options: OutputOptions): Promise<void> {
  const recovery = (await app.call('library.recovery')) ?? null;
  const damaged = await app.call('library.check', { thorough: true });
  const notices = [...(recovery ? [recoveryNotice(recovery)] : []), ...damaged.map(damageNotice)];
  printResult(options, { recovery, damaged }, () =>
    notices.length === 0
      ? 'The library is sound.'
      : [...notices.map(capitalized), REPAIR_HINT].join('\n'),
  );
  if (notices.length > 0) process.exitCode = 1;
}

/** Answers every offer of a backup. Gives the times of those that were restored. */
async function restoreBackups(app: App): Promise<number[]> {
  const restoredMs = [];
  for (let offer; (offer = await app.call('library.recovery'));) {
    await app.call(offer.backupMs === null ? 'library.dismissRecovery' : 'library.restoreBackup');
    if (offer.backupMs !== null) restoredMs.push(offer.backupMs);
  }
  return restoredMs;
}

function repairInWords(item: DamagedItem): string {
  const name = itemName(item);
  if (item.remedy === 'restore')
    return `Restored ${name} from the backup of ${formatBackupTime(item.backupMs ?? 0)}.`;
  if (item.remedy === 'keep') return `Kept ${name} as it now reads. Look it over.`;
  if (item.remedy === 'reset') return `Cleared the damaged part of ${name}.`;
  return `Repaired ${name}. Nothing was lost.`;
}

async function repair(app: App, options: OutputOptions & { discard?: boolean }): Promise<void> {
  const restoredMs = await restoreBackups(app);
  const repaired = await app.call('library.repair');
  const left = await app.call('library.check', { thorough: true });
  const [discarded, damaged] = options.discard ? [left, []] : [[], left];
  for (const { kind, id } of discarded) await app.call('library.discard', { kind, id });
  printResult(options, { restoredMs, repaired, discarded, damaged }, () =>
    [
      ...restoredMs.map((ms) => `Restored the backup of ${formatBackupTime(ms)}.`),
      ...repaired.map(repairInWords),
      ...discarded.map((item) => `Deleted ${itemName(item)}.`),
      ...damaged.map((item) => capitalized(damageNotice(item))),
      damaged.length > 0
        ? 'Add --discard to delete what cannot be repaired.'
        : 'The library is sound.',
    ].join('\n'),
  );
  if (damaged.length > 0) process.exitCode = 1;
}

export function libraryCommand(): Command {
  return new Command('library')
    .description("see, add to and repair the app's library")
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
    )
    .addCommand(
      new Command('check')
        .description('look for damage, and say what repair would do')
        .action((options: OutputOptions) => withApp((app) => check(app, options), { warn: false })),
    )
    .addCommand(
      new Command('repair')
        .description('repair what is damaged, from a backup if need be')
        .option('--discard', 'delete what cannot be repaired')
        .action((options: OutputOptions) =>
          withApp((app) => repair(app, options), { warn: false }),
        ),
    );
}
