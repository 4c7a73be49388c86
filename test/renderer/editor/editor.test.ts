import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import {
  addRouter,
  nameRouter,
  placeRouters,
} from '../../../src-renderer/editing/edits/routers.ts';
import {
  deleteSelection,
  indicesOf,
  NOTHING,
  only,
} from '../../../src-renderer/editing/edits/selection.ts';
import { Editor, type ScenarioStore } from '../../../src-renderer/editing/editor.svelte.ts';
import { packHistory, unpackHistory } from '../../../src-renderer/editing/packed-history.ts';
import { openApp } from '../../support/app.ts';

async function editAbilene() {
  const app = openApp();
  const store: ScenarioStore = {
    create: (scenario) => app.call('scenarios.create', { scenario }),
    save: (over, scenario) => app.call('scenarios.save', { ...over, scenario }),
    unusedName: async (wanted) => wanted,
  };
  const read = (id: string) => app.call('scenarios.get', { id });
  const stored = async (id: string) => (await read(id)).scenario;
  const open = async (id: string, copyName?: string) => {
    const opened = new Editor({ ...(await read(id)), copyName }, store);
    onTestFinished(async () => void (await opened.flush()));
    return opened;
  };
  const own = async () => (await app.call('scenarios.list')).filter(({ builtIn }) => !builtIn);
  return { editor: await open('abilene', 'Abilene copy'), store, read, stored, open, own };
}

/** Two editors on one scenario of the user's, as two tabs have. */
async function editTwice() {
  const { editor: first, ...library } = await editAbilene();
  first.edit('Add', add);
  await first.flush();
  return { first, second: await library.open(first.id), ...library };
}

const rename = (id: string, name: string) => (scenario: Scenario) => nameRouter(scenario, id, name);
const firstNames = ({ nodes }: Scenario) => nodes.slice(0, 2).map(({ label }) => label);

const add = (scenario: Scenario) => addRouter(scenario, { lat: 40, lon: -100 });

test('edits to a built-in scenario go to one copy, however fast they come', async () => {
  const { editor, stored, own } = await editAbilene();
  editor.edit('Add', add);
  const first = editor.flush();
  editor.edit('Add', add);
  await Promise.all([first, editor.flush()]);
  expect(await own()).toMatchObject([{ id: editor.id, name: 'Abilene copy' }]);
  expect((await stored(editor.id)).nodes).toHaveLength(13);
  expect((await stored('abilene')).nodes).toHaveLength(11);
});

test('deleting everything is undone, with its selection, and the undo is saved', async () => {
  const { editor, stored } = await editAbilene();
  const original = editor.scenario;
  const everything = only({ nodes: indicesOf(original.nodes) });
  editor.select(everything);
  editor.edit('Delete', (scenario) => deleteSelection(scenario, everything));
  await editor.flush();
  expect(await stored(editor.id)).toMatchObject({ nodes: [], links: [], demands: [] });
  expect(editor.selection).toEqual(NOTHING);
  editor.undo();
  await editor.flush();
  expect(await stored(editor.id)).toEqual({ ...original, name: 'Abilene copy' });
  expect(editor.selection).toBe(everything);
  editor.redo();
  expect(editor.scenario.nodes).toEqual([]);
});

test('a gesture is one step, and a new edit ends what could be redone', async () => {
  const { editor } = await editAbilene();
  for (const lat of [48, 49, 50]) {
    editor.edit('Move', (scenario) => placeRouters(scenario, new Map([['SEA', { lat }]])), {
      gesture: 'nudge',
    });
  }
  editor.undo();
  expect([editor.scenario.nodes[0].lat, editor.undoLabel, editor.redoLabel]).toEqual([
    47.61,
    undefined,
    'Move',
  ]);
  editor.edit('Add', add, { selectNew: ['nodes'] });
  expect([editor.redoLabel, editor.selection.nodes]).toEqual([undefined, [11]]);
});

test('a refused edit, or one that changes nothing, leaves no step and no copy', async () => {
  const { editor, own } = await editAbilene();
  expect(() => editor.edit('Rename', (scenario) => nameRouter(scenario, 'SEA', 'Denver'))).toThrow(
    InputError,
  );
  editor.edit('Nothing', (scenario) => structuredClone(scenario));
  await editor.flush();
  expect([editor.undoLabel, await own()]).toEqual([undefined, []]);
});

test('a save that fails is reported and tried again', async () => {
  const { editor, store, own } = await editAbilene();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  vi.spyOn(store, 'create').mockRejectedValueOnce(new Error('The disk is full.'));
  editor.edit('Add', add);
  expect([await editor.flush(), editor.saveState]).toEqual([false, 'failed']);
  expect(editor.atRisk).toBe(true);
  await vi.runOnlyPendingTimersAsync();
  expect([editor.saveState, (await own()).length]).toEqual(['saved', 1]);
});

test('an edit is at risk until it has been sent', async () => {
  const { editor } = await editAbilene();
  editor.edit('Add', add);
  expect(editor.atRisk).toBe(true);
  const flushing = editor.flush();
  expect(editor.atRisk).toBe(false);
  editor.edit('Add', add);
  void editor.flush();
  expect(editor.atRisk).toBe(true);
  await flushing;
  expect(editor.atRisk).toBe(false);
});

