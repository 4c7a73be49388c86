import type { Drill, Variant } from '../../../../src-main/drills/drill.ts';
import type { Validation } from '../../../../src-main/drills/validate.ts';
import type { StrategyInfo } from '../../../../src-main/router/protocol.ts';
import { isConflict } from '../../../../src-main/model/conflict.ts';
import { causeOf } from '../../../../src-main/wording/drill-cause.ts';
import { call, type Result } from '../../../api.ts';
import { Autosave, type SaveState } from '../../../editing/autosave.ts';
import { isSame } from '../../../editing/edits/same.ts';
import { Editor } from '../../../editing/editor.svelte.ts';
import { History } from '../../../editing/history.ts';
import { EditorView } from '../../../editing/editor-view.svelte.ts';
import { errorText } from '../../../ui/toasts.svelte.ts';

export type EditorTab = 'briefing' | 'incident' | 'rules' | 'routing';

export type VariantPart = 'incident' | 'maintenance' | 'cause' | 'solution';

/** One drill being written: its present state, its history and its saving. */
export class Draft {
  /** In the library. It changes when the edits go to a copy. */
  id: string;
  readonly strategies: readonly StrategyInfo[];
  /** Never changed in place: an edit puts a new one here. */
  drill: Drill;
  /** Which variant is in view. */
  index = $state(0);
  /** Build's tools, at work on that variant's hidden incident. */
  view: EditorView;
  tab: EditorTab = $state('briefing');
  part: VariantPart = $state('incident');
  saveState: SaveState = $state('saved');
  saveError = $state('');
  undoLabel: string | undefined = $state();
  redoLabel: string | undefined = $state();
  /** What the library made of the drill when it was last saved. */
  review: Pick<Result<'drills.open'>, 'problem' | 'solutions' | 'revision'>;
  validated: (Validation & { drill: Drill }) | undefined = $state.raw();

  private readonly oncopy: (originalId: string) => void;
  private readonly history = new History<{ drill: Drill; index: number }>();
  private readonly autosave = new Autosave<Drill>(
    (drill) => this.store(drill),
    (state, error) => {
      this.saveState = state;
      this.saveError = errorText(error);
    },
  );

  /** `oncopy` hears that the drill was changed elsewhere, and that these edits went to a copy. */
  constructor(
    opened: Result<'drills.open'>,
    strategies: readonly StrategyInfo[],
    oncopy: (originalId: string) => void,
  ) {
    this.id = $state(opened.id);
    this.oncopy = oncopy;
    this.strategies = strategies;
    this.drill = $state.raw(opened.drill);
    this.review = $state.raw(opened);
    this.view = $state.raw(this.newView());
  }

  get variant(): Variant {
    return this.drill.variants[this.index];
  }

  /** The findings on the drill as it now stands. */
  get validation(): Validation | undefined {
    return this.validated?.drill === this.drill ? this.validated : undefined;
  }

  /** Whether an edit would be lost if the page went now. */
  get atRisk(): boolean {
    return this.saveState === 'failed' || this.autosave.isBehind;
  }

  private holds(drill: Drill): boolean {
    return isSame(this.drill, drill);
  }

  /** Makes one undoable change, after which the variant at `index` is in view. */
  edit(label: string, fields: Partial<Drill>, index = this.index): void {
    const after = { drill: { ...this.drill, ...fields }, index };
    if (this.holds(after.drill)) return;
    this.history.record({ label, before: { drill: this.drill, index: this.index }, after });
    this.take(after);
  }

  /** The cause follows the incident, for as long as the author has not named another. */
  editVariant(label: string, fields: Partial<Variant>): void {
    const next = { ...this.variant, ...fields };
    if (fields.incident && isSame(this.variant.cause, this.likelyCause()))
      next.cause = this.likelyCause(next);
    this.edit(label, { variants: this.drill.variants.with(this.index, next) });
  }

  /** The cause that a variant's own incident suggests. */
  likelyCause({ incident }: Variant = this.variant): Variant['cause'] {
    return incident.map((event) => causeOf(this.drill.scenario, event)).find(Boolean);
  }

  show(index: number): void {
    this.index = index;
    const { events, strategy } = this.view.scenario;
    const current = events === this.variant.incident && strategy === this.drill.scenario.strategy;
    if (!current) this.view = this.newView();
  }

  undo(): void {
    this.take(this.history.undo());
  }

  redo(): void {
    this.take(this.history.redo());
  }

  /** Resolves to whether every edit is now stored. */
  flush(): Promise<boolean> {
    return this.autosave.flush();
  }

  async mustBeStored(): Promise<void> {
    if (!(await this.flush())) throw new Error(`The drill is not saved. ${this.saveError}`);
  }

  private async store(drill: Drill): Promise<void> {
    const { id, review } = this;
    try {
      this.review = await call('drills.save', { id, drill, revision: review.revision });
    } catch (error) {
      if (!isConflict(error)) throw error;
      const copy = await call('drills.open', await call('drills.duplicate', { id, drill }));
      const ofCopy = (each: Drill): Drill => ({
        ...each,
        id: copy.drill.id,
        title: each.title === drill.title ? copy.drill.title : each.title,
      });
      this.id = copy.id;
      this.review = copy;
      this.history.rewrite((step) => ({ ...step, drill: ofCopy(step.drill) }));
      this.take({ drill: ofCopy(this.drill), index: this.index });
      this.oncopy(id);
    }
  }

  private take(step: { drill: Drill; index: number } | undefined): void {
    if (!step) return;
    this.drill = step.drill;
    this.show(step.index);
    this.undoLabel = this.history.undoLabel;
    this.redoLabel = this.history.redoLabel;
    this.autosave.offer(step.drill, 0);
  }

  /** Its editor stores nothing itself: each of its edits becomes one of the drill's. */
  private newView(): EditorView {
    const scenario = { ...this.drill.scenario, events: this.variant.incident };
    const version = { id: this.id, revision: 0 };
    const editor: Editor = new Editor(
      { ...version, scenario },
      {
        create: async () => version,
        save: async () => version,
        unusedName: async (name) => name,
        changed: () =>
          this.editVariant(editor.undoLabel ?? '', { incident: editor.scenario.events }),
      },
    );
    return new EditorView(editor, this.strategies);
  }
}
