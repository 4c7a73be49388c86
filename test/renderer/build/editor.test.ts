import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { addRouter, nameRouter, placeRouters } from '../../../src-renderer/build/edit/routers.ts';
import {
  deleteSelection,
  indicesOf,
  NOTHING,
  only,
} from '../../../src-renderer/build/edit/selection.ts';
import { Editor, type Shelf } from '../../../src-renderer/build/editor.svelte.ts';
import { openApp } from '../../support/app.ts';

async function editAbilene() {
  const app = openApp();
  const shelf: Shelf = {
    create: async (scenario) => (await app.call('scenarios.create', { scenario })).id,
    save: (id, scenario) => app.call('scenarios.save', { id, scenario }),
  };
  const stored = async (id: string) => (await app.call('scenarios.get', { id })).scenario;
  const editor = new Editor('abilene', await stored('abilene'), shelf, 'Abilene copy');
  onTestFinished(async () => void (await editor.flush()));
  const own = async () => (await app.call('scenarios.list')).filter(({ builtIn }) => !builtIn);
  return { editor, shelf, stored, own };
}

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
  const { editor, shelf, own } = await editAbilene();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  vi.spyOn(shelf, 'create').mockRejectedValueOnce(new Error('The disk is full.'));
  editor.edit('Add', add);
  expect([await editor.flush(), editor.saveState]).toEqual([false, 'failed']);
  await vi.runOnlyPendingTimersAsync();
  expect([editor.saveState, (await own()).length]).toEqual(['saved', 1]);
});
