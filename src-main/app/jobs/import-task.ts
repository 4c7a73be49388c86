import { previewImport } from '../../formats/import.ts';
import type { ImportPreview, ImportSettings, SourceFile } from '../../formats/import.ts';

/** A large file takes seconds to read, which the window should not wait for. */
export function importTask(input: {
  files: SourceFile[];
  settings?: ImportSettings;
}): ImportPreview {
  return previewImport(input.files, input.settings);
}
