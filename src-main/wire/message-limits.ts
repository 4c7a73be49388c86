// A byte of MessagePack can stand for a list of a hundred bytes, so a message of a modest size can
// fill the memory. The decoder has no limit on nesting or on totals: this walks the bytes first.

const MESSAGE_LIMITS = {
  nesting: 100,
  /** The largest scenario has a million demands, each of two objects and some 16 keys and values. */
  entries: 2e6,
  objects: 4e6,
  values: 24e6,
} as const;

/** What follows each first byte from 0xc0 to 0xdf, with the width of its length or of its value. */
// prettier-ignore
const FORMATS = [
  ['fixed', 0], ['fixed', 0], ['fixed', 0], ['fixed', 0], // nil, unused, false, true
  ['bytes', 1], ['bytes', 2], ['bytes', 4], // bin
  ['ext', 1], ['ext', 2], ['ext', 4],
  ['fixed', 4], ['fixed', 8], // float
  ['fixed', 1], ['fixed', 2], ['fixed', 4], ['fixed', 8], // uint
  ['fixed', 1], ['fixed', 2], ['fixed', 4], ['fixed', 8], // int
  ['fixext', 1], ['fixext', 2], ['fixext', 4], ['fixext', 8], ['fixext', 16],
  ['bytes', 1], ['bytes', 2], ['bytes', 4], // str
  ['array', 2], ['array', 4],
  ['map', 2], ['map', 4],
] as const;

/**
 * Throws unless `bytes` are one whole value within the limits. An extension whose type is in
 * `wrappers` holds one further value, which counts too.
 */
export function checkMessageLimits(bytes: Uint8Array, wrappers: readonly number[]): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let objects = 0;
  let values = 0;

  function lengthAt(at: number, width: number): number {
    if (width === 1) return view.getUint8(at);
    return width === 2 ? view.getUint16(at) : view.getUint32(at);
  }

  /** Gives the end of the `count` values that start at `at`. */
  function walkAll(at: number, count: number, depth: number): number {
    objects++;
    values += count;
    if (depth >= MESSAGE_LIMITS.nesting) throw new RangeError('The message is nested too deeply.');
    if (
      count > MESSAGE_LIMITS.entries ||
      objects > MESSAGE_LIMITS.objects ||
      values > MESSAGE_LIMITS.values
    ) {
      throw new RangeError('The message holds too many values.');
    }
    for (let left = count; left > 0; left--) at = walk(at, depth + 1);
    return at;
  }

  /** `at` is the extension's type, which `length` bytes follow. */
  function walkExtension(at: number, length: number, depth: number): number {
    const wraps = wrappers.includes(view.getInt8(at));
    const end = walkAll(at + 1, wraps ? 1 : 0, depth);
    if (wraps && end !== at + 1 + length) throw new RangeError('An extension has a wrong length.');
    return at + 1 + length;
  }

  function walk(at: number, depth: number): number {
    const first = view.getUint8(at++);
    if (first < 0x80 || first >= 0xe0) return at;
    if (first < 0x90) return walkAll(at, 2 * (first - 0x80), depth);
    if (first < 0xa0) return walkAll(at, first - 0x90, depth);
    if (first < 0xc0) return at + first - 0xa0;
    const [kind, width] = FORMATS[first - 0xc0];
    if (kind === 'fixed') return at + width;
    if (kind === 'fixext') return walkExtension(at, width, depth);
    const length = lengthAt(at, width);
    if (kind === 'bytes') return at + width + length;
    if (kind === 'ext') return walkExtension(at + width, length, depth);
    return walkAll(at + width, kind === 'map' ? 2 * length : length, depth);
  }

  if (walk(0, 0) !== bytes.length) throw new RangeError('The message is not one whole value.');
}
