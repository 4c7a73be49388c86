<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { DropdownMenu } from 'bits-ui';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import MenuEntries from './MenuEntries.svelte';
  import { overlays } from './overlays.svelte.ts';
  import { tryTo, dismissToast, toasts } from './toasts.svelte.ts';

  const { menu, question } = $derived(overlays);
  let text = $derived(question?.field?.value ?? '');
  const blank = $derived(question?.field !== undefined && text.trim() === '');

  async function submit(): Promise<void> {
    const asked = question;
    if (blank || !asked) return;
    await asked.field?.save(text.trim());
    asked.answer(true);
  }
</script>

{#if menu}
  {#key menu}
    {@const { x, y, entries } = menu}
    <DropdownMenu.Root open onOpenChange={() => (overlays.menu = undefined)}>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          class="floating option-list"
          aria-label="Actions"
          align="start"
          collisionPadding={8}
          preventScroll={false}
          customAnchor={{ getBoundingClientRect: () => new DOMRect(x, y, 0, 0) }}
          oncontextmenu={(event) => event.preventDefault()}
        >
          <MenuEntries {entries} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  {/key}
{/if}

{#if question}
  <Dialog
    open
    title={question.title}
    description={question.text}
    width={420}
    onclose={() => question?.answer(false)}
    onsubmit={submit}
  >
    {#if question.field}
      <label class="stack">
        <span class="small muted">{question.field.label}</span>
        <input class="input" bind:value={text} onfocus={(event) => event.currentTarget.select()} />
      </label>
    {/if}
    {#snippet footer()}
      <Button onclick={() => question?.answer(false)}>Cancel</Button>
      <Button type="submit" variant={question?.danger ? 'danger' : 'primary'} disabled={blank}>
        {question?.confirm}
      </Button>
    {/snippet}
  </Dialog>
{/if}

<div class="toasts" role="status" aria-label="Notifications">
  {#each toasts.list as { id, text, tone, action } (id)}
    <div class="toast floating row" data-tone={tone}>
      <span class="grow">{text}</span>
      {#if action}
        <Button
          size="sm"
          onclick={() => {
            void tryTo(action.run);
            dismissToast(id);
          }}
        >
          {action.label}
        </Button>
      {/if}
      <Button size="sm" variant="ghost" icon={X} label="Dismiss" onclick={() => dismissToast(id)} />
    </div>
  {/each}
</div>

<style>
  /* Over the top of the map, on the screens that have one: the edges are full of controls. */
  .toasts {
    position: fixed;
    z-index: 70;
    top: calc(var(--bar) + 44px);
    left: 50%;
    display: grid;
    gap: 8px;
    width: max-content;
    max-width: 440px;
    translate: -50%;
  }
  .toast {
    padding: 8px 8px 8px 12px;
    border-left: 3px solid var(--tone);
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
