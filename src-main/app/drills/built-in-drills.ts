// The drills that ship with the app. Several share a network, so each names a file of networks/,
// and its own `scenario`, if it has one, overrides that file's fields.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { Drill } from '../../drills/drill.ts';
import { readUserFile } from '../files.ts';
import { builtInFolder } from '../paths.ts';
import { readDataFile } from '../../formats/backhoe/data-file.ts';
import { checkDrill } from '../../drills/playable.ts';

const FOLDER = path.join(builtInFolder, 'drills');

let known: Drill[] | undefined;

function read<T>(file: string, check: (data: object) => T): T {
  return readDataFile(readUserFile(path.join(FOLDER, file)), (data) => check(data as object));
}

function readBuiltIn(file: string): Drill {
  return read(file, (data) => {
    const { network, scenario, ...rest } = data as { network: string; scenario?: object };
    const shared = read(`networks/${network}.yaml`, (fields) => fields);
    return checkDrill({ ...rest, scenario: { ...shared, ...scenario } });
  });
}

/** In the order of the course. */
export function builtInDrills(): Drill[] {
  return (known ??= readdirSync(FOLDER)
    .filter((file) => file.endsWith('.yaml'))
    .sort()
    .map(readBuiltIn));
}
