// A drill as one file, in JSON or YAML. docs/drill-format.md describes it.
import { parseDrill, type Drill } from '../../drills/drill.ts';
import type { Strategy } from '../../engine/strategy.ts';
import { checkFileSize } from '../../formats/limits.ts';
import { checkData, parseJson, parseYaml, type DataFile } from '../../formats/syntax/data.ts';
import { decodeText } from '../../formats/syntax/decode.ts';
import { placed } from '../../model/errors.ts';
import { fileName } from '../../model/file-name.ts';
import { findStrategy } from '../../strategies/registry.ts';
import type { NamedFile } from '../../wire/messages.ts';
import { resolveInputs } from '../runs/inputs.ts';

/** Reads JSON or YAML, and places whatever `check` finds in the file. */
export function readDataFile<T>(file: NamedFile, check: (data: unknown) => T): T {
  return placed(file.name, () => {
    checkFileSize(file.bytes.length);
    const text = decodeText(file.bytes, undefined, () => {});
    const data: DataFile = /^\s*[[{]/.test(text) ? parseJson(text) : parseYaml(text);
    return checkData(data, check);
  });
}

export function dataFile(title: string, extension: string, data: object): NamedFile {
  const bytes = new TextEncoder().encode(`${JSON.stringify(data, null, 2)}\n`);
  return { name: fileName(title, extension), bytes };
}

/** The protocol that a drill's routers run. Throws if it, or a setting of it, does not exist. */
export function strategyOf({ scenario }: Drill): Strategy {
  return placed('scenario.strategy', () => findStrategy(resolveInputs(scenario, {}).strategy));
}

/** A drill that can be played. */
export function checkDrill(data: unknown): Drill {
  const drill = parseDrill(data);
  strategyOf(drill);
  return drill;
}

export function readDrillFile(file: NamedFile): Drill {
  return readDataFile(file, checkDrill);
}

export function writeDrillFile(drill: Drill): NamedFile {
  return dataFile(drill.title, '.backhoe-drill', drill);
}
