<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DropdownMenu } from 'bits-ui';
  import { execute, type Command, type MenuEntry } from './commands.svelte.ts';
  import { shortcutLabel } from './shortcuts.ts';

  let { entries }: { entries: readonly MenuEntry[] } = $props();
</script>

{#snippet content(command: Omit<Command, 'id' | 'run'>)}
  {@const Icon = command.checked === undefined ? command.icon : command.checked && Check}
  <span class="icon" class:bad={command.danger}>
    {#if Icon}<Icon size={14} />{/if}
  </span>
  <span class="grow truncate" class:bad={command.danger}>{command.label}</span>
  {#if command.shortcut}<kbd aria-hidden="true">{shortcutLabel(command.shortcut)}</kbd>{/if}
{/snippet}

{#snippet item(entry: MenuEntry)}
  {#if entry === 'separator'}
    <DropdownMenu.Separator><div class="rule"></div></DropdownMenu.Separator>
  {:else if 'heading' in entry}
    <div class="heading truncate" role="presentation">{entry.heading}</div>
  {:else if 'entries' in entry}
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger class="option">
        {@render content(entry)}<ChevronRight size={14} />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.Portal>
        <DropdownMenu.SubContent
          class="floating option-list"
          aria-label={entry.label}
          collisionPadding={8}
        >
          {#each entry.entries as command, index (index)}{@render item(command)}{/each}
        </DropdownMenu.SubContent>
      </DropdownMenu.Portal>
    </DropdownMenu.Sub>
  {:else if entry.checked === undefined}
    <DropdownMenu.Item
      class="option"
      title={entry.description}
      disabled={entry.disabled}
      onSelect={() => execute(entry)}
    >
      {@render content(entry)}
    </DropdownMenu.Item>
  {:else}
    <DropdownMenu.CheckboxItem
      class="option"
      checked={entry.checked}
      disabled={entry.disabled}
      onSelect={() => execute(entry)}
    >
      {@render content(entry)}
    </DropdownMenu.CheckboxItem>
  {/if}
{/snippet}

{#each entries as entry, index (index)}{@render item(entry)}{/each}

<style>
  .icon {
    display: flex;
    width: 14px;
  }
  .icon:not(.bad) {
    color: var(--text-muted);
  }
  .rule {
    margin: 4px -4px;
    border-top: 1px solid var(--border);
  }
  .heading {
    padding: 4px 8px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 600;
  }
  kbd {
    margin-left: 16px;
  }
</style>
