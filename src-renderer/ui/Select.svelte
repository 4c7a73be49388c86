<script lang="ts" generics="T extends string">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { Select } from 'bits-ui';
  import type { Choice } from './types.ts';

  interface Props {
    label: string;
    value: T | undefined;
    choices: readonly Choice<T>[];
    onchange?: (value: T) => void;
    /** Draws the label above the control; otherwise only a screen reader is given it. */
    showLabel?: boolean;
    placeholder?: string;
    disabled?: boolean;
    size?: 'sm' | 'md';
    /** A CSS width. */
    width?: string;
  }
  let {
    label,
    value = $bindable(),
    choices,
    onchange,
    showLabel = false,
    placeholder = 'Choose…',
    disabled,
    size = 'md',
    width,
  }: Props = $props();

  const id = $props.id();
  const chosen = $derived(choices.find((choice) => choice.value === value));

  // bits-ui takes the empty string for "nothing", so it is given each choice's position.
  function choose(position: string): void {
    const next = choices[Number(position)].value;
    if (onchange) onchange(next);
    else value = next;
  }
</script>

<div class="select" style:width style:flex-shrink={width?.endsWith('px') ? 0 : undefined}>
  <span id="{id}-label" class={showLabel ? 'small muted' : 'sr-only'}>{label}</span>
  <Select.Root
    type="single"
    {disabled}
    items={choices.map((choice, index) => ({ value: String(index), label: choice.label }))}
    bind:value={() => (chosen ? String(choices.indexOf(chosen)) : ''), choose}
  >
    <Select.Trigger>
      {#snippet child({ props })}
        <button
          {...props}
          type="button"
          role="combobox"
          aria-controls="{id}-list"
          aria-expanded={props['aria-expanded'] === true || props['aria-expanded'] === 'true'}
          aria-labelledby="{id}-label"
          class="input row"
          data-size={size}
        >
          <span class="grow truncate" class:muted={!chosen}>{chosen?.label ?? placeholder}</span>
          <ChevronDown size={13} />
        </button>
      {/snippet}
    </Select.Trigger>
    <Select.Portal>
      <Select.Content align="start" sideOffset={4} collisionPadding={8}>
        {#snippet child({ wrapperProps, props })}
          <div {...wrapperProps}>
            <div {...props} id="{id}-list" aria-label={label} class="floating option-list list">
              {#each choices as choice, index (choice.value)}
                {#if choice.group && choice.group !== choices[index - 1]?.group}
                  <div class="group eyebrow" aria-hidden="true">{choice.group}</div>
                {/if}
                <Select.Item
                  class="option"
                  value={String(index)}
                  label={choice.label}
                  disabled={choice.disabled}
                >
                  <span class="grow">
                    {choice.label}
                    {#if choice.description}<span class="more">{choice.description}</span>{/if}
                  </span>
                  {#if choice === chosen}<Check size={14} />{/if}
                </Select.Item>
              {/each}
            </div>
          </div>
        {/snippet}
      </Select.Content>
    </Select.Portal>
  </Select.Root>
</div>

<style>
  .select {
    position: relative;
    display: grid;
    gap: 3px;
    min-width: 0;
  }
  button {
    text-align: left;
  }
  button[data-size='sm'] {
    min-height: 24px;
    padding-block: 0;
    font-size: var(--text-sm);
  }
  .list {
    min-width: max(110px, var(--bits-select-anchor-width));
  }
  .group {
    padding: 8px 8px 2px;
  }
  .more {
    display: block;
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
</style>
