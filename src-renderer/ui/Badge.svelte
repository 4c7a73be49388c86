<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types.ts';

  let {
    tone = 'neutral',
    icon: Glyph,
    children,
  }: { tone?: Tone; icon?: Icon; children: Snippet } = $props();
</script>

<span class="badge" data-tone={tone}>
  {#if Glyph}<Glyph size={12} />{/if}{@render children()}
</span>

<style>
  .badge {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 4px;
    padding: 0 7px;
    border-radius: 10px;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--text-xs);
    font-weight: 600;
    line-height: 19px;
    white-space: nowrap;
  }
</style>
