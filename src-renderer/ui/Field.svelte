<!--
  A value with its unit. It is committed on Enter or on leaving the field, and only if `codec` reads
  it and `onchange` does not fail; otherwise the reason shows in place. Escape puts the value back.
-->
<script lang="ts" generics="T">
  import { quote } from '../../src-main/model/errors.ts';
  import type { Codec } from './codecs.ts';
  import { refusalText, toast } from './toasts.svelte.ts';
  import { registerTyping } from './unsaved.svelte.ts';

  interface Props {
    label: string;
    /** Undefined shows the placeholder, as for several elements that differ. */
    value: T | undefined;
    codec: Codec<T>;
    onchange?: (value: T) => unknown;
    hint?: string;
    placeholder?: string;
    /** The id of a `datalist` of suggestions. */
    list?: string;
    hideLabel?: boolean;
    multiline?: boolean;
    disabled?: boolean;
  }
  let {
    label,
    value = $bindable(),
    codec,
    onchange,
    hint,
    placeholder,
    list,
    hideLabel,
    multiline,
    disabled,
  }: Props = $props();

  const id = $props.id();
  const shown = $derived(value === undefined ? '' : codec.format(value));
  /** What is typed and not yet accepted. A new value from outside replaces it. */
  let draft = $derived<{ text: string; error?: string; saving?: boolean }>({ text: shown });

  /** What to say if refused text goes before it is mended. Leaving a dialog is meant to drop it. */
  let warning: string | undefined;
  $effect(() => {
    void shown;
    return () => {
      const text = warning;
      if (text) queueMicrotask(() => toast(text, { tone: 'warn' }));
      warning = undefined;
    };
  });

  function retype(text: string): void {
    draft = { text };
    warning = undefined;
  }

  function commit(): Promise<void> | void {
    const { text, saving } = draft;
    if (saving) return;
    if (text === shown) return retype(text);
    warning = undefined;
    const accept = (): void => {
      if (draft.text === text) draft = { text: shown };
    };
    const refuse = (error: unknown): void => {
      draft = { text, error: refusalText(error) };
      if (document.getElementById(id)?.closest('[role=dialog]')) return;
      warning = `${label} was not changed to ${quote(text)}. ${refusalText(error)}`;
    };
    try {
      const next = codec.parse(text, value);
      const outcome = onchange ? onchange(next) : (value = next);
      if (!(outcome instanceof Promise)) return accept();
      draft = { text, saving: true };
      return outcome.then(accept, refuse);
    } catch (error) {
      refuse(error);
    }
  }

  registerTyping({ commit, pending: () => draft.text !== shown && !draft.saving });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !multiline) {
      void commit();
      if (draft.error) event.preventDefault();
    } else if (event.key === 'Escape' && draft.text !== shown) {
      retype(shown);
      event.stopPropagation();
    }
  }

  const control = $derived({
    id,
    placeholder,
    disabled,
    class: 'input num',
    value: draft.text,
    'aria-invalid': draft.error !== undefined,
    'aria-describedby': (draft.error ?? hint) ? `${id}-note` : undefined,
    oninput: (event: { currentTarget: { value: string } }) => retype(event.currentTarget.value),
    onchange: commit,
    onkeydown,
  });
</script>

<div class="field">
  <label for={id} class={hideLabel ? 'sr-only' : 'small muted'}>{label}</label>
  {#if multiline}
    <textarea {...control} rows="3"></textarea>
  {:else}
    <input {...control} {list} autocomplete="off" spellcheck="false" />
  {/if}
  {#if draft.error}
    <p id="{id}-note" class="small bad" role="alert">{draft.error}</p>
  {:else if hint}
    <p id="{id}-note" class="small muted">{hint}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: grid;
    align-content: start;
    gap: 3px;
    min-width: 0;
  }
  textarea {
    resize: vertical;
  }
</style>
