<script lang="ts">
  import type { Fact } from '../../../src-main/router/labelled.ts';
  import Term from '../../ui/Term.svelte';

  let { facts }: { facts: readonly Fact[] } = $props();
</script>

<dl class="facts">
  {#each facts as { label, hint, value }, index (index)}
    <dt>
      {#if hint}<Term explanation={hint}>{label}</Term>{:else}{label}{/if}
    </dt>
    <dd>{value}</dd>
  {/each}
</dl>
