<!-- What the figures say. The findings run on as a paragraph, unless there is room to list them. -->
<script lang="ts">
  import type { Comparison } from '../../../src-main/app/runs/comparison.ts';

  let { comparison, listed }: { comparison: Comparison; listed: boolean } = $props();

  const [headline, ...findings] = $derived([...comparison.verdict, ...comparison.notes]);
</script>

<!-- A verdict that scrolls has to be within reach of the keyboard. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section class="scroll" class:listed tabindex="0" aria-label="Verdict">
  <p class="headline">{headline}</p>
  {#if listed}
    <ul>
      {#each findings as finding, index (index)}<li>{finding}</li>{/each}
    </ul>
  {:else}
    <p class="small muted">{findings.join(' ')}</p>
  {/if}
</section>

<style>
  section {
    flex: none;
    max-height: 16vh;
    padding: 9px 14px 6px;
    background: var(--surface);
  }
  .listed {
    max-height: 40vh;
  }
  .headline {
    margin-bottom: 2px;
    font-size: 14px;
    font-weight: 600;
  }
  ul {
    margin: 6px 0;
    padding-left: 18px;
  }
</style>
