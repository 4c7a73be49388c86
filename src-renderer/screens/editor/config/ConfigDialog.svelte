<!-- A router's configuration as the run starts with it. Each change is saved as it is made. -->
<script lang="ts">
  import Button from '../../../ui/Button.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { execute } from '../../../ui/commands.svelte.ts';
  import { matchesShortcut } from '../../../ui/shortcuts.ts';
  import Dialog from '../../../ui/Dialog.svelte';
  import type { BuildState } from '../build-state.svelte.ts';
  import type { Commands } from '../commands.ts';
  import { StartupEditor } from './config-editor.svelte.ts';
  import ConfigTabs from './ConfigTabs.svelte';
  import { finishTyping } from './finish.ts';

  let { build, commands, router }: { build: BuildState; commands: Commands; router: string } =
    $props();

  const editor = $derived(new StartupEditor(build, router));
  const close = (): void => (build.dialog = undefined);

  /** A text field keeps these keys for its own text. */
  function onkeydown(event: KeyboardEvent): void {
    const command = [commands.undo, commands.redo].find(({ shortcut = '' }) =>
      matchesShortcut(shortcut, event),
    );
    if (!command || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    event.stopPropagation();
    execute(command);
  }
</script>

<svelte:document {onkeydown} />

<Dialog
  open
  title="Configuration of {build.network.nodeName(editor.node)}"
  width={880}
  onclose={close}
>
  <ConfigTabs {editor} />
  {#snippet footer()}
    <CommandButton command={commands.undo} />
    <CommandButton command={commands.redo} />
    <p class="grow small muted">Each change is saved as you make it.</p>
    <Button variant="primary" onclick={async () => (await finishTyping()) && close()}>Done</Button>
  {/snippet}
</Dialog>
