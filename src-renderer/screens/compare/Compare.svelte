<script lang="ts">
  import { onDestroy } from 'svelte';
  import { onRequest } from '../../frame/navigation.svelte.ts';
  import Result from './result/Result.svelte';
  import { session } from './session.svelte.ts';
  import Running from './setup/Running.svelte';
  import Setup from './setup/Setup.svelte';

  onRequest('compare', (request) => session.enter(request));
  onDestroy(() => session.leave());
</script>

{#if session.job}
  <Running job={session.job} />
{:else if session.viewing && !session.planning}
  {#key session.viewing}<Result viewing={session.viewing} />{/key}
{:else if session.plan}
  {#key session.plan}<Setup plan={session.plan} />{/key}
{/if}
