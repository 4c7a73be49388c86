<!-- Says which address the map's layer of exits is for. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { shownLayers } from '../../map/layers/layer-choices.svelte.ts';
  import Button from '../../ui/Button.svelte';

  interface Props {
    to: string;
    /** The addresses that demands go to. */
    suggestions: readonly string[];
    error: string | undefined;
    onchange: (to: string) => void;
  }
  let { to, suggestions, error, onchange }: Props = $props();

  const id = $props.id();
</script>

<div class="exits small">
  <div class="row">
    <label for="{id}-to">Exits for</label>
    <input
      id="{id}-to"
      class="input num"
      list="{id}-list"
      placeholder="Address or prefix"
      maxlength="500"
      spellcheck="false"
      aria-invalid={error !== undefined}
      value={to}
      onchange={({ currentTarget }) => onchange(currentTarget.value.trim())}
    />
    <Button
      size="sm"
      variant="ghost"
      icon={X}
      label="Hide the exits"
      onclick={() => (shownLayers.exits.value = false)}
    />
  </div>
  <datalist id="{id}-list">
    {#each suggestions as value (value)}<option {value}></option>{/each}
  </datalist>
  {#if error}<p class="bad" role="alert">{error}</p>{/if}
</div>

<style>
  .exits {
    position: absolute;
    z-index: 2;
    top: 4px;
    left: 4px;
    width: min-content;
    padding: 2px 2px 2px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .row {
    gap: 6px;
    white-space: nowrap;
  }
  input {
    width: 152px;
    min-height: 24px;
    padding-block: 0;
  }
</style>
