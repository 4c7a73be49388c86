// Bytes to text, in one place for every reader. The result has "\n" line ends and composed accents.
import { InputError, quote } from '../../model/errors.ts';
import type { Warn } from '../draft.ts';
import { lineAt } from './lines.ts';

/** How much of a file decides its encoding. */
const SAMPLE_BYTES = 200_000;

export const NOT_UNICODE = 'The file is not valid UTF-8';

// eslint-disable-next-line no-control-regex -- these come along with text from a terminal
const COLOUR_CODES = /\x1b\[[\d;]*m/g;

const WESTERN = 'windows-1252';

/**
 * Code pages in the order in which they are tried, each with what a word must look like for the
 * text to be believable in it. Wrong code pages give symbols and capitals in the middle of words.
 */
const CODE_PAGES: readonly (readonly [encoding: string, word: RegExp])[] = [
  [WESTERN, /^(?!.*[^ -~]{3})(?!.*\p{Ll}[À-ÞŒŠŽŸ])[ -~À-ÿŒœŠšŽžŸµ°€–—‘’“”«»§·…]+$/u],
  ['windows-1251', /^(?:(?:[А-ЯЁІЇЄ]?[а-яёіїєґ]+|[А-ЯЁІЇЄ]+|[A-Za-z]*)(?:[–—«»№“”’]|$))+$/u],
  ['windows-1250', /^(?!.*[^ -~]{4})(?!.*\p{Ll}[Ā-ž](?<=\p{Lu}))[ -~À-žµ°–—„“”]+$/u],
  ['euc-kr', /^[ -~가-힣]+$/u],
  ['gb18030', /^[ -~à-ü–—\p{Script=Han}\u3000-\u303f\uff01-\uff5e]+$/u],
  ['shift_jis', /^[ -~\p{Script=Han}\u3000-\u30ff\uff01-\uff5e]+$/u],
];

export function decodeText(bytes: Uint8Array, chosen: string | undefined, warn: Warn): string {
  // A search is much quicker than a replacement that finds nothing in a large file.
  let text = decodeBytes(bytes, chosen, warn);
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
  if (text.includes('\x1b')) text = text.replace(COLOUR_CODES, '');
  if (/[^\0-\xff]/.test(text)) text = text.normalize('NFC');
  // Text copied from a README or a chat keeps its code fence.
  return text.trimStart().startsWith('```') ? text.replace(/^ {0,3}```\w*[ \t]*$/gm, '') : text;
}

/** The text exactly as it was written. */
export function decodeBytes(bytes: Uint8Array, chosen: string | undefined, warn: Warn): string {
  const marked = markedEncoding(bytes);
  if (marked?.startsWith('utf-16')) return new TextDecoder(marked).decode(bytes);
  const named = chosen ?? declaredEncoding(bytes);
  const utf8 = attempt(bytes, 'utf-8');
  // Editors save as UTF-8 without touching an XML declaration, and other text is never valid UTF-8.
  if (utf8 !== undefined) return utf8;
  if (named !== undefined) {
    const text = attempt(bytes, named);
    if (text !== undefined) return text;
    if (chosen !== undefined) throw new InputError('', `the file is not in ${quote(chosen)}.`);
  }

  const loose = new TextDecoder().decode(bytes);
  const at = loose.indexOf('\ufffd');
  const encoding = marked ?? likeliestEncoding(bytes);
  const text = encoding === 'utf-8' ? mendUtf8(bytes) : new TextDecoder(encoding).decode(bytes);
  const word = /[^\s,;"'<>]*/y;
  word.lastIndex =
    at - (/[^\s,;"'<>]*$/.exec(text.slice(Math.max(0, at - 30), at))?.[0].length ?? 0);
  const how =
    encoding === 'utf-8' ? `its stray bytes were read as ${WESTERN}` : `it was read as ${encoding}`;
  warn(
    `${NOT_UNICODE}, so ${how}: ${lineAt(text, at)} has ` +
      `${quote(word.exec(text)?.[0])}. If that is wrong, choose the encoding.`,
  );
  return text;
}

/** Refuses the name of an encoding that does not exist. */
export function checkEncoding(name: string): void {
  if (attempt(new Uint8Array(), name) !== undefined) return;
  throw new InputError('', `unknown encoding ${quote(name)}. Try one such as ${WESTERN}.`);
}

function attempt(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By the byte-order mark or, for UTF-16 without one, by the zero half of each ASCII letter. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder().decode(bytes.subarray(0, 200));
  const name = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(start)?.[1];
  return name !== undefined && !/^utf/i.test(name) ? name : undefined;
}

function likeliestEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const read = (encoding: string): string =>
    new TextDecoder(encoding).decode(sample, { stream: true });
  const foreign = read('utf-8').match(/[^\0-\x7f]/gu) ?? [];
  const stray = foreign.filter((letter) => letter === '\ufffd').length;
  if (foreign.length > stray && foreign.length >= 2 * stray) return 'utf-8';

  const believable = CODE_PAGES.flatMap(([encoding, pattern]) => {
    const words = read(encoding)
      .split(/[\s\0-@[-`{-~]+/u)
      .filter((word) => /[^ -~]/.test(word));
    return words.every((word) => pattern.test(word.slice(0, 40))) ? [{ encoding, words }] : [];
  });
  // Japanese is also valid as Chinese, and only its kana tell it apart.
  const japanese = believable.find(({ words }) => /[\u3041-\u30ff]/.test(words.join('')));
  return (japanese ?? believable[0])?.encoding ?? WESTERN;
}

/** UTF-8 into which an older program has written a few letters of its own. */
function mendUtf8(bytes: Uint8Array): string {
  const western = new TextDecoder(WESTERN);
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\xff]{1,300}/g, (run) => {
      const part = Buffer.from(run, 'latin1');
      return attempt(part, 'utf-8') ?? western.decode(part);
    });
}