test('a large scenario is at risk until its save is confirmed', async () => {
  const { editor } = await editAbilene();
  editor.edit('More', (now) => ({ ...now, demands: Array(20).fill(now.demands).flat() }));
  const flushing = editor.flush();
  expect(editor.atRisk).toBe(true);
  await flushing;
  expect(editor.atRisk).toBe(false);
});

test.each([
  ['saved afterwards', false, 'Two', 'Rename'],
  ['left to Undo if another editor has saved since', true, 'Other', 'Change made elsewhere'],
])('an edit that a reload cut off is %s', async (_, overtaken, name, undoLabel) => {
  const { first, second, store, read, stored } = await editTwice();
  const { id } = first;
  if (overtaken) second.edit('Rename', rename('SEA', 'Other'));
  await second.flush();
  const version = { id, revision: first.revision };
  const cutOff = new Editor(
    { ...version, scenario: first.scenario },
    { ...store, save: () => new Promise(() => {}) },
  );
  for (const each of ['One', 'Two']) cutOff.edit('Rename', rename('SEA', each));
  if (!overtaken) await store.save(version, cutOff.steps.done.at(-1)!.before.scenario);

  const { scenario, revision } = await read(id);
  const kept = unpackHistory(packHistory(cutOff, Infinity)!);
  const reloaded = new Editor({ id, revision, ...kept }, store);
  reloaded.resume(scenario);
  reloaded.follow(scenario, revision);
  await reloaded.flush();
  expect([firstNames(await stored(id))[0], reloaded.undoLabel]).toEqual([name, undoLabel]);
});

test('an editor with nothing to save follows the other, and builds on its edit', async () => {
  const { first, second, read, stored, own } = await editTwice();
  const { demands } = second.scenario;
  first.edit('Rename', rename('SEA', 'One'));
  await first.flush();
  const { scenario, revision } = await read(first.id);
  second.follow(scenario, revision);
  expect([second.undoLabel, second.saveState]).toEqual(['Change made elsewhere', 'saved']);
  expect(second.scenario.demands).toBe(demands);
  second.edit('Rename', rename('SNV', 'Two'));
  await second.flush();
  expect(firstNames(await stored(first.id))).toEqual(['One', 'Two']);
  expect(await own()).toHaveLength(1);
});

test('edits that cross are both kept, the later in a copy with its history', async () => {
  const { first, second, read, stored, own } = await editTwice();
  first.edit('Rename', rename('SEA', 'One'));
  await first.flush();
  const { scenario, revision } = await read(first.id);
  second.edit('Rename', rename('SNV', 'Two'));
  second.follow(scenario, revision);
  expect(await second.flush()).toBe(true);
  expect(firstNames(await stored(first.id))).toEqual(['One', 'Sunnyvale']);
  expect(firstNames(await stored(second.id))).toEqual(['Seattle', 'Two']);

  second.undo();
  await second.flush();
  expect(firstNames(await stored(second.id))).toEqual(['Seattle', 'Sunnyvale']);
  expect((await own()).map(({ name }) => name).sort()).toEqual([
    'Abilene copy',
    'Abilene copy (conflicting copy)',
  ]);
});

test('a packed history undoes and redoes as the editor itself does', async () => {
  const { editor, store } = await editAbilene();
  editor.edit('Add', add, { selectNew: ['nodes'] });
  editor.edit('Rename', rename('DEN', 'Boulder'));
  editor.edit('Describe', (scenario) => ({ ...scenario, description: undefined, seed: 7 }));
  editor.edit('Delete', (scenario) => deleteSelection(scenario, only({ nodes: [1, 5] })));
  editor.edit('Turn', (scenario) => ({ ...scenario, links: scenario.links.toReversed() }));
  editor.edit('Add', add, { selectNew: ['nodes'] });
  editor.undo();
  editor.undo();
  await editor.flush();
  const text = packHistory(editor, Infinity)!;
  // Seven versions take little more room than one.
  expect(text.length).toBeLessThan(2.5 * JSON.stringify(editor.scenario).length);

  const quiet = { ...store, save: async () => editor };
  const reloaded = new Editor({ id: editor.id, revision: 0, ...unpackHistory(text) }, quiet);
  const seen = ({ scenario, selection, undoLabel, redoLabel }: Editor) =>
    [scenario, selection, undoLabel, redoLabel] as const;
  for (const move of [...Array(5).fill('undo'), ...Array(7).fill('redo')] as ('undo' | 'redo')[]) {
    editor[move]();
    reloaded[move]();
    expect(seen(reloaded)).toEqual(seen(editor));
  }
});

test('a history with too little room keeps its latest steps', async () => {
  const { editor } = await editAbilene();
  for (const name of ['One', 'Two', 'Three']) editor.edit(name, rename('SEA', name));
  const room = packHistory(editor, Infinity)!.length - 1;
  const text = packHistory(editor, room)!;
  expect(text.length).toBeLessThanOrEqual(room);
  expect(unpackHistory(text).steps.done.map(({ label }) => label)).toEqual(['Two', 'Three']);
  expect(packHistory(editor, 100)).toBeUndefined();
});
