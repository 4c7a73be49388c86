<!-- One titled block of a side panel. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, tools, children }: { title?: string; tools?: Snippet; children: Snippet } = $props();
</script>

<section class="stack">
  {#if title}
    <div class="row">
      <h3 class="eyebrow grow">{title}</h3>
      {@render tools?.()}
    </div>
  {/if}
  {@render children()}
</section>

<style>
  section {
    flex: none;
    gap: 8px;
    padding: 12px 14px;
    border-bottom: 1px solid var(--border);
  }
  section:last-child {
    border-bottom: 0;
  }
</style>
