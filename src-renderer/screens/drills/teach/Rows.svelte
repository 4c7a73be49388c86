<!-- A titled list that the author adds to and removes from. -->
<script lang="ts" generics="Item">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from '../../../ui/Button.svelte';
  import Section from '../../../ui/Section.svelte';

  interface Props {
    title: string;
    /** What one of them is called. */
    noun: string;
    about: string;
    items: readonly Item[];
    onchange: (label: string, items: Item[]) => void;
    /** Makes a new one, while there are fewer than `most`. */
    fresh?: () => Item;
    most?: number;
    tools?: Snippet;
    /** Given an item, its number from 1, and what replaces it. */
    children: Snippet<[Item, number, (item: Item) => void]>;
  }
  let {
    title,
    noun,
    about,
    items,
    onchange,
    fresh,
    most = Infinity,
    tools: own,
    children,
  }: Props = $props();
</script>

<Section {title}>
  {#snippet tools()}
    {@render own?.()}
    {#if fresh}
      <Button
        size="sm"
        icon={Plus}
        disabled={items.length >= most}
        onclick={() => onchange(`Add ${noun}`, [...items, fresh()])}
      >
        Add {noun}
      </Button>
    {/if}
  {/snippet}
  <p class="small muted">{about}</p>
  {#each items as item, index (index)}
    <div class="item" role="group" aria-label="{noun} {index + 1}">
      <div class="grow stack">
        {@render children(item, index + 1, (next) =>
          onchange(`Change ${noun}`, items.with(index, next)),
        )}
      </div>
      <Button
        variant="ghost"
        icon={X}
        label="Remove {noun} {index + 1}"
        onclick={() => onchange(`Remove ${noun}`, items.toSpliced(index, 1))}
      />
    </div>
  {/each}
</Section>

<style>
  .item {
    display: flex;
    align-items: start;
    gap: 4px;
  }
  .item:has(.stack > :global(:nth-child(2))) + .item {
    margin-top: 10px;
  }
  .stack {
    gap: 6px;
  }
</style>
