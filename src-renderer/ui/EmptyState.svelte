<!-- Stands where there is nothing to show, or something went wrong, and says what to do next. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types.ts';

  interface Props {
    title: string;
    text?: string;
    icon?: Icon;
    tone?: Tone;
    /** Buttons. */
    children?: Snippet;
  }
  let { title, text, icon: Glyph, tone = 'neutral', children }: Props = $props();
</script>

<div class="empty" data-tone={tone} role={tone === 'bad' ? 'alert' : undefined}>
  {#if Glyph}<span class="icon"><Glyph size={20} /></span>{/if}
  <p class="title">{title}</p>
  {#if text}<p class="muted text">{text}</p>{/if}
  {#if children}<div class="row wrap actions">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 4px;
    padding: 16px;
    text-align: center;
  }
  .icon {
    display: flex;
    margin-bottom: 6px;
    padding: 10px;
    border-radius: var(--radius-lg);
    background: var(--tone-soft);
    color: var(--tone);
  }
  .title {
    font-weight: 600;
  }
  .text {
    max-width: 420px;
    overflow-wrap: anywhere;
  }
  .actions {
    justify-content: center;
    margin-top: 10px;
  }
</style>
