// What FILE means on the command line: a file that can be imported, or a built-in scenario.
import { existsSync, statSync } from 'node:fs';
import { BuiltIns } from '../../db/built-ins.ts';
import { importScenario, type ImportOptions, type ImportResult } from '../formats/import.ts';
import { InputError, suggestion } from '../model/errors.ts';
import { readUserFile } from './files.ts';
import { builtInFolder } from './paths.ts';

const simplified = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** A built-in scenario by its id or its title, in any case. */
function findBuiltIn(builtIns: BuiltIns, name: string): string | undefined {
  const wanted = simplified(name);
  return (
    builtIns.ids.find((id) => simplified(id) === wanted) ??
    builtIns.ids.find((id) => simplified(builtIns.read(id).name) === wanted)
  );
}

export function loadScenario(file: string, options: ImportOptions = {}): ImportResult {
  const exists = existsSync(file);
  if (/[\\/]/.test(file) || (exists && !statSync(file).isDirectory())) {
    return importScenario(readUserFile(file), options);
  }
  const builtIns = new BuiltIns(builtInFolder);
  const id = findBuiltIn(builtIns, file);
  if (id !== undefined) return importScenario(readUserFile(builtIns.fileOf(id)), options);
  if (exists) throw new InputError(file, 'this is a folder, not a file.');
  const hint = suggestion(file, builtIns.ids) || ` Those built in are ${builtIns.ids.join(', ')}.`;
  throw new InputError(file, `there is no such file or built-in scenario.${hint}`);
}
