// Joins editors to the library and to the scenario that every screen shows.
import { changeMetrics, type MetricChange } from '../../src-main/model/link-values.ts';
import { SCENARIO_VERSION } from '../../src-main/model/scenario.ts';
import { call } from '../api.ts';
import { navigate } from '../frame/navigation.svelte.ts';
import { workspace, type OpenScenario } from '../frame/workspace.svelte.ts';
import { errorText, showError, toast } from '../ui/toasts.svelte.ts';
import { freeName } from './edit/records.ts';
import { Editor, isSame } from './editor.svelte.ts';

/** So many scenarios keep their undo history while the user is elsewhere. */
const MOST_EDITORS = 8;

let editors: Editor[] = [];

async function unusedName(wanted: string): Promise<string> {
  const names = (await call('scenarios.list')).map(({ name }) => name);
  return freeName(wanted, new Set(names), ' ');
}

async function newEditor({ id, builtIn, scenario }: OpenScenario): Promise<Editor> {
  const editor: Editor = new Editor(
    id,
    scenario,
    {
      async create(copy) {
        const made = await call('scenarios.create', { scenario: copy });
        const { current } = workspace;
        if (current.scenario === editor.scenario)
          workspace.set({ ...current, id: made.id, builtIn: false });
        toast(`${scenario.name} is built in, so your changes are kept as “${made.name}”.`);
        return made.id;
      },
      save: (id, scenario) => call('scenarios.save', { id, scenario }),
      changed: () => show(editor),
    },
    builtIn ? await unusedName(`${scenario.name} copy`) : undefined,
  );
  return editor;
}

function show({ id, scenario }: Editor): void {
  const { current } = workspace;
  workspace.set({ id, scenario, builtIn: current.builtIn && current.id === id });
}

/** The editor of the open scenario, with its history if it has been edited before. */
export async function openEditor(): Promise<Editor> {
  const { current } = workspace;
  const known = editors.find(({ id }) => id === current.id);
  // Edits that are still on their way to the library are newer than what it gave back.
  const upToDate =
    known && (known.saveState !== 'saved' || isSame(known.scenario, current.scenario));
  const editor = upToDate ? known : await newEditor(current);
  if (workspace.current !== current) return openEditor();
  editors = [editor, ...editors.filter((each) => each !== known)].filter(
    ({ saveState }, place) => place < MOST_EDITORS || saveState !== 'saved',
  );
  if (editor.scenario !== current.scenario) show(editor);
  return editor;
}

/** Resolves once the library has every edit, or has refused it. */
export async function flushEdits(): Promise<void> {
  await Promise.all(editors.map((editor) => editor.flush()));
}

/** Changes metrics of the open scenario as one edit, and gives what undoes it. */
export async function applyMetricChanges(changes: readonly MetricChange[]): Promise<() => void> {
  const editor = await openEditor();
  const before = editor.scenario;
  editor.edit('Apply tuned metrics', (scenario) => changeMetrics(scenario, changes));
  const after = editor.scenario;
  if (!(await editor.flush())) {
    showError(`The metrics are changed, but could not be saved. ${errorText(editor.saveError)}`);
  }
  return () => {
    if (after !== before && editor.scenario === after && workspace.current.id === editor.id)
      editor.undo();
  };
}

/** Makes an empty scenario and opens it in Build. */
export async function startScenario(): Promise<void> {
  const name = await unusedName('New network');
  const { id } = await call('scenarios.create', {
    scenario: { version: SCENARIO_VERSION, name, nodes: [], links: [] },
  });
  await workspace.open(id);
  navigate('build');
}

window.addEventListener('beforeunload', (event) => {
  void flushEdits();
  if (editors.some(({ saveState }) => saveState === 'failed')) event.preventDefault();
});
