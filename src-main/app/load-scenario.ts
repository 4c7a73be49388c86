// What FILE means on the command line: a file that can be imported, a folder of router
// configurations, a built-in scenario, or `library:NAME`.
import { existsSync, statSync } from 'node:fs';
import { BuiltIns } from '../../db/built-ins.ts';
import { Library } from '../../db/library.ts';
import { importScenario, type ImportOptions, type ImportResult } from '../formats/import.ts';
import { InputError, suggestion } from '../model/errors.ts';
import type { NamedFile } from '../wire/messages.ts';
import { readUserFile, readUserFolder } from './files.ts';
import { builtInFolder, dataFolder } from './paths.ts';

const LIBRARY_PREFIX = 'library:';

const simplified = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** A built-in scenario by its id or its title, in any case. */
function findBuiltIn(builtIns: BuiltIns, name: string): string | undefined {
  const wanted = simplified(name);
  return (
    builtIns.ids.find((id) => simplified(id) === wanted) ??
    builtIns.ids.find((id) => simplified(builtIns.read(id).name) === wanted)
  );
}

/** A scenario of the library by its id or its name, as the file that exporting it would give. */
function fromLibrary(wanted: string): NamedFile {
  const library = new Library(dataFolder(), builtInFolder);
  try {
    const all = library.scenarios.list().filter(({ binnedMs }) => binnedMs === null);
    const found = all.filter(({ id, name }) => id === wanted || name === wanted);
    const place = LIBRARY_PREFIX + wanted;
    if (found.length === 0) {
      const hint = suggestion(
        wanted,
        all.map(({ name }) => name),
      );
      const lost = library.recovery.pending()
        ? ' The library was damaged or missing: `backhoe library check` says more.'
        : '';
      throw new InputError(place, `the library has no such scenario.${hint}${lost}`);
    }
    if (found.length > 1) {
      const ids = found.map(({ id }) => LIBRARY_PREFIX + id).join(' or ');
      throw new InputError(place, `${found.length} scenarios have this name. Use ${ids}.`);
    }
    const { id, scenario } = library.scenarios.get(found[0].id);
    return { name: `${id}.backhoe`, bytes: Buffer.from(JSON.stringify(scenario)) };
  } finally {
    library.close();
  }
}

export function loadScenario(file: string, options: ImportOptions = {}): ImportResult {
  const exists = existsSync(file);
  if (!exists && file.startsWith(LIBRARY_PREFIX)) {
    return importScenario(fromLibrary(file.slice(LIBRARY_PREFIX.length)), options);
  }
  const isFolder = exists && statSync(file).isDirectory();
  if (/[\\/]/.test(file) || /^\.+$/.test(file) || (exists && !isFolder)) {
    return importScenario(isFolder ? readUserFolder(file) : readUserFile(file), options);
  }
  const builtIns = new BuiltIns(builtInFolder);
  const id = findBuiltIn(builtIns, file);
  if (id !== undefined) return importScenario(readUserFile(builtIns.fileOf(id)), options);
  if (exists) return importScenario(readUserFolder(file), options);
  const hint = suggestion(file, builtIns.ids) || ` Those built in are ${builtIns.ids.join(', ')}.`;
  throw new InputError(file, `there is no such file or built-in scenario.${hint}`);
}
