<!-- A message that stays in the page: advice, a warning or an error, with what to do about it. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types.ts';

  interface Props {
    tone?: Tone;
    icon?: Icon;
    children: Snippet;
    actions?: Snippet;
  }
  let { tone = 'accent', icon, children, actions }: Props = $props();

  const ICONS = {
    neutral: Info,
    accent: Info,
    good: CircleCheck,
    warn: TriangleAlert,
    bad: CircleAlert,
  };
  const Glyph = $derived(icon ?? ICONS[tone]);
</script>

<div class="notice" data-tone={tone} role={tone === 'bad' ? 'alert' : undefined}>
  <span class="icon"><Glyph size={15} /></span>
  <div class="grow text">{@render children()}</div>
  {#if actions}<div class="row actions">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    display: flex;
    gap: 8px;
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--tone-soft);
  }
  .icon {
    height: 19px;
    padding-top: 2px;
    color: var(--tone);
  }
  .text {
    overflow-wrap: anywhere;
  }
  .actions {
    flex: none;
    align-self: flex-start;
    margin-block: -2px;
  }
</style>
