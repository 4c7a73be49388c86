<!-- With no children it is an icon button: `label` names it, and shows on hover. -->
<script lang="ts">
  import { mergeProps } from 'bits-ui';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Tooltip from './Tooltip.svelte';
  import type { Icon } from './types.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'default' | 'primary' | 'ghost' | 'danger';
    size?: 'sm' | 'md';
    icon?: Icon;
    label?: string;
    shortcut?: string;
    pressed?: boolean;
    /** Acts on both clicks of a double click, as a button that steps or zooms should. */
    repeats?: boolean;
  }
  let {
    variant = 'default',
    size = 'md',
    icon: Glyph,
    label,
    shortcut,
    pressed,
    repeats,
    children,
    ...rest
  }: Props = $props();
</script>

{#snippet button(tooltip: Record<string, unknown>)}
  <button
    type="button"
    aria-label={children ? undefined : label}
    aria-pressed={pressed}
    {...mergeProps(tooltip, rest)}
    class={['button', rest.class]}
    class:square={!children}
    data-variant={variant}
    data-size={size}
    data-repeats={repeats || undefined}
  >
    {#if Glyph}<Glyph size={size === 'sm' ? 13 : 15} />{/if}
    {@render children?.()}
  </button>
{/snippet}

{#if label}
  <Tooltip text={label} {shortcut}>
    {#snippet children(props)}{@render button(props)}{/snippet}
  </Tooltip>
{:else}
  {@render button({})}
{/if}

<style>
  .button {
    --height: var(--control);
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--height);
    padding: 0 10px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background-color: var(--surface);
    font-weight: 500;
    white-space: nowrap;
  }
  .button:hover:enabled {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  .button:disabled {
    opacity: 0.45;
  }
  .button[data-size='sm'] {
    --height: 24px;
    gap: 5px;
    padding: 0 8px;
    font-size: var(--text-sm);
  }
  .button.square {
    width: var(--height);
    padding: 0;
  }
  .button[data-variant='primary'] {
    border-color: transparent;
    background-color: var(--accent);
    color: var(--on-accent);
    outline-offset: 1px;
  }
  .button[data-variant='danger'] {
    border-color: color-mix(in srgb, var(--bad) 40%, transparent);
    background-color: var(--bad-soft);
    color: var(--bad);
  }
  .button[data-variant='ghost'] {
    border-color: transparent;
    background-color: transparent;
  }
  .button.square[data-variant='ghost']:not(:hover, [aria-pressed='true']) {
    color: var(--text-muted);
  }
  .button[aria-pressed='true'] {
    background-color: var(--accent-soft);
    color: var(--accent);
  }
</style>
