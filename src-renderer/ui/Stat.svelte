<!-- A headline figure under its name. -->
<script lang="ts">
  import type { TermId } from './glossary.ts';
  import Term from './Term.svelte';
  import type { Tone } from './types.ts';

  interface Props {
    label: string;
    value: string;
    /** A smaller remark after the figure. */
    note?: string;
    term?: TermId;
    tone?: Tone;
  }
  let { label, value, note, term, tone = 'neutral' }: Props = $props();
</script>

<div class="stat" role="group" aria-label={label} data-tone={tone}>
  <div class="name muted truncate">
    {#if term}<Term id={term}>{label}</Term>{:else}{label}{/if}
  </div>
  <div class="truncate">
    <span class="value num" class:toned={tone !== 'neutral'}>{value}</span>
    {#if note}<span class="small muted num">{note}</span>{/if}
  </div>
</div>

<style>
  .stat {
    min-width: 0;
    line-height: 1.3;
  }
  .name {
    padding-bottom: 1px;
    font-size: var(--text-xs);
  }
  .value {
    margin-right: 2px;
    font-size: 16px;
    font-weight: 600;
    letter-spacing: -0.01em;
  }
  .toned {
    color: var(--tone);
  }
</style>
