<!-- A block of the inspector that someone who only draws a graph has no need to open. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Section from '../../../ui/Section.svelte';
  import type { BuildState } from '../build-state.svelte.ts';

  let { build, title, children }: { build: BuildState; title: string; children: Snippet } =
    $props();

  const open = $derived(build.showsConfig ?? build.configured);

  function toggle(event: MouseEvent): void {
    event.preventDefault();
    build.showsConfig = !open;
  }
</script>

<Section>
  <details {open}>
    <summary class="eyebrow" onclick={toggle}>{title}</summary>
    {#if open}<div class="stack">{@render children()}</div>{/if}
  </details>
</Section>

<style>
  summary {
    cursor: pointer;
  }
  div {
    gap: 8px;
    margin-top: 8px;
  }
</style>
