import { describe, expect, test } from 'vitest';
import {
  numberCodec,
  optional,
  percentCodec,
  rateCodec,
  sizeCodec,
  textCodec,
  timeCodec,
} from '../../../src-renderer/ui/codecs.ts';
import { matchesShortcut } from '../../../src-renderer/ui/shortcuts.ts';
import { rowAfterKey, sortRows } from '../../../src-renderer/ui/table.ts';

describe('fields', () => {
  test.each([
    [rateCodec(), ' 2.5 Gbps ', 2.5e9, '2.5 Gb/s'],
    [rateCodec(), '1234567', 1_234_567, '1.234567 Mb/s'],
    [rateCodec(), '0', 0, '0 b/s'],
    [timeCodec(), '4.5ms', 0.0045, '4.5 ms'],
    [timeCodec(), '1:02:30.5', 3750.5, '3750.5 s'],
    [timeCodec(), '0.00002', 2e-5, '20 µs'],
    [sizeCodec(), '1500 bytes', 12_000, '1500 bytes'],
    [percentCodec(), '7 %', 0.07, '7%'],
  ])('read what is typed, and what they show (%#)', (codec, typed, value, shown) => {
    expect(codec.parse(typed)).toBeCloseTo(value, 12);
    expect(codec.format(value)).toBe(shown);
    expect(codec.parse(shown)).toBeCloseTo(value, 12);
  });

  test.each([
    [numberCodec(), '', 'Enter a number'],
    [numberCodec(), 'Infinity', 'Enter a number'],
    [numberCodec(), '-1', 'not be negative'],
    [numberCodec({ integer: true }), '1.5', 'whole number'],
    [rateCodec({ positive: true }), '0G', 'greater than zero'],
    [rateCodec(), '5 ms', 'Enter a rate'],
    [timeCodec({ min: 0.01 }), '1 ms', 'at least 10 ms'],
    [timeCodec(), '1:75', 'Enter a time'],
    [percentCodec(), '%', 'Enter a percentage'],
    [percentCodec(), '101', 'at most 100%'],
    [textCodec({ required: true }), '  ', 'not be empty'],
  ])('say why they refuse (%#)', (codec, typed, reason) => {
    expect(() => codec.parse(typed)).toThrow(reason);
  });

  test('may be optional', () => {
    expect([' ', '3'].map(optional(numberCodec()).parse)).toEqual([undefined, 3]);
  });
});

describe('tables', () => {
  test('sort names as people count, and keep ties in order either way', () => {
    const names = ['R10', 'r2', 'R1'];
    expect(sortRows(names, (name) => name, false)).toEqual(['R1', 'r2', 'R10']);
    expect(sortRows(names, (name) => name.length, true)).toEqual(['R10', 'r2', 'R1']);
  });

  test.each([
    [false, [-Infinity, 1, Infinity, NaN]],
    [true, [Infinity, 1, -Infinity, NaN]],
  ])('put a missing figure last (descending: %s)', (descending, expected) => {
    expect(sortRows([NaN, 1, Infinity, -Infinity], (value) => value, descending)).toEqual(expected);
  });

  test('keep the cursor on a row', () => {
    const keys = ['ArrowUp', 'PageUp', 'PageDown', 'End', 'x'];
    expect(keys.map((key) => rowAfterKey(key, 2, 5, 10))).toEqual([1, 0, 4, 4, undefined]);
  });
});

test.each([
  ['Mod+Z', { key: 'z', metaKey: true }, true],
  ['Mod+Z', { key: 'Z', ctrlKey: true, shiftKey: true }, false],
  ['B', { key: 'b', ctrlKey: true }, false],
  ['>', { key: '>', shiftKey: true }, true],
  ['Space', { key: ' ' }, true],
  ['Space', { key: ' ', altKey: true }, false],
  // What a Mac's Option key types on a US keyboard, and what a French keyboard types without Shift.
  ['Alt+1', { key: '¡', code: 'Digit1', altKey: true }, true],
  ['Alt+2', { key: '™', code: 'Digit2', altKey: true }, true],
  ['Alt+1', { key: '™', code: 'Digit2', altKey: true }, false],
  ['Alt+1', { key: '&', code: 'Digit1', altKey: true }, true],
  ['Alt+1', { key: '1', code: 'Numpad1', altKey: true }, true],
  ['Alt+3', { key: '³', code: 'Digit3', altKey: true, ctrlKey: true }, false],
  ['Mod+Z', { key: 'z', code: 'KeyY', ctrlKey: true }, true],
])('the shortcut %s and the press %j match: %s', (shortcut, press, matches) => {
  const none = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  expect(matchesShortcut(shortcut, { ...none, ...press })).toBe(matches);
});
