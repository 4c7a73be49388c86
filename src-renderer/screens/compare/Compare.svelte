<script lang="ts">
  import { onDestroy } from 'svelte';
  import { onRequest } from '../../frame/navigation.svelte.ts';
  import Result from './result/Result.svelte';
  import { compareState } from './compare-state.svelte.ts';
  import Running from './setup/Running.svelte';
  import Setup from './setup/Setup.svelte';

  onRequest('compare', (request) => compareState.enter(request));
  onDestroy(() => compareState.leave());
</script>

{#if compareState.job}
  <Running job={compareState.job} />
{:else if compareState.view && !compareState.planning}
  {#key compareState.view}<Result view={compareState.view} />{/key}
{:else if compareState.plan}
  {#key compareState.plan}<Setup plan={compareState.plan} />{/key}
{/if}
