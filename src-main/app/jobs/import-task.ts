import { importScenario } from '../../formats/import.ts';
import type { ImportOptions, ImportResult, SourceFile } from '../../formats/import.ts';

/** A large file takes seconds to read, which the window should not wait for. */
export function importTask(input: { file: SourceFile; options?: ImportOptions }): ImportResult {
  return importScenario(input.file, input.options);
}
