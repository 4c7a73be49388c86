<!-- A term of art, explained on hover or focus. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { GLOSSARY, type TermId } from './glossary.ts';
  import Tooltip from './Tooltip.svelte';

  interface Props {
    id?: TermId;
    /** For a term that is not in the glossary. */
    explanation?: string;
    children?: Snippet;
  }
  let { id, explanation = '', children: words }: Props = $props();

  const term = $derived(id ? GLOSSARY[id] : { label: '', explanation });
</script>

<Tooltip text={term.explanation} side="top">
  {#snippet children(props)}
    <span {...props} class="term">
      {#if words}{@render words()}{:else}{term.label}{/if}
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
