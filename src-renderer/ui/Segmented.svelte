<!-- One of a few choices, all in view. -->
<script lang="ts" generics="T extends string">
  import { RadioGroup } from 'bits-ui';
  import type { Choice } from './types.ts';

  interface Props {
    label: string;
    value: T;
    choices: readonly Choice<T>[];
    onchange?: (value: T) => void;
    size?: 'sm' | 'md';
  }
  let { label, value = $bindable(), choices, onchange, size = 'md' }: Props = $props();

  function choose(next: string): void {
    if (onchange) onchange(next as T);
    else value = next as T;
  }
</script>

<RadioGroup.Root bind:value={() => value, choose} orientation="horizontal" aria-label={label}>
  {#snippet child({ props })}
    <div {...props} class="segmented" data-size={size}>
      {#each choices as choice (choice.value)}
        <RadioGroup.Item value={choice.value} disabled={choice.disabled}>
          {#snippet child({ props: item })}
            <button {...item} title={choice.description}>
              {#if choice.icon}<choice.icon size={14} />{/if}{choice.label}
            </button>
          {/snippet}
        </RadioGroup.Item>
      {/each}
    </div>
  {/snippet}
</RadioGroup.Root>

<style>
  .segmented {
    display: inline-flex;
    flex: none;
    width: fit-content;
    height: var(--control);
    padding: 1px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--sunken);
  }
  [data-size='sm'] {
    height: 24px;
    font-size: var(--text-sm);
  }
  button {
    display: flex;
    align-items: center;
    gap: 5px;
    padding: 0 9px;
    border-radius: 4px;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }
  button[data-state='checked'] {
    background: var(--raised);
    box-shadow: 0 0 0 1px var(--border-strong);
    color: var(--text);
  }
  button:disabled {
    opacity: 0.45;
  }
</style>
