<!-- The routers' own routing beside the optimum, in the chosen failure or with none, and what that says is at fault. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { outcomeRows } from '../../../src-main/wording/outcome-table.ts';
  import { navigate } from '../../frame/navigation.svelte.ts';
  import Notice from '../../ui/Notice.svelte';
  import { failures } from './failures.svelte.ts';
  import FigureTable from './FigureTable.svelte';
  import { headlineOf } from './headline.ts';
  import { whatIfState } from './what-if-state.svelte.ts';
  import { tuning } from './tuning.svelte.ts';
  import Working from './Working.svelte';

  /** Going down the ranking by key must not start a search at every row. */
  const PAUSE_MS = 120;

  const { outcome, diagnosis, diagnosing, selected, sweep } = $derived(failures);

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
    whatIfState.tab = 'tuning';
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

{#if diagnosis}
  {@const { title, tone } = headlineOf(
    diagnosis,
    selected ? undefined : sweep?.counts,
    whatIfState.configured,
  )}
  <FigureTable
    label="{whatIfState.routingName} and the optimum"
    columns={[whatIfState.routingName, 'Optimum']}
    rows={outcomeRows([diagnosis.ospf, diagnosis.optimum])}
  />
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
