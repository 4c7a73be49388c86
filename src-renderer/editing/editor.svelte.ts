import { isConflict } from '../../src-main/model/conflict.ts';
import { withNeededVersion } from '../../src-main/model/scenario-version.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { Autosave, type SaveState } from './autosave.ts';
import { checkLimits, LISTS, type ListName } from './edits/limits.ts';
import { isSame, sharingWith } from './edits/same.ts';
import { appended, NOTHING, type Selection } from './edits/selection.ts';
import { History, type Steps } from './history.ts';

/** Which scenario of the library, as of which save. */
export interface StoredVersion {
  id: string;
  revision: number;
}

/** Why edits went to a copy: the original is built in, or was changed elsewhere at the same time. */
export type CopyReason = 'builtIn' | 'conflict';

/** Where an editor keeps its work. */
export interface ScenarioStore {
  create(scenario: Scenario): Promise<StoredVersion>;
  /** Fails with a conflict if the library has moved on from `over`. */
  save(over: StoredVersion, scenario: Scenario): Promise<StoredVersion>;
  /** `wanted`, or a name like it that no scenario has. */
  unusedName(wanted: string): Promise<string>;
  /** Hears of each edit, undo and redo, before it is stored. */
  changed?(): void;
  /** Hears that the editor has moved from `original` to a copy. */
  copied?(original: { id: string; name: string }, reason: CopyReason): void;
}

export interface EditorInput extends StoredVersion {
  scenario: Scenario;
  /** For a built-in scenario, the name that its copy will get. */
  copyName?: string;
  /** The history that led to `scenario`, from before a reload. */
  steps?: Steps<EditorState>;
}

export interface EditOptions {
  /** What is selected afterwards: what the edit added to these lists, or nothing if there are none. */
  selectNew?: readonly ListName[];
  /** Edits in a row with the same gesture are undone together. */
  gesture?: string;
}

export interface EditorState {
  scenario: Scenario;
  selection: Selection;
}

/** A large scenario takes long to store, so it waits for a pause in the editing. */
const DEMANDS_PER_QUIET_MS = 100;

/** In characters. A browser that is closing a page cuts off a message much longer than this. */
const MAX_SENT_AT_ONCE = 60_000;

/** One scenario being edited: its present state, what is selected, its history and its saving. */
export class Editor {
  saveState: SaveState = $state('saved');
  saveError: unknown = $state.raw();
  undoLabel: string | undefined = $state();
  redoLabel: string | undefined = $state();
  /** In the library. It changes when the edits go to a copy. */
  id: string;
  revision: number;
  /** The name that the copy will get, for as long as this is a built-in scenario with no edit. */
  copyName: string | undefined;

  #scenario: Scenario;
  #selection: Selection = $state.raw(NOTHING);
  private readonly store: ScenarioStore;
  private readonly history: History<EditorState>;
  private readonly autosave: Autosave<Scenario>;
  /** Set until a built-in scenario's copy is in the library. */
  private builtInName: string | undefined;

  constructor({ id, revision, scenario, copyName, steps }: EditorInput, store: ScenarioStore) {
    this.id = $state(id);
    this.revision = revision;
    this.copyName = $state(copyName);
    this.builtInName = copyName === undefined ? undefined : scenario.name;
    this.#scenario = $state.raw(scenario);
    this.store = store;
    this.history = new History(steps);
    this.nameSteps();
    this.autosave = new Autosave(
      (next) => this.save(next),
      (state, error) => {
        this.saveState = state;
        this.saveError = error;
      },
    );
  }

  get steps(): Steps<EditorState> {
    return this.history;
  }

