<!-- OSPF beside the optimum, in the chosen failure or with none, and what that says is at fault. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Diagnosis } from '../../src-main/analysis/what-if/diagnose.ts';
  import type { Outcome } from '../../src-main/analysis/what-if/outcome.ts';
  import { formatNumber, formatPercent, formatRate } from '../../src-main/model/units.ts';
  import { navigate } from '../frame/navigation.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import type { Tone } from '../ui/types.ts';
  import { failures } from './failures.svelte.ts';
  import FigureTable from './FigureTable.svelte';
  import { subject } from './subject.svelte.ts';
  import { tuning } from './tuning.svelte.ts';
  import Working from './Working.svelte';

  /** Going down the ranking by key must not start a search at every row. */
  const PAUSE_MS = 120;
  const FAULTS: Record<Diagnosis['fault'], [string, Tone]> = {
    routing: ['Routing is at fault', 'warn'],
    capacity: ['Capacity is at fault', 'bad'],
    connectivity: ['No path is left', 'bad'],
    none: ['The links cope', 'good'],
  };
  const FIGURES: [string, (outcome: Outcome) => string][] = [
    ['Peak utilization', (each) => formatPercent(each.maxUtilization)],
    ['Over capacity', (each) => formatRate(each.overload)],
    ['Unroutable', (each) => formatRate(each.unroutable)],
    ['Cost', (each) => formatNumber(each.cost)],
  ];

  const { outcome, diagnosis, diagnosing, selected } = $derived(failures);
  const rows = $derived(
    FIGURES.map(([name, of]) => [
      name,
      ...[outcome, diagnosis?.optimum].map((each) => (each ? of(each) : '…')),
    ]),
  );

  $effect(() => {
    void outcome;
    const timer = setTimeout(() => void failures.runDiagnosis(), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      untrack(() => failures.diagnosing.cancel());
    };
  });

  function tune(): void {
    if (selected)
      tuning.guard = selected.kind === 'link' || selected.kind === 'pair' ? 'links' : 'all';
    subject.tab = 'tuning';
  }

  function build(): void {
    const busiest = diagnosis?.optimum.busiest;
    navigate(
      'build',
      diagnosis?.fault === 'capacity' && busiest
        ? { links: [busiest.link] }
        : { nodes: selected?.cutOff },
    );
  }
</script>

<FigureTable label="OSPF and the optimum" columns={['OSPF', 'Optimum']} {rows} />
{#if diagnosis}
  {@const [title, tone] = FAULTS[diagnosis.fault]}
  <Notice {tone}>
    <h3>{title}</h3>
    <p class="small">{diagnosis.verdict.join(' ')}</p>
    {#if diagnosis.fault === 'routing'}
      <button class="link small" onclick={tune}>Look for metrics that help</button>
    {:else if diagnosis.fault !== 'none'}
      <button class="link small" onclick={build}>
        Add {diagnosis.fault === 'capacity' ? 'capacity' : 'a link'} in Build
      </button>
    {/if}
  </Notice>
{:else if diagnosing.error}
  <Notice tone="bad">The optimum could not be found. {diagnosing.error}</Notice>
{:else}
  <Working label="Finding the optimum" />
{/if}

<style>
  button {
    margin-top: 4px;
    font-weight: 500;
  }
</style>
