<!-- A list in which one line at a time opens into a form, with a form for a new line beneath it. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick, type Snippet } from 'svelte';
  import Button from '../../../ui/Button.svelte';
  import { namedRefusal } from './fields.ts';
  import type { Row } from './tables.ts';

  interface Props {
    title?: string;
    hint?: string;
    noun: string;
    rows: readonly Row[];
    open?: number;
    entryForm: Snippet<[number]>;
    /** The form for a new line, which `onstart` clears and `onadd` takes. */
    blank?: Snippet;
    onstart?: () => void;
    onadd?: () => void;
    onremove: (index: number) => void;
    /** Exchanges a line with the next. */
    onswap?: (first: number) => void;
  }
  let {
    title,
    hint,
    noun,
    rows,
    open = $bindable(),
    entryForm,
    blank,
    onstart,
    onadd,
    onremove,
    onswap,
  }: Props = $props();

  let adding = $state(false);
  let typedIn = $state(false);
  let newForm = $state<HTMLElement>();
  let refusal = $state<{ index: number; text: string }>();

  function attempt(index: number, work: () => void): void {
    refusal = undefined;
    try {
      work();
      open = undefined;
    } catch (error) {
      refusal = { index, text: namedRefusal(error) };
    }
  }

  async function start(): Promise<void> {
    if (!adding) {
      onstart?.();
      typedIn = false;
    }
    [adding, open, refusal] = [true, undefined, undefined];
    await tick();
    newForm?.scrollIntoView({ block: 'nearest' });
    newForm?.querySelector<HTMLElement>('input, [role=combobox]')?.focus();
  }

  function reveal(form: HTMLElement): void {
    form.parentElement?.scrollIntoView({ block: 'nearest' });
  }

  function add(): void {
    const invalid = newForm?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalid) return invalid.focus();
    attempt(-1, () => {
      onadd?.();
      adding = false;
    });
  }
</script>

{#snippet refused(index: number)}
  {#if refusal?.index === index}<p class="small bad refusal" role="alert">{refusal.text}</p>{/if}
{/snippet}

<div class="rows" role="group" aria-label={title ?? noun}>
  <div class="row">
    <p class="grow small">
      {#if title}<strong>{title}</strong>{/if}
      <span class="muted">{hint}</span>
    </p>
    {#if blank}<Button size="sm" icon={Plus} onclick={start}>New {noun}</Button>{/if}
  </div>
  {#if rows.length > 0 || adding}
    <ul>
      {#each rows as row, index (index)}
        {@const Chevron = open === index ? ChevronDown : ChevronRight}
        <li>
          <div class="line row">
            <button
              type="button"
              class="row grow"
              aria-expanded={open === index}
              onclick={() => (open = open === index ? undefined : index)}
            >
              <Chevron size={13} />
              <span class="title num truncate">{row.title}</span>
              {#if row.note}<span class="note truncate">{row.note}</span>{/if}
              <span class="grow small muted truncate" title={row.summary}>{row.summary}</span>
            </button>
            {#if onswap && rows.length > 1}
              {#each [{ icon: ArrowUp, way: 'up', first: index - 1 }, { icon: ArrowDown, way: 'down', first: index }] as { icon, way, first } (way)}
                <Button
                  size="sm"
                  variant="ghost"
                  {icon}
                  aria-label="Move {row.title} {way}"
                  disabled={first < 0 || first === rows.length - 1}
                  onclick={() => attempt(index, () => onswap(first))}
                />
              {/each}
            {/if}
            {#if !row.fixed}
              <Button
                size="sm"
                variant="ghost"
                icon={X}
                aria-label="Remove {row.title}"
                onclick={() => attempt(index, () => onremove(index))}
              />
            {/if}
          </div>
          {@render refused(index)}
          {#if open === index}<div class="form stack" {@attach reveal}>
              {@render entryForm(index)}
            </div>{/if}
        </li>
      {/each}
      {#if adding}
        <li class="form stack" bind:this={newForm} oninput={() => (typedIn = true)}>
          {@render blank?.()}
          <div class="row">
            <Button size="sm" variant="primary" data-unadded={typedIn || undefined} onclick={add}>
              Add {noun}
            </Button>
            <Button size="sm" onclick={() => (adding = false)}>Discard</Button>
            {@render refused(-1)}
          </div>
        </li>
      {/if}
    </ul>
  {/if}
</div>

<style>
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  strong {
    margin-right: 4px;
    font-size: var(--text-md);
    font-weight: 600;
  }
  ul {
    margin: 0;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    list-style: none;
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .line {
    gap: 0;
    padding-right: 4px;
  }
  .line:hover {
    background: var(--hover);
  }
  .line > button {
    min-height: 30px;
    padding: 0 8px;
    text-align: left;
  }
  .title,
  .note {
    flex: none;
    max-width: 40%;
  }
  .note {
    min-width: 104px;
  }
  .title {
    min-width: 88px;
    font-weight: 500;
  }
  .form {
    padding: 10px 12px 12px;
    border-radius: var(--radius);
    background: var(--bg);
  }
  li > .refusal {
    padding: 0 12px 6px 29px;
  }
</style>
