// Drills, attempts and lists of moves are data files, which people may also write by hand.
import { checkFileSize } from '../../formats/limits.ts';
import { checkData, parseJson, parseYaml } from '../../formats/syntax/data.ts';
import { decodeText } from '../../formats/syntax/decode.ts';
import { placed } from '../../model/errors.ts';
import { fileName } from '../../model/file-name.ts';
import type { NamedFile } from '../../wire/messages.ts';

/** Reads JSON or YAML, and places whatever `check` finds in the file. */
export function readDataFile<T>(file: NamedFile, check: (data: unknown) => T): T {
  return placed(file.name, () => {
    checkFileSize(file.bytes.length);
    const text = decodeText(file.bytes, undefined, () => {});
    const data = /^\s*[[{/]/.test(text) ? parseJson(text) : parseYaml(text);
    return checkData(data, check);
  });
}

export function dataFile(title: string, extension: string, data: object): NamedFile {
  const bytes = new TextEncoder().encode(`${JSON.stringify(data, null, 2)}\n`);
  return { name: fileName(title, extension), bytes };
}