  /** Whether an edit would be lost if the page went now. */
  get atRisk(): boolean {
    if (this.saveState !== 'saving') return this.saveState === 'failed';
    return this.autosave.isBehind || JSON.stringify(this.#scenario).length > MAX_SENT_AT_ONCE;
  }

  get scenario(): Scenario {
    return this.#scenario;
  }

  get selection(): Selection {
    return this.#selection;
  }

  select(selection: Selection): void {
    this.history.endGesture();
    this.#selection = selection;
  }

  /** Makes one undoable change. If `change` throws, nothing has happened. */
  edit(label: string, change: (scenario: Scenario) => Scenario, options: EditOptions = {}): void {
    let old = this.#scenario;
    let scenario = change(old);
    if (isSame(old, scenario)) return;
    checkLimits(scenario);
    scenario = withNeededVersion(scenario);
    if (this.copyName !== undefined) {
      if (scenario.name === old.name) scenario = { ...scenario, name: this.copyName };
      old = { ...old, name: this.copyName };
      this.copyName = undefined;
    }
    const selection = options.selectNew
      ? appended(old, scenario, options.selectNew)
      : stillValid(this.#selection, old, scenario);
    const after = { scenario, selection };
    const before = { scenario: old, selection: this.#selection };
    this.history.record({ label, before, after }, options.gesture);
    this.change(after);
  }

  /**
   * Takes the library's version, as a step that can be undone. With edits still to be stored it does
   * not: their save finds the conflict, and keeps both.
   */
  follow(stored: Scenario, revision: number): void {
    if (this.saveState !== 'saved') return;
    this.revision = revision;
    const old = this.#scenario;
    if (isSame(old, stored)) return;
    const scenario = sharingWith(old, stored);
    const after = { scenario, selection: stillValid(this.#selection, old, scenario) };
    const before = { scenario: old, selection: this.#selection };
    this.history.record({ label: 'Change made elsewhere', before, after });
    this.show(after);
  }

  /**
   * After a reload that came before the last edits were confirmed. If the library holds one of the
   * versions that led here, nobody else has been at it, and the rest is saved now.
   */
  resume(stored: Scenario): void {
    if (isSame(this.#scenario, stored)) return;
    const { done, undone } = this.history;
    const earlier = [...done.map(({ before }) => before), ...undone.map(({ after }) => after)];
    if (earlier.some(({ scenario }) => isSame(scenario, stored)))
      this.autosave.offer(this.#scenario, 0);
  }

  undo(): void {
    this.change(this.history.undo());
  }

  redo(): void {
    this.change(this.history.redo());
  }

  /** Resolves to whether every edit is now stored. */
  flush(): Promise<boolean> {
    return this.autosave.flush();
  }

  private change(state: EditorState | undefined): void {
    if (!state) return;
    this.show(state);
    this.store.changed?.();
    this.autosave.offer(state.scenario, state.scenario.demands.length / DEMANDS_PER_QUIET_MS);
  }

  private show({ scenario, selection }: EditorState): void {
    this.#scenario = scenario;
    this.#selection = selection;
    this.nameSteps();
  }

  private nameSteps(): void {
    this.undoLabel = this.history.undoLabel;
    this.redoLabel = this.history.redoLabel;
  }

  private async save(scenario: Scenario): Promise<void> {
    const { id, revision, builtInName } = this;
    if (builtInName !== undefined) {
      this.moveTo(await this.store.create(scenario), builtInName, 'builtIn');
      this.builtInName = undefined;
      return;
    }
    try {
      this.revision = (await this.store.save({ id, revision }, scenario)).revision;
    } catch (error) {
      if (!isConflict(error)) throw error;
      await this.saveBesideConflict(scenario);
    }
  }

  private async saveBesideConflict(scenario: Scenario): Promise<void> {
    const name = await this.store.unusedName(`${scenario.name} (conflicting copy)`);
    const copy = await this.store.create({ ...scenario, name });
    const renamed = (state: EditorState): EditorState =>
      state.scenario.name === scenario.name
        ? { ...state, scenario: { ...state.scenario, name } }
        : state;
    this.history.rewrite(renamed);
    this.change(renamed({ scenario: this.#scenario, selection: this.#selection }));
    this.moveTo(copy, scenario.name, 'conflict');
  }

  private moveTo(copy: StoredVersion, name: string, reason: CopyReason): void {
    const original = { id: this.id, name };
    this.id = copy.id;
    this.revision = copy.revision;
    this.store.copied?.(original, reason);
  }
}

/** Indices mean nothing in a list that has lost items. */
function stillValid(selection: Selection, before: Scenario, after: Scenario): Selection {
  const shrunk = LISTS.filter((list) => after[list].length < before[list].length);
  if (shrunk.length === 0) return selection;
  return { ...selection, ...Object.fromEntries(shrunk.map((list) => [list, []])) };
}
