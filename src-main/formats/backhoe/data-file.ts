// Backhoe's own files other than scenarios: runs, drills, attempts and lists of moves.
import { InputError, placed } from '../../model/errors.ts';
import type { NamedFile } from '../../wire/messages.ts';
import { fileName } from '../../wording/file-name.ts';
import { checkFileSize } from '../limits.ts';
import { checkData, parseJson, parseYaml } from '../syntax/data.ts';
import { decodeBytes, decodeText } from '../syntax/decode.ts';
import { lineAt } from '../syntax/lines.ts';

const JSON_START = /^\s*[{[/]/;

/** These files have no preview in which to check a guess at a code page, so none is made. */
function unicodeText(bytes: Uint8Array): string {
  return decodeBytes(bytes, undefined, () => {
    const text = new TextDecoder().decode(bytes);
    const place = lineAt(text, text.indexOf('\ufffd'));
    throw new InputError(place, 'this text is not Unicode. Save the file as UTF-8.');
  });
}

export function readJsonFile(bytes: Uint8Array): unknown {
  const text = unicodeText(bytes);
  if (!JSON_START.test(text)) throw new InputError('', 'this is not JSON.');
  return parseJson(text).data;
}

/** For what people also write by hand: reads JSON or YAML, and places what `check` finds. */
export function readDataFile<T>({ name, bytes }: NamedFile, check: (data: unknown) => T): T {
  return placed(name, () => {
    checkFileSize(bytes.length);
    const text = unicodeText(bytes);
    if (text.trim() === '') throw new InputError('', 'the file is empty.');
    const file = JSON_START.test(text)
      ? parseJson(text)
      : parseYaml(decodeText(bytes, undefined, () => {}));
    return checkData(file, check);
  });
}

export function dataFile(title: string, extension: string, data: object): NamedFile {
  const bytes = new TextEncoder().encode(`${JSON.stringify(data, null, 2)}\n`);
  return { name: fileName(title, extension), bytes };
}
