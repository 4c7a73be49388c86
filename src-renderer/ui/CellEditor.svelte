<!--
  The text box over a cell. Enter, Tab and leaving it all hand the text over, and Escape drops it.
  A refused text stays, with the reason. Give each cell its own editor.
-->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { quote } from '../../src-main/model/errors.ts';
  import { refusalText, showError } from './toasts.svelte.ts';
  import { registerTyping } from './unsaved.svelte.ts';

  interface Props {
    label: string;
    initial: string;
    /** Throws to refuse the text. */
    save: (text: string) => unknown;
    /** `step` is 1 after Tab and -1 after Shift+Tab, which ask to edit the next or previous cell. */
    onclose: (step?: 1 | -1) => void;
  }
  const props: Props = $props();
  // These are still needed when the cell has been scrolled out of the page.
  const { initial, save, onclose } = untrack(() => ({ ...props }));

  let text = $state(initial);
  let error = $state<string>();
  let closed = false;

  function close(step?: 1 | -1): void {
    closed = true;
    onclose(step);
  }

  function commit(step?: 1 | -1): void {
    if (closed) return;
    try {
      if (text !== initial) save(text);
      close(step);
    } catch (refusal) {
      error = refusalText(refusal);
    }
  }

  function commitUnseen(): void {
    commit();
    if (closed) return;
    showError(`${quote(text)} was not kept. ${error}`);
    close();
  }

  registerTyping({ commit, pending: () => text !== initial && !closed });
  onDestroy(() => queueMicrotask(commitUnseen));

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape') close();
    else if (event.key === 'Tab') {
      event.preventDefault();
      commit(event.shiftKey ? -1 : 1);
    }
  }

  /** The reason hangs from the cell's right edge, which in a first column leaves too little room. */
  function keepInView(reason: HTMLElement): void {
    const edge = reason.closest('[role=grid]')?.getBoundingClientRect().left ?? 0;
    if (reason.getBoundingClientRect().left < edge) reason.style.inset = '100% auto auto 0';
    reason.scrollIntoView({ block: 'nearest' });
  }
</script>

<input
  class="input"
  aria-label={props.label}
  aria-invalid={error !== undefined}
  bind:value={text}
  {onkeydown}
  onblur={() => queueMicrotask(() => commit())}
  {@attach (input) => {
    input.focus();
    input.select();
  }}
/>
{#if error}<p class="floating small bad" role="alert" {@attach keepInView}>{error}</p>{/if}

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
    line-height: 1.35;
    text-align: left;
    white-space: normal;
  }
</style>
