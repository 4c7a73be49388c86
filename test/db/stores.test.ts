import { statSync } from 'node:fs';
import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { outlineOf } from '../../db/outline.ts';
import { sketch } from '../support/cases.ts';
import { named, newRun, openLibrary, ownNames } from './support/library.ts';

test('the library is in WAL mode, and syncs every commit', () => {
  const { sql } = openLibrary();
  expect(sql.get('PRAGMA journal_mode')).toEqual({ journal_mode: 'wal' });
  expect(sql.get('PRAGMA synchronous')).toEqual({ synchronous: 2 });
  expect(sql.get('PRAGMA foreign_keys')).toEqual({ foreign_keys: 1 });
});

describe('scenarios', () => {
  test('come back as they were saved, whatever their name', () => {
    const { scenarios } = openLibrary();
    const scenario = named(`'); DROP TABLE scenarios; -- <b>Zürich</b>`);
    const { id } = scenarios.create(named('First'));
    scenarios.save(id, scenario);
    expect(scenarios.get(id)).toMatchObject({ scenario, name: scenario.name, builtIn: false });
    expect(scenarios.rename(id, 'Third').counts).toEqual({
      nodes: 3,
      links: 2,
      demands: 1,
      events: 0,
    });
    expect(scenarios.get(id).scenario).toEqual({ ...scenario, name: 'Third' });
  });

  test('a built-in one can be copied, and not changed', () => {
    const library = openLibrary();
    const { scenarios } = library;
    expect(() => scenarios.rename('abilene', 'Mine')).toThrow('Duplicate it first.');
    expect(() => scenarios.bin('abilene')).toThrow('cannot be changed');
    scenarios.duplicate(scenarios.duplicate('abilene').id);
    expect(ownNames(library)).toEqual(['Abilene copy', 'Abilene copy 2']);
    expect(() => scenarios.get('../package')).toThrow('not in the library');
  });

  test('can be deleted only from the bin', () => {
    const { scenarios } = openLibrary();
    const { id } = scenarios.create(named('Mine'));
    expect(() => scenarios.purge(id)).toThrow('move it to the bin first');
    expect(scenarios.bin(id).binnedMs).toBeGreaterThan(0);
    expect(scenarios.restore(id).binnedMs).toBeNull();
    scenarios.bin(id);
    scenarios.purge(id);
    expect(() => scenarios.save(id, named('Gone'))).toThrow('not in the library');
  });

  test('a preview keeps proportions, puts north at the top and draws parallel links once', () => {
    const nodes = [
      { id: 'A', lat: 61, lon: 0 },
      { id: 'B', lat: 59, lon: 8 },
    ];
    // At 60° north, 8° of longitude are as long as 4° of latitude.
    expect(outlineOf(sketch(['A-B', 'B-A#2'], [], { nodes })).preview).toMatchObject({
      points: [
        [0, 0],
        [1, 0.5],
      ],
      lines: [expect.arrayContaining([0, 1])],
    });
    expect(outlineOf(sketch([])).preview).toEqual({ points: [], lines: [], width: 0, height: 0 });
    expect(new Set(outlineOf(named('Unplaced')).preview.points.map(String)).size).toBe(3);
  });
});

describe('runs', () => {
  test('keep their inputs, actions and chunks in order', () => {
    const { runs } = openLibrary();
    const id = runs.create(newRun('One'), { chunks: [Uint8Array.of(1)] });
    runs.append(id, { chunks: [Uint8Array.of(2), Uint8Array.of(3)], actions: [{ at: 5 }] });
    runs.append(id, { actions: [{ at: 9 }], result: { cost: 2 }, status: 'finished' });
    runs.label(id, { notes: 'Odd', bookmarks: [{ at: 5, label: 'Cut' }] });
    expect(runs.get(id)).toMatchObject({
      ...newRun('One'),
      notes: 'Odd',
      bookmarks: [{ at: 5, label: 'Cut' }],
      actions: [{ at: 5 }, { at: 9 }],
      result: { cost: 2 },
      status: 'finished',
    });
    expect(runs.chunks(id).map(([byte]) => byte)).toEqual([1, 2, 3]);
    expect(runs.chunks(id, 1, 1)).toEqual([Uint8Array.of(2)]);
  });

  test('an addition that fails leaves nothing behind', () => {
    const { runs } = openLibrary();
    const id = runs.create(newRun('One'));
    expect(() => runs.append(id, { chunks: [Uint8Array.of(1)], actions: [1n] })).toThrow();
    expect(runs.chunks(id)).toEqual([]);
  });

  test('share one copy of their scenario, and give their space back when deleted', () => {
    const library = openLibrary();
    const { runs, sql } = library;
    const parent = runs.create(newRun('Parent'), { chunks: [randomBytes(2e6)] });
    const branch = runs.create({ ...newRun('Branch'), parentId: parent, branchSeconds: 3 });
    expect(sql.all('SELECT hash FROM run_scenarios')).toHaveLength(1);
    expect(() => runs.purge(parent)).toThrow('bin first');
    runs.bin(parent);
    runs.purge(parent);
    expect(runs.get(branch)).toMatchObject({ parentId: null, scenario: named('Line') });
    runs.bin(branch);
    runs.purge(branch);
    expect(sql.all('SELECT hash FROM run_scenarios')).toEqual([]);
    library.close();
    expect(statSync(library.file).size).toBeLessThan(500_000);
  });

  test('are running for as long as their recorder has the library open', () => {
    const recorder = openLibrary();
    const id = recorder.runs.create(newRun('Live'));
    const reader = openLibrary(recorder.folder);
    expect(reader.runs.summary(id).status).toBe('running');
    recorder.close();
    expect(reader.runs.summary(id).status).toBe('interrupted');
  });
});

test('settings hold any JSON under any name', () => {
  const { settings } = openLibrary();
  settings.set('__proto__', { a: [1, null] });
  settings.set('gone', 1);
  settings.set('gone', undefined);
  expect(Object.entries(settings.all())).toEqual([['__proto__', { a: [1, null] }]]);
});
