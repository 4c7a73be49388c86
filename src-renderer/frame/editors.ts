// Joins editors to the library and to the scenario that every screen shows.
import { call } from '../api.ts';
import { navigate } from './navigation.svelte.ts';
import { workspace, type OpenScenario } from './workspace.svelte.ts';
import { toast } from '../ui/toasts.svelte.ts';
import { registerSaver } from '../ui/unsaved.svelte.ts';
import { freeName } from '../editing/edits/records.ts';
import { Editor, type CopyReason } from '../editing/editor.svelte.ts';
import { saveHistories, savedHistory } from '../editing/session-histories.ts';

/** So many scenarios keep their undo history while the user is elsewhere. */
const MAX_EDITORS = 8;

/** The most recently opened first. */
let editors: Editor[] = [];

const editorOf = (id: string): Editor | undefined => editors.find((editor) => editor.id === id);

async function unusedName(wanted: string): Promise<string> {
  const names = (await call('scenarios.list')).map(({ name }) => name);
  return freeName(wanted, new Set(names), ' ');
}

function newEditor({ id, builtIn, scenario }: OpenScenario, copyName: string | undefined): Editor {
  const { revision } = workspace;
  const kept = builtIn ? undefined : savedHistory(id);
  const editor: Editor = new Editor(
    { id, revision, scenario, copyName, ...kept },
    {
      create: (copy) => call('scenarios.create', { scenario: copy }),
      async save(over, next) {
        const saved = await call('scenarios.save', { ...over, scenario: next });
        if (workspace.current.id === saved.id) workspace.revision = saved.revision;
        return saved;
      },
      unusedName,
      changed: () => show(editor),
      copied: (original, reason) => showCopy(editor, original, reason),
    },
  );
  if (kept && kept.saveState !== 'saved') editor.resume(scenario);
  editor.follow(scenario, revision);
  return editor;
}

/** Shows every screen the editor's version, if its scenario is the open one. */
function show({ id, scenario }: Editor): void {
  const { current } = workspace;
  if (current.id === id && current.scenario !== scenario) workspace.set({ ...current, scenario });
}

function showCopy(
  editor: Editor,
  original: { id: string; name: string },
  reason: CopyReason,
): void {
  const { id, scenario, revision } = editor;
  if (workspace.current.id === original.id)
    workspace.set({ id, scenario, builtIn: false }, revision);
  if (reason === 'builtIn') {
    toast(`${original.name} is built in, so your changes are kept as “${scenario.name}”.`);
  } else {
    toast(`This was edited elsewhere too. Both versions are kept, yours as “${scenario.name}”.`, {
      tone: 'warn',
      action: { label: 'Open the other', run: () => workspace.open(original.id) },
    });
  }
}

/** The editor of the open scenario, with its history if it has been edited before. */
export async function openEditor(): Promise<Editor> {
  const { current } = workspace;
  const needsCopy = current.builtIn && !editorOf(current.id);
  const copyName = needsCopy ? await unusedName(`${current.scenario.name} copy`) : undefined;
  if (workspace.current !== current) return openEditor();
  const editor = editorOf(current.id) ?? newEditor(current, copyName);
  editors = [editor, ...editors.filter((each) => each !== editor)].filter(
    ({ saveState }, place) => place < MAX_EDITORS || saveState !== 'saved',
  );
  show(editor);
  return editor;
}

/** Resolves once the library has every edit, or has refused it. */
export async function flushEdits(): Promise<void> {
  await Promise.all(editors.map((editor) => editor.flush()));
}

/** Makes an empty scenario and opens it in Build. */
export async function startScenario(): Promise<void> {
  const name = await unusedName('New network');
  const { id } = await call('scenarios.create', {
    scenario: { version: 1, name, nodes: [], links: [] },
  });
  await workspace.open(id);
  navigate('build');
}

workspace.onRead(({ id, scenario, revision }) => {
  const editor = editorOf(id);
  if (!editor) return;
  editor.follow(scenario, revision);
  show(editor);
});

registerSaver({ flush: flushEdits, atRisk: () => editors.some(({ atRisk }) => atRisk) });

window.addEventListener('pagehide', () => saveHistories(editors));
