<!-- Commands as small buttons that wrap. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import { execute, type Command } from './commands.svelte.ts';

  let { commands, children }: { commands: readonly Command[]; children?: Snippet } = $props();
</script>

<div class="row wrap">
  {#each commands as command, index (index)}
    <Button
      size="sm"
      title={command.description}
      icon={command.icon}
      disabled={command.disabled}
      onclick={() => execute(command)}
    >
      <span class="truncate">{command.label}</span>
    </Button>
  {/each}
  {@render children?.()}
</div>

<style>
  div {
    gap: 4px;
  }
  div > :global(button) {
    max-width: 100%;
  }
</style>
