<!-- A button that opens a menu. With `text` it shows that; otherwise it is an icon. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';
  import Button from './Button.svelte';
  import type { MenuEntry } from './commands.svelte.ts';
  import MenuEntries from './MenuEntries.svelte';
  import type { Icon } from './types.ts';

  interface Props {
    label: string;
    entries: readonly MenuEntry[];
    text?: string;
    icon?: Icon;
    variant?: 'default' | 'primary' | 'ghost';
    size?: 'sm' | 'md';
    align?: 'start' | 'end';
    disabled?: boolean;
  }
  let { label, entries, text, icon, variant, size, align = 'end', disabled }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger {disabled}>
    {#snippet child({ props })}
      {#if text === undefined}
        <Button {...props} {label} {size} icon={icon ?? Ellipsis} variant={variant ?? 'ghost'} />
      {:else}
        <Button {...props} {size} {icon} {variant}>{text}<ChevronDown size={13} /></Button>
      {/if}
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="floating option-list"
      aria-label={label}
      {align}
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
    >
      <MenuEntries {entries} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
