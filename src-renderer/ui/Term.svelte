<!-- A term of art, explained on hover or focus. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { GLOSSARY, type TermId } from './glossary.ts';
  import Tooltip from './Tooltip.svelte';

  let { id, children: words }: { id: TermId; children?: Snippet } = $props();
</script>

<Tooltip text={GLOSSARY[id].explanation} side="top">
  {#snippet children(props)}
    <span {...props} class="term">
      {#if words}{@render words()}{:else}{GLOSSARY[id].label}{/if}
    </span>
  {/snippet}
</Tooltip>

<style>
  .term {
    text-decoration: underline dotted var(--map-link);
    text-underline-offset: 2px;
    cursor: help;
  }
</style>
