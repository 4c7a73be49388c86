// Backhoe's own JSON files other than scenarios: runs, drills and attempts.
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { InputError } from '../model/errors.ts';

const MOST_EXPLAINED_CHARACTERS = 2e6;

export function readJsonFile(bytes: Uint8Array): unknown {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    return JSON.parse(text);
  } catch {
    throw explain(text);
  }
}

function explain(text: string): InputError {
  const errors: ParseError[] = [];
  if (/^\s*\{/.test(text) && text.length < MOST_EXPLAINED_CHARACTERS)
    parse(text, errors, { disallowComments: true });
  if (errors.length === 0) return new InputError('', 'this is not JSON, or it is cut short.');
  const line = text.slice(0, errors[0].offset).split('\n').length;
  const fault = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return new InputError(`line ${line}`, `this is not valid JSON: ${fault}.`);
}
