import { onTestFinished } from 'vitest';
import { Library } from '../../../db/library.ts';
import { MIGRATIONS_FOLDER, readMigrations } from '../../../db/migrate.ts';
import { builtInFolder } from '../../../src-main/app/paths.ts';
import { tempFolder } from '../../support/app.ts';
import { sketch } from '../../support/cases.ts';

export const migrations = readMigrations(MIGRATIONS_FOLDER);

export function openLibrary(folder = tempFolder(), steps = migrations) {
  const library = new Library(folder, builtInFolder, steps);
  onTestFinished(() => library.close());
  return library;
}

export const named = (name: string) => sketch(['A-B', 'B-C'], [['A', 'C', 1e6]], { name });

export const newRun = (name: string, scenario = named('Line')) => ({
  name,
  scenario,
  strategy: 'ospf',
  inputs: { seed: 1 },
});

export const ownNames = (library: Library) =>
  library.scenarios
    .list()
    .flatMap(({ name, builtIn }) => (builtIn ? [] : name))
    .sort();
