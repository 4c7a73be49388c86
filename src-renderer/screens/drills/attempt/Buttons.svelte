<!-- Commands as small buttons that wrap. -->
<script lang="ts">
  import Button from '../../../ui/Button.svelte';
  import { execute, type Command } from '../../../ui/commands.svelte.ts';

  let { commands }: { commands: readonly Command[] } = $props();
</script>

<div class="row wrap">
  {#each commands as command, index (index)}
    <Button
      size="sm"
      icon={command.icon}
      disabled={command.disabled}
      onclick={() => execute(command)}
    >
      <span class="truncate">{command.label}</span>
    </Button>
  {/each}
</div>

<style>
  div {
    gap: 4px;
  }
  div > :global(button) {
    max-width: 100%;
  }
</style>
