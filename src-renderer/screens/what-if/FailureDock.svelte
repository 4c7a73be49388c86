<!-- The ranking of the failures, and each link's worst case. It keeps the sweep up to date. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { FailureSet } from '../../../src-main/analysis/what-if/failures.ts';
  import { workspace } from '../../frame/workspace.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import SearchBox from '../../ui/SearchBox.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import { failures } from './failures.svelte.ts';
  import FailureTable from './FailureTable.svelte';
  import { whatIfState } from './what-if-state.svelte.ts';
  import Working from './Working.svelte';
  import WorstCaseTable from './WorstCaseTable.svelte';

  const SETS: [FailureSet, string][] = [
    ['links', 'Links'],
    ['nodes', 'Routers'],
    ['groups', 'Risk groups'],
    ['pairs', 'Pairs of links'],
  ];

  /** Below this, the filters need a line of their own, and the ranking has fewer columns. */
  const MIN_FULL_WIDTH = 800;

  let width = $state(Infinity);
  const narrow = $derived(width < MIN_FULL_WIDTH);
  let tab = $state<'ranking' | 'links'>('ranking');
  let search = $state('');
  const { sweep, sweeping, sets } = $derived(failures);
  const offered = $derived(
    SETS.filter(([set]) => set !== 'groups' || workspace.network.riskGroups.size > 0),
  );
  const tabs = $derived([
    { value: 'ranking', label: 'Worst first', count: sweep?.failures.length },
    { value: 'links', label: 'Each link’s worst case' },
  ] as const);

  $effect(() => {
    void [whatIfState.basis, sets];
    untrack(() => void failures.runSweep());
    return () => failures.sweeping.cancel();
  });
</script>

{#snippet filters()}
  <div class="row sets small" role="group" aria-label="What may fail">
    {#each offered as [set, label] (set)}
      <label class="row">
        <input type="checkbox" checked={sets.includes(set)} onchange={() => failures.toggle(set)} />
        {label}
      </label>
    {/each}
  </div>
  <SearchBox label="Find a link or router" size="sm" width="160px" bind:value={search} />
{/snippet}

<div class="fill" bind:clientWidth={width}>
  <Tabs label="Failures" {tabs} bind:value={tab} tools={narrow ? undefined : filters}>
    {#snippet children(shown)}
      {#if narrow}<div class="row filters">{@render filters()}</div>{/if}
      {#if sweeping.error}
        <EmptyState tone="bad" title="The failures could not be tried" text={sweeping.error}>
          <Button onclick={() => failures.runSweep()}>Try again</Button>
        </EmptyState>
      {:else if failures.stopped}
        <EmptyState
          title="The sweep was cancelled"
          text="Untick a kind of failure to make it shorter."
        >
          <Button onclick={() => failures.runSweep()}>Try each failure</Button>
        </EmptyState>
      {:else if sweeping.running || !sweep}
        <div class="waiting">
          <Working
            label="Trying each failure"
            progress={sweeping.progress}
            oncancel={sets.includes('pairs') || whatIfState.configured
              ? () => failures.stop()
              : undefined}
          />
        </div>
      {:else if shown === 'ranking'}<FailureTable {sweep} {search} {narrow} />
      {:else}<WorstCaseTable {sweep} {search} />{/if}
    {/snippet}
  </Tabs>
</div>

<style>
  .filters {
    flex: none;
    flex-wrap: wrap;
    justify-content: space-between;
    padding: 4px 8px 4px 14px;
    border-bottom: 1px solid var(--border);
  }
  .sets {
    gap: 12px;
    margin-right: 6px;
    white-space: nowrap;
  }
  label {
    flex: none;
    gap: 5px;
    min-height: 24px;
    cursor: pointer;
  }
  input {
    margin: 0;
  }
  .waiting {
    width: 320px;
    margin: auto;
  }
</style>
