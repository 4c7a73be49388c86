import { expect, test } from 'vitest';
import { copyGraph } from '../../../src-main/engine/snapshots/copy.ts';

class Counter {
  count = 0;
  peer: Counter | undefined;
  add() {
    return ++this.count;
  }
}

test('a copy has the same values, to the last bit', () => {
  const numbers = [0, -0, -1, -2, 127, 128, 2 ** 28 - 1, 2 ** 28, 2 ** 31, 2 ** 53, 0.1, NaN];
  const sparse = [undefined];
  sparse[3] = undefined;
  const original = {
    numbers: [...numbers, Infinity, -Infinity, Number.MIN_VALUE],
    others: [undefined, null, true, false, '', 'Zürich', 10n],
    sparse,
    map: new Map<unknown, unknown>([
      [2, 'b'],
      ['a', { deep: [[]] }],
    ]),
    set: new Set([3, 1, 2]),
    typed: [Float32Array.of(0.1), Int32Array.of(-5, 6), new Uint8Array(0)],
    named: JSON.parse('{"__proto__": {"a": 1}, "constructor": 2, "7": 3}'),
    bare: Object.assign(Object.create(null), { a: 1 }),
  };
  const copy = copyGraph(original);
  expect(copy).toStrictEqual(original);
  expect([...copy.set]).toEqual([3, 1, 2]);
  expect(Object.getPrototypeOf(copy.named)).toBe(Object.prototype);
  expect(Object.getPrototypeOf(copy.bare)).toBeNull();
});

test('a copy keeps classes, circles and views of one buffer, and is apart from the original', () => {
  const [a, b] = [new Counter(), new Counter()];
  [a.peer, b.peer] = [b, a];
  const whole = Float64Array.of(1, 2, 3);
  const copy = copyGraph({ a, byCounter: new Map([[b, a]]), whole, part: whole.subarray(1) });
  expect(copy.a.peer!.peer).toBe(copy.a);
  expect(copy.byCounter.get(copy.a.peer!)).toBe(copy.a);
  expect([copy.a.add(), a.count]).toEqual([1, 0]);
  copy.part[0] = 9;
  expect([...copy.whole, ...whole]).toEqual([1, 9, 3, 1, 2, 3]);
});

test('a chain far longer than the call stack is copied', () => {
  let chain = {};
  for (let length = 0; length < 50_000; length++) chain = { next: chain };
  let length = 0;
  for (let link: any = copyGraph(chain); link.next; link = link.next) length++;
  expect(length).toBe(50_000);
});

test('what is shared or frozen is not copied, and what is replaced is so everywhere', () => {
  const [shared, frozen] = [{ call() {} }, Object.freeze({ call() {} })];
  const [before, after] = [{ hear() {} }, { hear() {} }];
  const copy = copyGraph([shared, frozen, before, { before }] as const, {
    shared: [shared],
    replaced: [[before, after]],
  });
  [shared, frozen, after].forEach((each, index) => expect(copy[index]).toBe(each));
  expect(copy[3].before).toBe(after);
});

test.for([
  [() => {}, 'is a function'],
  [new WeakMap(), 'is of the kind WeakMap'],
  [[1].values(), 'is of the kind Iterator'],
  [new (class Queue extends Array {})(), 'is of the kind Queue'],
  [Object.defineProperty({}, 'now', { get: () => 1, enumerable: true }), 'has the hidden'],
] as const)('what is not data is refused by its path: %$', ([timer, why]) => {
  const counter = Object.assign(new Counter(), { routers: [{}, { timer }] });
  expect(() => copyGraph(counter)).toThrow(`Counter.routers[1].timer ${why}`);
});
