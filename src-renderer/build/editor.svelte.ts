import type { Scenario } from '../../src-main/model/scenario.ts';
import { Autosave, type SaveState } from './autosave.ts';
import { checkLimits, LISTS, type ListName } from './edit/limits.ts';
import { appended, NOTHING, type Selection } from './edit/selection.ts';
import { History } from './history.ts';

/** Where an editor keeps its work. */
export interface Shelf {
  /** Gives the new scenario's id. */
  create(scenario: Scenario): Promise<string>;
  save(id: string, scenario: Scenario): Promise<unknown>;
  /** Hears of each edit, undo and redo, before it is stored. */
  changed?(): void;
}

export interface EditOptions {
  /** What is selected afterwards: what the edit added to these lists, or nothing if there are none. */
  selectNew?: readonly ListName[];
  /** Edits in a row with the same gesture are undone together. */
  gesture?: string;
}

interface Snapshot {
  scenario: Scenario;
  selection: Selection;
}

/** A large scenario takes long to store, so it waits for a pause in the editing. */
const DEMANDS_PER_QUIET_MS = 100;

/** One scenario being edited: its present state, what is selected, its history and its saving. */
export class Editor {
  saveState: SaveState = $state('saved');
  saveError: unknown = $state.raw();
  undoLabel: string | undefined = $state();
  redoLabel: string | undefined = $state();
  /** In the library. It changes when a built-in scenario becomes the user's copy. */
  id: string;
  /** The name that the copy will get, for as long as this is a built-in scenario with no edit. */
  copyName: string | undefined;

  #scenario: Scenario;
  #selection: Selection = $state.raw(NOTHING);
  private readonly shelf: Shelf;
  private readonly history = new History<Snapshot>();
  private readonly autosave: Autosave<Scenario>;

  constructor(id: string, scenario: Scenario, shelf: Shelf, copyName?: string) {
    this.id = $state(id);
    this.copyName = $state(copyName);
    this.#scenario = $state.raw(scenario);
    this.shelf = shelf;
    let owned = copyName === undefined;
    this.autosave = new Autosave(
      async (next) => {
        if (owned) await shelf.save(this.id, next);
        else this.id = await shelf.create(next);
        owned = true;
      },
      (state, error) => {
        this.saveState = state;
        this.saveError = error;
      },
    );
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
    this.show(after);
  }

  undo(): void {
    this.show(this.history.undo());
  }

  redo(): void {
    this.show(this.history.redo());
  }

  /** Resolves to whether every edit is now stored. */
  flush(): Promise<boolean> {
    return this.autosave.flush();
  }

  private show(snapshot: Snapshot | undefined): void {
    if (!snapshot) return;
    this.#scenario = snapshot.scenario;
    this.#selection = snapshot.selection;
    this.undoLabel = this.history.undoLabel;
    this.redoLabel = this.history.redoLabel;
    this.shelf.changed?.();
    this.autosave.offer(snapshot.scenario, snapshot.scenario.demands.length / DEMANDS_PER_QUIET_MS);
  }
}

/** Edits share whatever they leave alone, so this rarely has to look far. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  }
  return Object.keys({ ...a, ...b }).every((key) =>
    isSame(Reflect.get(a, key), Reflect.get(b, key)),
  );
}

/** Indices mean nothing in a list that has lost items. */
function stillValid(selection: Selection, before: Scenario, after: Scenario): Selection {
  const shrunk = LISTS.filter((list) => after[list].length < before[list].length);
  if (shrunk.length === 0) return selection;
  return { ...selection, ...Object.fromEntries(shrunk.map((list) => [list, []])) };
}
