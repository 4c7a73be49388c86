import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src-main/model/errors.ts';
import { FieldError } from '../../src-main/model/schema-check.ts';
import { decodeWithinLimits, encodeValue } from '../../src-main/wire/codec.ts';
import { CancelledError, packError, unpackError } from '../../src-main/wire/errors.ts';

const across = (value: unknown): any => decodeWithinLimits(encodeValue(value));

test('any value arrives as a structured clone would', () => {
  const anything = fc.anything({ withMap: true, withSet: true, withTypedArray: true });
  fc.assert(
    fc.property(anything, (value) => {
      fc.pre(!/Clamped/.test(fc.stringify(value)));
      expect(across(value)).toStrictEqual(structuredClone(value));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('keeps what JSON and plain MessagePack lose', () => {
  const value = { a: undefined, b: [undefined, Infinity, -Infinity, NaN, -0, 2 ** 60] };
  expect(across(value)).toStrictEqual(value);
});

test('a router named __proto__ stays a key', () => {
  const arrived = across(JSON.parse('{"__proto__": {"load": 1}, "constructor": 2}'));
  expect(Object.entries(arrived)).toEqual([
    ['__proto__', { load: 1 }],
    ['constructor', 2],
  ]);
  expect(Object.getPrototypeOf(arrived)).toBe(Object.prototype);
});

test('a view arrives alone, and aligned, even out of a pooled Buffer', () => {
  const view = new Float64Array([1, 2, 3, 4]).subarray(1, 3);
  const arrived: any = decodeWithinLimits(Buffer.from(encodeValue(['odd', view])));
  expect(arrived[1]).toEqual(new Float64Array([2, 3]));
  expect(arrived[1].buffer.byteLength).toBe(16);
});

test('text, lists and maps of every width of length pass the limits', () => {
  for (const length of [0, 15, 16, 31, 32, 255, 256, 65_535, 65_536]) {
    const list = Array.from({ length }, (_, index) => (index % 2 ? -index : index) ** 3);
    const value = ['x'.repeat(length), list, { ...list }, new Uint8Array(length), new Date(length)];
    expect(across(value)).toEqual(value);
  }
});

const list32 = (count: number, item: Uint8Array) => {
  const bytes = Buffer.concat([
    Buffer.of(0xdd, 0, 0, 0, 0),
    Buffer.alloc(count * item.length, item),
  ]);
  bytes.writeUInt32BE(count, 1);
  return bytes;
};

test.each([
  ['lists within lists', () => Buffer.alloc(40e6, 0x91), /nested/],
  [
    'sets within sets',
    () =>
      encodeValue(
        Array(60)
          .fill(0)
          .reduce((inner) => new Set([inner]), 0),
      ),
    /nested/,
  ],
  ['one very long list', () => list32(3e6, Buffer.of(0xc0)), /too many/],
  ['many empty objects', () => list32(5, list32(1e6, Buffer.of(0x80))), /too many/],
  ['many numbers', () => list32(25, list32(1e6, Buffer.of(1))), /too many/],
  ['a list that is only announced', () => list32(1e6, Buffer.of(1)).subarray(0, 9), RangeError],
])('refuses %s before building any of it', (_, bytes, reason) => {
  expect(() => decodeWithinLimits(bytes())).toThrow(reason);
});

test('errors keep their kind, place and reason', () => {
  const resend = (error: unknown) => unpackError(across(packError(error)));
  const field = resend(new FieldError({ links: [{ id: 'L' }] }, ['links', 0], 'is wrong.'));
  expect(field).toBeInstanceOf(FieldError);
  expect(field).toMatchObject({
    message: 'links[0] (id "L"): is wrong.',
    place: 'links[0] (id "L")',
    reason: 'is wrong.',
    path: ['links', 0],
  });
  expect(resend(new InputError('line 3', 'odd.'))).toStrictEqual(new InputError('line 3', 'odd.'));
  expect(resend(new CancelledError())).toBeInstanceOf(CancelledError);
  expect(resend(new RangeError('too far'))).toMatchObject({ name: 'RangeError' });
  expect(resend('a string').message).toBe('a string');
});
