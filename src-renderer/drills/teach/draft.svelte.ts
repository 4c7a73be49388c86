import type { Drill, Variant } from '../../../src-main/drills/drill.ts';
import type { Validation } from '../../../src-main/drills/validate.ts';
import type { StrategyInfo } from '../../../src-main/engine/strategy.ts';
import { causeOf } from '../../../src-main/model/drill-cause.ts';
import { call, type Result } from '../../api.ts';
import { Autosave, type SaveState } from '../../build/autosave.ts';
import { Editor, isSame } from '../../build/editor.svelte.ts';
import { History } from '../../build/history.ts';
import { Workbench } from '../../build/workbench.svelte.ts';
import { errorText } from '../../ui/toasts.svelte.ts';

export type EditorTab = 'briefing' | 'incident' | 'rules' | 'routing';

export type VariantPart = 'incident' | 'maintenance' | 'cause' | 'solution';

/** One drill being written: its present state, its history and its saving. */
export class Draft {
  readonly id: string;
  readonly strategies: readonly StrategyInfo[];
  /** Never changed in place: an edit puts a new one here. */
  drill: Drill;
  /** Which variant is in view. */
  index = $state(0);
  /** Build's tools, at work on that variant's hidden incident. */
  bench: Workbench;
  tab: EditorTab = $state('briefing');
  part: VariantPart = $state('incident');
  saveState: SaveState = $state('saved');
  saveError = $state('');
  undoLabel: string | undefined = $state();
  redoLabel: string | undefined = $state();
  /** What the library made of the drill when it was last saved. */
  review: Result<'drills.save'>;
  validated: (Validation & { drill: Drill }) | undefined = $state.raw();

  private readonly history = new History<{ drill: Drill; index: number }>();
  private readonly autosave = new Autosave<Drill>(
    async (drill) => void (this.review = await call('drills.save', { id: this.id, drill })),
    (state, error) => {
      this.saveState = state;
      this.saveError = errorText(error);
    },
  );

  constructor(opened: Result<'drills.open'>, strategies: readonly StrategyInfo[]) {
    this.id = opened.id;
    this.strategies = strategies;
    this.drill = $state.raw(opened.drill);
    this.review = $state.raw(opened);
    this.bench = $state.raw(this.newBench());
  }

  get variant(): Variant {
    return this.drill.variants[this.index];
  }

  /** The findings on the drill as it now stands. */
  get validation(): Validation | undefined {
    return this.validated?.drill === this.drill ? this.validated : undefined;
  }

  holds(drill: Drill): boolean {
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
    const { events, strategy } = this.bench.scenario;
    const current = events === this.variant.incident && strategy === this.drill.scenario.strategy;
    if (!current) this.bench = this.newBench();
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

  private take(step: { drill: Drill; index: number } | undefined): void {
    if (!step) return;
    this.drill = step.drill;
    this.show(step.index);
    this.undoLabel = this.history.undoLabel;
    this.redoLabel = this.history.redoLabel;
    this.autosave.offer(step.drill, 0);
  }

  /** Its editor stores nothing itself: each of its edits becomes one of the drill's. */
  private newBench(): Workbench {
    const scenario = { ...this.drill.scenario, events: this.variant.incident };
    const editor: Editor = new Editor(this.id, scenario, {
      create: async () => this.id,
      save: async () => {},
      changed: () => this.editVariant(editor.undoLabel ?? '', { incident: editor.scenario.events }),
    });
    return new Workbench(editor, this.strategies);
  }
}
