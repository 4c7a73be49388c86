<!-- Fields in as many columns as there is room for. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

<div>{@render children()}</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    align-items: start;
    gap: 10px 16px;
  }
  div:not(:has(:global(*))) {
    display: none;
  }
</style>
