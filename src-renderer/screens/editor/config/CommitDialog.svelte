<!-- The same forms, for a change that is made at a moment of the run. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { describeEdit } from '../../../../src-main/wording/describe-edit.ts';
  import { clockCodec } from '../../../editing/codecs.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Field from '../../../ui/Field.svelte';
  import { refusalText } from '../../../ui/toasts.svelte.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import { CommitEditor } from './config-editor.svelte.ts';
  import ConfigTabs from './ConfigTabs.svelte';
  import { finishTyping } from './finish.ts';

  let {
    build,
    router,
    at,
    event,
  }: { build: BuildState; router: string; at: number; event?: number } = $props();

  const editor = untrack(() => new CommitEditor(build, router, at, event));
  const close = (): void => (build.dialog = undefined);

  /** It goes once the changes are others. */
  let refusal = $derived.by((): string | undefined => void editor.statements);

  async function schedule(): Promise<void> {
    if (!(await finishTyping())) return;
    try {
      editor.schedule();
      close();
    } catch (error) {
      refusal = refusalText(error);
    }
  }
</script>

<Dialog
  open
  title="Schedule a change on {build.network.nodeName(editor.node)}"
  width={880}
  onclose={close}
  onsubmit={() => {}}
>
  <ConfigTabs {editor} />
  {#snippet footer()}
    <div class="at"><Field label="At" codec={clockCodec} bind:value={editor.at} /></div>
    <div class="changes grow small scroll" aria-live="polite">
      {#if refusal}<p class="bad" role="alert">{refusal}</p>{/if}
      {#each editor.statements as each, index (index)}
        <p>{describeEdit(build.network, each, each.value)}</p>
      {:else}
        <p class="muted">
          The forms show the router as it is at that time. What you change is one commit.
        </p>
      {/each}
    </div>
    <Button onclick={close}>Cancel</Button>
    <Button variant="primary" onclick={schedule}>Schedule</Button>
  {/snippet}
</Dialog>

<style>
  .at {
    flex: none;
    width: 84px;
  }
  .changes {
    max-height: 54px;
    padding-left: 8px;
    overflow-wrap: anywhere;
  }
</style>
