<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../src-main/model/errors.ts';
  import { errorText } from './toasts.svelte.ts';

  interface Props {
    label: string;
    initial: string;
    /** Throws to refuse the text. */
    save: (text: string) => unknown;
    onclose: () => void;
  }
  let { label, initial, save, onclose }: Props = $props();

  let text = $state(untrack(() => initial));
  let error = $state<string>();
  let closed = false;

  function close(): void {
    closed = true;
    onclose();
  }

  function commit(): void {
    if (closed) return;
    try {
      if (text !== initial) save(text);
      close();
    } catch (refusal) {
      error = refusal instanceof InputError ? refusal.reason : errorText(refusal);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape') close();
  }
</script>

<input
  class="input"
  aria-label={label}
  aria-invalid={error !== undefined}
  bind:value={text}
  {onkeydown}
  onblur={() => queueMicrotask(commit)}
  {@attach (input) => {
    input.focus();
    input.select();
  }}
/>
{#if error}<p class="floating small bad" role="alert">{error}</p>{/if}

<style>
  input {
    position: absolute;
    inset: 0;
    min-height: 0;
    border-radius: 0;
    text-align: inherit;
  }
  p {
    position: absolute;
    top: 100%;
    right: 0;
    width: max-content;
    max-width: 280px;
    padding: 4px 8px;
    text-align: left;
    white-space: normal;
  }
</style>
