// Where the user is in Compare: planning, waiting, or looking at a result. It outlasts the screen.
import { untrack } from 'svelte';
import type { Comparison } from '../../../src-main/analysis/compare/comparison.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import type { CallOptions } from '../../../src-main/wire/messages.ts';
import { call, CancelledError, type Progress } from '../../api.ts';
import { navigate, navigation, type ScreenRequests } from '../../frame/navigation.svelte.ts';
import { workspace } from '../../frame/workspace.svelte.ts';
import { errorText, toast } from '../../ui/toasts.svelte.ts';
import { operated } from '../../workbench/run/operated.ts';
import { ComparisonView } from './result/comparison-view.svelte.ts';
import { keepDraft, latestDraft } from './setup/drafts.ts';
import { Plan } from './setup/plan.svelte.ts';

export interface RunningComparison {
  /** One for each part of the progress. */
  names: string[];
  progress?: Progress;
  cancel: () => void;
}

class CompareState {
  plan = $state.raw<Plan>();
  job = $state<RunningComparison>();
  view = $state.raw<ComparisonView>();
  /** True while the plan is showing in place of the last result. */
  planning = $state(true);
  /** Why the last attempt failed. */
  problem = $state<string>();

  /** The workspace's scenario at the last visit, and what had been done in Operate by then. */
  private seen: { scenario?: Scenario; actedIn?: string } = {};

  constructor() {
    $effect.root(() => {
      $effect(() => {
        const draft = this.plan?.draft;
        if (draft) untrack(() => keepDraft(draft));
      });
    });
  }

  async enter(request: ScreenRequests['compare'] | undefined): Promise<void> {
    const { id, scenario } = workspace.current;
    const { run } = operated;
    const actions = run?.summary.scenarioId === id ? run.actions.length + run.script.length : 0;
    const compared = this.view?.lanes.some(({ runId }) => runId === run?.id);
    const actedIn = actions > 0 && !compared ? `${run?.id} ${actions}` : undefined;
    const justOperated = actedIn !== undefined && actedIn !== this.seen.actedIn;
    const stale = scenario !== this.seen.scenario || justOperated;
    if (this.plan && !request && (this.job || !stale)) return this.plan.refresh();

    this.job?.cancel();
    // A scenario that has been edited or picked is what the user means to compare on now.
    const resumed = !this.plan || request?.runIds ? latestDraft(id)?.runId : undefined;
    const asked = request ? request.incidentsOf : justOperated ? run?.id : undefined;
    this.seen = { scenario, actedIn };
    const plan = await Plan.open(asked ?? resumed, this.plan);
    [this.plan, this.planning, this.problem] = [plan, true, undefined];
    const ids = request?.runIds;
    if (ids) await this.work([], (watch) => call('compare.stored', { ids }, watch));
  }

  leave(): void {
    void this.view?.player.pause();
  }

  /** Goes back to the plan. The result is kept until there is another. */
  replan(): void {
    this.leave();
    this.planning = true;
  }

  /** After the user has picked another scenario. */
  pickScenario(): Promise<void> {
    this.leave();
    return this.enter({});
  }

  async run(plan: Plan): Promise<void> {
    const names = plan.chosen.map((entry) => plan.nameOf(entry));
    await this.work(names, (watch) => call('compare.run', plan.payload(), watch));
  }

  private async work(
    names: string[],
    ask: (watch: CallOptions) => Promise<Comparison>,
  ): Promise<void> {
    const stop = new AbortController();
    this.problem = undefined;
    this.job = { names, cancel: () => stop.abort() };
    const { job } = this;
    try {
      const comparison = await ask({
        signal: stop.signal,
        onProgress: (progress) => (job.progress = progress),
      });
      this.leave();
      [this.view, this.planning] = [new ComparisonView(comparison), false];
      const action = { label: 'Show it', run: () => navigate('compare') };
      if (navigation.screen !== 'compare') toast('The comparison is ready.', { action });
    } catch (error) {
      if (!(error instanceof CancelledError)) this.problem = errorText(error);
    } finally {
      if (this.job === job) this.job = undefined;
    }
  }
}

export const compareState = new CompareState();
