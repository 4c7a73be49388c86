<!-- Explains the element on which `children` spreads the given props. -->
<script lang="ts">
  import { Tooltip } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { shortcutLabel } from './shortcuts.ts';

  interface Props {
    text: string;
    shortcut?: string;
    side?: 'top' | 'right' | 'bottom' | 'left';
    children: Snippet<[Record<string, unknown>]>;
  }
  let { text, shortcut, side = 'bottom', children }: Props = $props();
</script>

<Tooltip.Root>
  <Tooltip.Trigger>
    {#snippet child({ props })}{@render children(props)}{/snippet}
  </Tooltip.Trigger>
  <Tooltip.Portal>
    <Tooltip.Content class="floating" role="tooltip" {side} sideOffset={6} collisionPadding={8}>
      <div class="tip row">
        {text}
        {#if shortcut}<kbd>{shortcutLabel(shortcut)}</kbd>{/if}
      </div>
    </Tooltip.Content>
  </Tooltip.Portal>
</Tooltip.Root>

<style>
  .tip {
    max-width: 300px;
    padding: 5px 9px;
    font-size: var(--text-sm);
  }
</style>
