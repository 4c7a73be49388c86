<script lang="ts">
  import { Switch } from 'bits-ui';

  interface Props {
    label: string;
    checked: boolean;
    /** With this, the parent decides whether the switch moves. */
    onchange?: (checked: boolean) => void;
    hideLabel?: boolean;
    disabled?: boolean;
  }
  let { label, checked = $bindable(), onchange, hideLabel, disabled }: Props = $props();

  function set(next: boolean): void {
    if (onchange) onchange(next);
    else checked = next;
  }
</script>

<label class="row">
  <Switch.Root bind:checked={() => checked, set} {disabled}>
    {#snippet child({ props })}<button {...props} aria-label={label}></button>{/snippet}
  </Switch.Root>
  {#if !hideLabel}<span>{label}</span>{/if}
</label>

<style>
  label {
    cursor: pointer;
  }
  button {
    position: relative;
    flex: none;
    width: 28px;
    height: 16px;
    border-radius: 8px;
    outline-offset: 2px;
    background: var(--map-link);
  }
  button::after {
    position: absolute;
    top: 2px;
    left: 2px;
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--surface);
    content: '';
    transition: translate 0.12s;
  }
  button[data-state='checked'] {
    background: var(--accent);
  }
  button[data-state='checked']::after {
    translate: 12px;
  }
  button:disabled {
    opacity: 0.45;
  }
</style>
