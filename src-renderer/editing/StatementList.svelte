<!-- Lines of a configuration, each with a button that removes it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../ui/Button.svelte';
  import { tryTo } from '../ui/toasts.svelte.ts';

  interface Props {
    lines: readonly string[];
    onremove?: (index: number) => void;
    /** Makes each line a button. */
    onopen?: (index: number) => void;
  }
  let { lines, onremove, onopen }: Props = $props();
</script>

{#each lines as line, index (index)}
  <div class="row small">
    {#if onopen}
      <button class="link grow" onclick={() => onopen(index)}>{line}</button>
    {:else}<span class="grow">{line}</span>{/if}
    {#if onremove}
      <Button
        size="sm"
        variant="ghost"
        icon={X}
        label="Remove: {line}"
        onclick={() => tryTo(() => onremove(index))}
      />
    {/if}
  </div>
{/each}

<style>
  .grow {
    overflow-wrap: anywhere;
    text-align: left;
  }
</style>
