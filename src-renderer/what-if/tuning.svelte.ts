// A search for better metrics: its settings, what it proposes, and applying that.
import type { SingleFailureSet } from '../../src-main/analysis/what-if/failures.ts';
import type { MetricChange } from '../../src-main/analysis/what-if/tune.ts';
import { stateAt } from '../../src-main/model/network-state.ts';
import { call, type Result } from '../api.ts';
import { applyMetricChanges } from '../build/editing.svelte.ts';
import { workspace } from '../frame/workspace.svelte.ts';
import { Job } from './job.svelte.ts';
import { routed, subject, type Basis, type Routed } from './subject.svelte.ts';

const GUARDS: Record<'none' | 'links' | 'all', SingleFailureSet[]> = {
  none: [],
  links: ['links'],
  all: ['links', 'nodes', 'groups'],
};
const EFFORTS = { quick: 0.2, normal: 1, thorough: 4 };

export interface Proposal {
  basis: Basis;
  found: Result<'whatIf.tune'>;
  before: Routed;
  after: Routed;
}

/** The direction whose metric a change sets. */
export function directionOf({ link, from }: MetricChange): number {
  const { network } = workspace;
  const forward = 2 * network.link(link);
  return forward + Number(network.tail[forward] !== network.node(from));
}

class Tuning {
  readonly searching = new Job();
  maxChanges = $state<number>();
  bothEnds = $state(false);
  guard = $state<keyof typeof GUARDS>('none');
  effort = $state<keyof typeof EFFORTS>('normal');
  seed = $state<number>();
  shown = $state<'before' | 'after'>('after');
  /** The link whose change is picked out. */
  link = $state<string>();

  private searchedFor: Basis | undefined;
  private last = $state.raw<Proposal>();
  private edit = $state.raw<{ basis: Basis; undo: () => void }>();
  private applying = $state(false);

  /** True while the scenario is the proposal's, with its changes made. */
  readonly applied: boolean = $derived(subject.is(this.edit?.basis));
  readonly proposal: Proposal | undefined = $derived.by(() => {
    const { last } = this;
    const beingEdited =
      this.applying && last?.basis.scenario.nodes === subject.basis.scenario.nodes;
    return this.applied || beingEdited || subject.is(last?.basis) ? last : undefined;
  });

  async search(): Promise<void> {
    const { basis, intact: before } = subject;
    const { maxChanges, bothEnds, seed } = this;
    const settings = {
      maxChanges,
      bothEnds,
      seed,
      failures: GUARDS[this.guard],
      effort: EFFORTS[this.effort],
    };
    this.searchedFor = basis;
    await this.searching.start(
      (supervision) => call('whatIf.tune', { ...basis, ...settings }, supervision),
      (found) => {
        const { at } = basis;
        const events = found.changes.map(({ link, from, metric }) => ({
          type: 'link-metric' as const,
          at,
          link,
          from,
          metric,
        }));
        const after = routed(stateAt(before.state.network, at, events));
        this.last = { basis, found, before, after };
        this.edit = this.link = undefined;
        this.shown = 'after';
      },
    );
  }

  /** A search goes on while other screens are showing, but not for a network that has changed. */
  dropStaleSearch(): void {
    if (!subject.is(this.searchedFor)) this.searching.cancel();
  }

  async apply(): Promise<void> {
    const { proposal } = this;
    if (!proposal || this.applied || this.applying) return;
    this.applying = true;
    try {
      const undo = await applyMetricChanges(proposal.found.changes);
      // Another scenario may have been opened while this one was being saved.
      if (this.proposal) this.edit = { basis: subject.basis, undo };
    } finally {
      this.applying = false;
    }
  }

  undo(): void {
    if (this.applied) this.edit?.undo();
  }
}

export const tuning = new Tuning();
