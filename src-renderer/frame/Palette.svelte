<script lang="ts">
  import { Command, Dialog } from 'bits-ui';
  import { tick } from 'svelte';
  import { allCommands, execute } from '../ui/commands.svelte.ts';
  import { shortcutLabel } from '../ui/shortcuts.ts';
  import { byGroup } from './app-commands.ts';

  let { onclose }: { onclose: () => void } = $props();

  const commands = allCommands().filter(({ id, disabled }) => !disabled && id !== 'help.palette');
  let search = $state('');
  const words = $derived(search.toLowerCase().split(/\s+/));
  const found = $derived(
    commands.filter(({ label, group }) =>
      words.every((word) => `${group ?? ''} ${label}`.toLowerCase().includes(word)),
    ),
  );
</script>

<Dialog.Root open onOpenChange={onclose}>
  <Dialog.Portal>
    <Dialog.Overlay class="scrim" />
    <Dialog.Content preventScroll={false} aria-label="Commands">
      {#snippet child({ props })}
        <div {...props} class="palette floating">
          <Command.Root shouldFilter={false} label="Find a command" loop>
            <Command.Input class="query" placeholder="Find a command…" bind:value={search} />
            <Command.List class="found" aria-label="Commands">
              <Command.Viewport>
                {#each byGroup(found) as [group, members] (group)}
                  <Command.Group value={group}>
                    <Command.GroupHeading class="eyebrow heading">{group}</Command.GroupHeading>
                    <Command.GroupItems>
                      {#each members as command (command)}
                        <Command.Item
                          class="option"
                          value={command.id}
                          onSelect={async () => {
                            const chosen = command;
                            onclose();
                            await tick();
                            execute(chosen);
                          }}
                        >
                          <span class="icon muted">
                            {#if command.icon}<command.icon size={14} />{/if}
                          </span>
                          <span class="grow truncate">{command.label}</span>
                          {#if command.checked}<span class="small muted">on</span>{/if}
                          {#if command.shortcut}<kbd>{shortcutLabel(command.shortcut)}</kbd>{/if}
                        </Command.Item>
                      {/each}
                    </Command.GroupItems>
                  </Command.Group>
                {/each}
              </Command.Viewport>
            </Command.List>
            {#if found.length === 0}<p class="muted">No command on this screen matches.</p>{/if}
          </Command.Root>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .palette {
    position: fixed;
    top: 12vh;
    left: 50%;
    width: 540px;
    overflow: hidden;
    translate: -50%;
  }
  .palette :global(.query) {
    width: 100%;
    padding: 12px 14px;
    border: 0;
    border-bottom: 1px solid var(--border);
    outline: none;
    background: none;
    font-size: var(--text-lg);
  }
  .palette :global(.found) {
    max-height: 56vh;
    padding: 0 6px 6px;
    overflow-y: auto;
  }
  .palette :global(.heading) {
    padding: 10px 8px 4px;
  }
  .icon {
    display: flex;
    width: 14px;
  }
  p {
    padding: 10px 14px 16px;
  }
</style>
