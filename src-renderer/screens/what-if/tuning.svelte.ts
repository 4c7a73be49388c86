// A search for better metrics: its settings, what it proposes, and applying that.
import type { SingleFailureSet } from '../../../src-main/analysis/what-if/failures.ts';
import type { ObjectiveName } from '../../../src-main/analysis/what-if/objectives.ts';
import type { MetricChange } from '../../../src-main/analysis/what-if/tuning.ts';
import { forwardDir } from '../../../src-main/graph/direction.ts';
import {
  changeMetrics,
  type MetricChange as NewMetric,
} from '../../../src-main/model/link-values.ts';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { call, type Result } from '../../api.ts';
import { openEditor } from '../../frame/editors.ts';
import type { Editor } from '../../editing/editor.svelte.ts';
import { workspace } from '../../frame/workspace.svelte.ts';
import { errorText, showError } from '../../ui/toasts.svelte.ts';
import { APPLY_LABEL, latestReversal, REVERT_LABEL, type Reversal } from './applied-metrics.ts';
import { Job } from './job.svelte.ts';
import { routed, whatIfState, type ScenarioMoment, type Routed } from './what-if-state.svelte.ts';

const FAILURE_SETS: Record<'none' | 'links' | 'all', SingleFailureSet[]> = {
  none: [],
  links: ['links'],
  all: ['links', 'nodes', 'groups'],
};
const EFFORTS = { quick: 0.2, normal: 1, thorough: 4 };

export interface Proposal {
  basis: ScenarioMoment;
  found: Result<'whatIf.tune'>;
  bothEnds: boolean;
  before: Routed;
  after: Routed;
}

/** The direction whose metric a change sets. */
export function directionOf({ link, from }: MetricChange): number {
  const { network } = workspace;
  const forward = forwardDir(network.link(link));
  return forward + Number(network.tail[forward] !== network.node(from));
}

async function setMetrics(editor: Editor, label: string, changes: NewMetric[]): Promise<void> {
  editor.edit(label, (scenario) => changeMetrics(scenario, changes));
  if (!(await editor.flush())) {
    showError(`The metrics are changed, but could not be saved. ${errorText(editor.saveError)}`);
  }
}

class Tuning {
  readonly searching = new Job();
  objective = $state<ObjectiveName>('peak');
  maxChanges = $state<number>();
  bothEnds = $state(false);
  guard = $state<keyof typeof FAILURE_SETS>('none');
  effort = $state<keyof typeof EFFORTS>('normal');
  seed = $state<number>();
  shown = $state<'before' | 'after'>('after');
  /** The link whose change is picked out. */
  link = $state<string>();

  private searchedFor: ScenarioMoment | undefined;
  private last = $state.raw<Proposal>();
  /** What the last proposal's scenario became, when that was applied. */
  private appliedAs = $state.raw<ScenarioMoment>();
  private editor = $state.raw<Editor>();

  /** True while the scenario is the proposal's, with its changes made. */
  readonly applied: boolean = $derived(whatIfState.is(this.appliedAs));
  readonly proposal: Proposal | undefined = $derived(
    this.applied || whatIfState.is(this.last?.basis) ? this.last : undefined,
  );
  /** What Undo would do. It outlasts the proposal, other edits and a reload. */
  readonly reversal: Reversal | undefined = $derived.by(() => {
    const { editor } = this;
    if (editor?.id !== workspace.current.id) return undefined;
    return latestReversal(editor.steps.done, editor.scenario);
  });

  /** Finds the open scenario's edit history. A built-in one has none. */
  async followScenario(): Promise<void> {
    if (!workspace.current.builtIn) this.editor = await openEditor();
  }

  async search(): Promise<void> {
    const { basis, intact, configured } = whatIfState;
    const { objective, maxChanges, bothEnds, seed } = this;
    const settings = {
      objective,
      maxChanges,
      bothEnds,
      seed,
      failures: FAILURE_SETS[this.guard],
      effort: EFFORTS[this.effort],
    };
    this.searchedFor = basis;
    await this.searching.start(
      async (supervision) => {
        const found = await call('whatIf.tune', { ...basis, ...settings }, supervision);
        const simulated = (configured ? [[], found.changes] : []).map((changes) =>
          call(
            'whatIf.loads',
            { ...basis, scenario: changeMetrics(basis.scenario, changes) },
            supervision,
          ),
        );
        return { found, loads: await Promise.all(simulated) };
      },
      ({ found, loads }) => {
        const { at } = basis;
        const events = found.changes.map(({ link, from, metric }) => ({
          type: 'link-metric' as const,
          at,
          link,
          from,
          metric,
        }));
        const before = routed(intact.state, loads.at(0)?.loadBps);
        const after = routed(stateAt(intact.state.network, at, events), loads.at(1)?.loadBps);
        this.last = { basis, found, bothEnds, before, after };
        this.appliedAs = this.link = undefined;
        this.shown = 'after';
      },
    );
  }

  /** A search goes on while other screens are showing, but not for a network that has changed. */
  dropStaleSearch(): void {
    if (!whatIfState.is(this.searchedFor)) this.searching.cancel();
  }

  async apply(): Promise<void> {
    const editor = (this.editor = await openEditor());
    const { proposal } = this;
    if (!proposal || this.applied) return;
    const saving = setMetrics(editor, APPLY_LABEL, proposal.found.changes);
    this.appliedAs = whatIfState.basis;
    await saving;
  }

  /** Leaves whatever else has been edited since. */
  async undo(): Promise<void> {
    const editor = (this.editor = await openEditor());
    const { reversal } = this;
    if (reversal?.isLastEdit) editor.undo();
    else if (reversal) await setMetrics(editor, REVERT_LABEL, reversal.changes);
  }
}

export const tuning = new Tuning();
