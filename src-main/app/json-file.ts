// Backhoe's own JSON files other than scenarios: runs, drills and attempts.
import { parseJson } from '../formats/syntax/data.ts';
import { decodeBytes } from '../formats/syntax/decode.ts';
import { InputError } from '../model/errors.ts';

export function readJsonFile(bytes: Uint8Array): unknown {
  const text = decodeBytes(bytes, undefined, () => {});
  if (!/^\s*[{[/]/.test(text)) throw new InputError('', 'this is not JSON.');
  return parseJson(text).data;
}
