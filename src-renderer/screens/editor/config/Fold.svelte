<!-- Fields under a heading, which are drawn only while it is unfolded. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';

  let {
    title,
    open = false,
    children,
  }: { title: string; open?: boolean; children: Snippet } = $props();

  let unfolded = $state(untrack(() => open));
</script>

<details bind:open={unfolded}>
  <summary class="small">{title}</summary>
  {#if unfolded}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    font-weight: 600;
    cursor: pointer;
  }
  div {
    padding: 8px 0 4px;
  }
</style>
