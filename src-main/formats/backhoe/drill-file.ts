// A drill as one file, in JSON or YAML. docs/drill-format.md describes it.
import type { Drill } from '../../drills/drill.ts';
import { checkDrill } from '../../drills/playable.ts';
import type { NamedFile } from '../../wire/messages.ts';
import { dataFile, readDataFile } from './data-file.ts';

export function readDrillFile(file: NamedFile): Drill {
  return readDataFile(file, checkDrill);
}

export function writeDrillFile(drill: Drill): NamedFile {
  return dataFile(drill.title, '.backhoe-drill', drill);
}
