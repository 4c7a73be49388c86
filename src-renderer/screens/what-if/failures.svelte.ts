// The sweep of the open scenario, the failure that is chosen, and what the optimum makes of it.
import type { Diagnosis } from '../../../src-main/analysis/what-if/diagnose.ts';
import type { FailureSet } from '../../../src-main/analysis/what-if/failures.ts';
import type { SweptFailure } from '../../../src-main/analysis/what-if/tally.ts';
import type { NetworkEvent } from '../../../src-main/model/events.ts';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { whatIfStrategyOf } from '../../../src-main/graph/what-if-strategy.ts';
import { call, type Result } from '../../api.ts';
import { navigate, navigation } from '../../frame/navigation.svelte.ts';
import { workspace } from '../../frame/workspace.svelte.ts';
import { Job } from './job.svelte.ts';
import { routed, whatIfState, type ScenarioMoment, type Routed } from './what-if-state.svelte.ts';

export type FailureKey = Pick<SweptFailure, 'kind' | 'id'>;

export const KIND_NAMES: Record<SweptFailure['kind'], string> = {
  link: 'Link',
  node: 'Router',
  group: 'Risk group',
  pair: 'Pair of links',
};

export function isFailure(failure: FailureKey | null, key: FailureKey | undefined): boolean {
  return failure?.kind === key?.kind && failure?.id === key?.id;
}

function eventsOf({ actions }: SweptFailure, at: number): NetworkEvent[] {
  return actions.map((action) => ({ ...action, at }));
}

class Failures {
  readonly sweeping = new Job();
  readonly diagnosing = new Job();
  /** Which loads the map shows: with no failure chosen, and with one. */
  overview = $state<'worst' | 'intact'>('worst');
  routing = $state<'ospf' | 'optimum'>('ospf');
  chosen = $state.raw<FailureKey>();
  /** True after the user has cancelled the sweep. */
  stopped = $state(false);

  private singles = $state.raw<FailureSet[]>(['links', 'nodes', 'groups']);
  /** Pairs can take long, so they are asked for one scenario at a time. */
  private pairsOf = $state<string>();
  private swept = $state.raw<{
    basis: ScenarioMoment;
    sets: string;
    sweep: Result<'whatIf.sweep'>;
  }>();
  private diagnosed = $state.raw<{ of: object; diagnosis: Diagnosis }[]>([]);

  readonly sets: FailureSet[] = $derived(
    this.pairsOf === workspace.current.id ? [...this.singles, 'pairs'] : this.singles,
  );
  readonly sweep = $derived(whatIfState.is(this.swept?.basis) ? this.swept?.sweep : undefined);

  /** A link's worst case may be a pair that is too far down to be listed. */
  readonly selected: SweptFailure | undefined = $derived.by(() => {
    const { sweep, chosen } = this;
    if (!sweep || !chosen) return undefined;
    const known = [...sweep.failures, ...sweep.worstCases.flatMap(({ under }) => under ?? [])];
    return known.find((failure) => isFailure(failure, chosen));
  });

  /** The figures in the chosen failure, or else with nothing failed. */
  readonly outcome = $derived(this.selected ?? this.sweep?.baseline);
  readonly diagnosis = $derived(this.diagnosed.find(({ of }) => of === this.outcome)?.diagnosis);

  readonly failed: Routed | undefined = $derived.by(() => {
    const { at } = whatIfState.basis;
    return (
      this.selected &&
      routed(
        stateAt(workspace.network, at, eventsOf(this.selected, at)),
        this.diagnosis?.configuredBps,
      )
    );
  });

  toggle(set: FailureSet): void {
    const on = this.sets.includes(set);
    if (set === 'pairs') this.pairsOf = on ? undefined : workspace.current.id;
    else this.singles = on ? this.singles.filter((each) => each !== set) : [...this.singles, set];
  }

  /** For a click on the map, which may ask for a kind of failure that was left out. */
  chooseElement(kind: 'link' | 'node', id: string): void {
    this.chosen = { kind, id };
    if (!this.sets.includes(`${kind}s`)) this.toggle(`${kind}s`);
  }

  /** Without the pairs if those were asked for, and otherwise for good. */
  stop(): void {
    if (this.sets.includes('pairs')) return this.toggle('pairs');
    this.sweeping.cancel();
    this.stopped = true;
  }

  async runSweep(): Promise<void> {
    this.stopped = false;
    const { basis } = whatIfState;
    const sets = this.sets.toSorted().join();
    if (this.sweep && this.swept?.sets === sets) return;
    await this.sweeping.start(
      (supervision) => call('whatIf.sweep', { ...basis, failures: this.sets }, supervision),
      (sweep) => {
        this.swept = { basis, sets, sweep };
        this.diagnosed = [];
      },
    );
  }

  async runDiagnosis(): Promise<void> {
    const { outcome, selected } = this;
    if (!outcome || this.diagnosis) return;
    await this.diagnosing.start(
      (supervision) =>
        call('whatIf.diagnose', { ...whatIfState.basis, actions: selected?.actions }, supervision),
      (diagnosis) => (this.diagnosed = [...this.diagnosed, { of: outcome, diagnosis }]),
    );
  }

  /** With the network held as it is at the moment, so that it ends as the sweep says. */
  async openInOperate({ actions: failure }: SweptFailure): Promise<void> {
    const { basis } = whatIfState;
    const { actions, ...replaced } = await call('whatIf.failureRun', {
      ...basis,
      actions: failure,
    });
    if (!whatIfState.is(basis) || navigation.screen !== 'whatIf') return;
    navigate('operate', {
      scenario: { ...basis.scenario, ...replaced },
      events: actions,
      strategy: { id: whatIfStrategyOf(workspace.network) },
      startAt: basis.at,
    });
  }
}

export const failures = new Failures();
