// A drill as one file, in JSON or YAML. docs/drill-format.md describes it.
import { parseDrill, type Drill } from '../../drills/drill.ts';
import type { Strategy } from '../../router/protocol.ts';
import { checkPart } from '../../model/schema-check.ts';
import { findStrategy } from '../../protocols/strategies.ts';
import type { NamedFile } from '../../wire/messages.ts';
import { resolveInputs } from '../runs/inputs.ts';
import { dataFile, readDataFile } from '../data-file.ts';

/** The protocol that a drill's routers run. Throws if it, or a setting of it, does not exist. */
export function strategyOf(drill: Drill): Strategy {
  return checkPart(drill, ['scenario', 'strategy'], () =>
    findStrategy(resolveInputs(drill.scenario, {}).strategy),
  );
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
