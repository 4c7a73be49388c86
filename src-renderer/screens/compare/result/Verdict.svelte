<!-- What the figures say. The overview has room for the first findings, and the ranking lists all. -->
<script lang="ts">
  import { RANKING_RULE } from '../../../../src-main/wording/measures.ts';
  import type { ComparisonView } from './comparison-view.svelte.ts';

  let { view }: { view: ComparisonView } = $props();

  const { comparison } = $derived(view);
  const listed = $derived(view.layout === 'ranking');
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
    <div class="row small">
      <p class="findings muted grow">{findings.join(' ')}</p>
      {#if findings.length > 0}
        <button class="link" onclick={() => (view.layout = 'ranking')}>All findings</button>
      {/if}
    </div>
  {/if}
  <p class="small muted">{RANKING_RULE}</p>
</section>

<style>
  section {
    flex: none;
    max-height: 22vh;
    padding: 9px 14px 6px;
    background: var(--surface);
  }
  .listed {
    max-height: 45vh;
  }
  .headline {
    margin-bottom: 2px;
    font-size: 14px;
    font-weight: 600;
  }
  .findings {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
  @media (height < 850px) {
    .findings {
      -webkit-line-clamp: 1;
      line-clamp: 1;
    }
  }
  .link {
    flex: none;
  }
  ul {
    margin: 6px 0;
    padding-left: 18px;
  }
</style>
