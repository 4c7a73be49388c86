<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import { isEmpty } from '../../../editing/edits/selection.ts';
  import type { Problem } from '../problems/problem.ts';
  import type { BuildState } from '../build-state.svelte.ts';

  let { build }: { build: BuildState } = $props();

  function leadTo({ selection }: Problem): void {
    if (isEmpty(selection)) build.dialog = { kind: 'traffic' };
    else build.show(selection);
  }
</script>

{#if build.analysis.problems.length === 0}
  <EmptyState
    icon={CircleCheck}
    tone="good"
    title="No problems"
    text="Isolated routers, demands with no path, overloaded links, mismatches and idle incidents show here as you edit."
  />
{:else}
  <ul class="scroll" aria-label="Problems">
    {#each build.analysis.problems as problem, index (index)}
      {@const warning = problem.severity === 'warning'}
      {@const Icon = warning ? TriangleAlert : Info}
      <li>
        <button
          class="row"
          aria-current={problem.selection === build.selection}
          onclick={() => leadTo(problem)}
        >
          <Icon
            size={14}
            class={warning ? 'warn' : 'muted'}
            role="img"
            aria-label={warning ? 'Warning' : 'Note'}
          />
          <span class="grow">{problem.message} <span class="muted">{problem.advice}</span></span>
        </button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  button {
    width: 100%;
    padding: 6px 14px;
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
</style>
