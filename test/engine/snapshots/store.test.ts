import { expect, test } from 'vitest';
import { SnapshotStore } from '../../../src-main/engine/snapshots/store.ts';
import { Random } from '../../../src-main/model/random.ts';

interface Cell {
  value: number | string;
  peer?: Cell;
  data: Float64Array;
}
type Roots = { cells: Cell[] };

const cell = (value: number): Cell => ({ value, data: new Float64Array(100) });

/** Changes, relinks and replaces a few cells. */
function stir({ cells }: Roots, random: Random) {
  random.pick(cells).data[random.below(100)] = random.next();
  random.pick(cells).value = `text ${random.below(1000)}`;
  random.pick(cells).peer = random.pick(cells);
  cells[random.below(cells.length)] = cell(random.next());
}

function filled(budgetBytes: number, count: number) {
  const random = new Random(1, 'store');
  const roots = { cells: Array.from({ length: 20 }, (_, index) => cell(index)) };
  const store = new SnapshotStore<Roots, Roots>([], budgetBytes);
  for (let taken = 0; taken < count; taken++) {
    store.take(roots, structuredClone(roots), 1);
    expect(store.bytes).toBeLessThanOrEqual(budgetBytes);
    stir(roots, random);
  }
  return { store, roots, random };
}

function expectAllRestored(store: SnapshotStore<Roots, Roots>) {
  store.snapshots.forEach(({ label }, index) =>
    expect(store.restore(index, ['cells'])).toEqual(label),
  );
}

test('a snapshot takes little more room than its data', () => {
  const { store } = filled(Infinity, 1);
  expect(store.bytes).toBeGreaterThan(20 * 800);
  expect(store.bytes).toBeLessThan(20 * 900);
});

test('past its budget a store thins its snapshots, and the rest still restore', () => {
  const { store } = filled(150_000, 300);
  expect(store.snapshots.length).toBeGreaterThan(4);
  expectAllRestored(store);
});

test('thinning keeps the work between snapshots even, wherever that work lies', () => {
  const roots = { data: new Uint8Array(10_000) };
  const store = new SnapshotStore<typeof roots, number>([], 11.5 * 10_000);
  let total = 0;
  for (let taken = 0; taken < 200; taken++) {
    const work = taken > 50 && taken < 70 ? 10 : 1;
    roots.data[0] = taken;
    store.take(roots, taken, work);
    if (taken > 0) total += work;
  }
  const gaps = store.snapshots.slice(1).map(({ work }) => work);
  expect([gaps.length, gaps.reduce((sum, gap) => sum + gap)]).toEqual([10, total]);
  // Eleven gaps make five separate pairs, and the smallest pair is the one that is joined.
  expect(Math.max(...gaps)).toBeLessThanOrEqual(total / 5);
});

test('a fork and its parent go on, and are thinned, without disturbing each other', () => {
  const { store, roots, random } = filled(200_000, 12);
  const fork = store.fork(5);
  const forked = store.restore(5, ['cells']);
  for (let taken = 0; taken < 40; taken++) {
    stir(roots, random);
    store.take(roots, structuredClone(roots), 1);
    stir(forked, random);
    fork.take(forked, structuredClone(forked), 1);
  }
  expectAllRestored(store);
  expectAllRestored(fork);
});

test('a root that is not asked for is left out', () => {
  const heavy = { values: [1] };
  const store = new SnapshotStore<{ light: object; heavy: object }, number>([], Infinity);
  store.take({ light: { heavy }, heavy }, 0, 0);
  expect(store.restore(0, ['light'])).toStrictEqual({ light: { heavy: undefined } });
});
