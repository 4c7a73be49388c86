import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src-main/model/errors.ts';
import { FieldError } from '../../src-main/model/schema-check.ts';
import { decodeValue, encodeValue } from '../../src-main/wire/codec.ts';
import { CancelledError, packError, unpackError } from '../../src-main/wire/errors.ts';

const across = (value: unknown): any => decodeValue(encodeValue(value));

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
  const arrived: any = decodeValue(Buffer.from(encodeValue(['odd', view])));
  expect(arrived[1]).toEqual(new Float64Array([2, 3]));
  expect(arrived[1].buffer.byteLength).toBe(16);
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
