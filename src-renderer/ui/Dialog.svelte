<!--
  A modal dialog. With `onsubmit`, Enter and a `type="submit"` button in the footer call it; if that
  fails, the dialog says why and keeps what was typed. A click outside closes it only if it has no
  footer, and so nothing to lose.
-->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import { refusalText } from './toasts.svelte.ts';
  import { registerSaver } from './unsaved.svelte.ts';

  interface Props {
    open: boolean;
    title: string;
    description?: string;
    width?: number;
    onclose?: () => void;
    onsubmit?: () => unknown;
    children?: Snippet;
    footer?: Snippet;
  }
  let {
    open = $bindable(),
    title,
    description,
    width = 480,
    onclose,
    onsubmit,
    children,
    footer,
  }: Props = $props();

  let form = $state<HTMLFormElement>();

  let refusal = $state<string>();
  let typedIn = false;
  let submitting = false;

  $effect(() => {
    if (!open || !onsubmit) return;
    typedIn = false;
    return registerSaver({ flush: async () => {}, atRisk: () => typedIn && !submitting });
  });

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const invalid = form?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalid) return invalid.focus();
    if (submitting) return;
    submitting = true;
    refusal = undefined;
    try {
      await onsubmit?.();
    } catch (error) {
      refusal = refusalText(error);
    } finally {
      submitting = false;
    }
  }
</script>

<Dialog.Root bind:open onOpenChange={(now) => now || onclose?.()}>
  <Dialog.Portal>
    <Dialog.Overlay class="scrim" />
    <Dialog.Content preventScroll={false} interactOutsideBehavior={footer ? 'ignore' : 'close'}>
      {#snippet child({ props })}
        <div {...props} class="dialog floating" style:width="{width}px">
          <form bind:this={form} onsubmit={submit} oninput={() => (typedIn = true)} novalidate>
            <div class="head">
              <Dialog.Title level={2}><span class="title">{title}</span></Dialog.Title>
              {#if description}
                <Dialog.Description class="muted">{description}</Dialog.Description>
              {/if}
            </div>
            <div class="body stack scroll">{@render children?.()}</div>
            {#if refusal}<div class="refusal"><Notice tone="bad">{refusal}</Notice></div>{/if}
            {#if footer}<div class="foot row">{@render footer()}</div>{/if}
          </form>
          <div class="close">
            <Dialog.Close>
              {#snippet child({ props: close })}
                <Button {...close} variant="ghost" icon={X} aria-label="Close" />
              {/snippet}
            </Dialog.Close>
          </div>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .dialog {
    position: fixed;
    z-index: 50;
    top: 50%;
    left: 50%;
    max-width: calc(100vw - 48px);
    border-radius: var(--radius-lg);
    background: var(--surface);
    translate: -50% -50%;
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 48px);
  }
  .head {
    display: grid;
    gap: 4px;
    padding: 16px 48px 8px 18px;
    overflow-wrap: anywhere;
  }
  .title {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .body {
    gap: 12px;
    padding: 6px 18px 18px;
  }
  .body:not(:has(:global(*))) {
    padding: 4px;
  }
  .refusal {
    padding: 0 18px 12px;
  }
  .foot {
    justify-content: flex-end;
    padding: 12px 18px;
    border-top: 1px solid var(--border);
  }
  .close {
    position: absolute;
    top: 12px;
    right: 12px;
  }
</style>
