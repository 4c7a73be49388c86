<!-- A strip of tabs over one panel. `children` is given the chosen tab; only that one is drawn. -->
<script lang="ts" generics="T extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { narrow } from './narrow.ts';
  import type { Choice } from './types.ts';

  interface Props {
    label: string;
    value: T;
    tabs: readonly (Choice<T> & { count?: number })[];
    children: Snippet<[T]>;
    /** Controls at the far end of the strip. */
    tools?: Snippet;
  }
  let { label, value = $bindable(), tabs, children, tools }: Props = $props();
</script>

<Tabs.Root class="fill" bind:value={() => value, (next) => (value = next as T)}>
  <div class="strip row">
    <Tabs.List aria-label={label}>
      {#snippet child({ props })}
        <div {...props} class="list" class:tight={narrow.current}>
          {#each tabs as tab (tab.value)}
            <Tabs.Trigger value={tab.value} disabled={tab.disabled}>
              {#snippet child({ props: trigger })}
                <button {...trigger}>
                  {#if tab.icon}<tab.icon size={14} />{/if}{tab.label}
                  {#if tab.count}<span class="count num">
                      {tab.count.toLocaleString('en-US')}
                    </span>{/if}
                </button>
              {/snippet}
            </Tabs.Trigger>
          {/each}
        </div>
      {/snippet}
    </Tabs.List>
    {#if tools}<div class="tools row grow">{@render tools()}</div>{/if}
  </div>
  {#key value}
    <Tabs.Content class="fill" {value} tabindex={-1}>{@render children(value)}</Tabs.Content>
  {/key}
</Tabs.Root>

<style>
  .strip {
    flex: none;
    flex-wrap: wrap;
    row-gap: 0;
    padding: 0 8px 0 4px;
    box-shadow: inset 0 -1px var(--border);
  }
  .list {
    display: flex;
    height: 34px;
  }
  .tools {
    justify-content: flex-end;
    min-height: 34px;
  }
  /* Where controls would be squeezed, the tools take a line of their own. */
  .tools:has(:global(button)) {
    flex-basis: auto;
  }
  .tools:has(:global(input)) {
    flex-basis: 110px;
  }
  .tools:has(:global(input)):has(:global(button)) {
    flex-basis: 220px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 0 10px;
    outline-offset: -3px;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }
  .tight button {
    padding: 0 7px;
  }
  button:hover:enabled {
    color: var(--text);
  }
  button[data-state='active'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
  .count {
    padding: 0 5px;
    border-radius: 8px;
    background: var(--hover);
    font-size: var(--text-xs);
  }
</style>
