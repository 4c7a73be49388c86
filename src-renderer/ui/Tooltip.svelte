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

  // A screen has dozens, so each is built only when it first opens.
  let opened = $state(false);
</script>

<Tooltip.Root onOpenChange={() => (opened = true)}>
  <Tooltip.Trigger>
    {#snippet child({ props })}{@render children(props)}{/snippet}
  </Tooltip.Trigger>
  {#if opened}
    <Tooltip.Portal>
      <Tooltip.Content class="floating" role="tooltip" {side} sideOffset={6} collisionPadding={8}>
        <div class="tip row">
          {text}
          {#if shortcut}<kbd>{shortcutLabel(shortcut)}</kbd>{/if}
        </div>
      </Tooltip.Content>
    </Tooltip.Portal>
  {/if}
</Tooltip.Root>

<style>
  .tip {
    max-width: 300px;
    padding: 5px 9px;
    font-size: var(--text-sm);
  }
</style>
