<!-- A router's configuration as the run starts with it. Each change is saved as it is made. -->
<script lang="ts">
  import Button from '../../../ui/Button.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import type { BuildState } from '../build-state.svelte.ts';
  import type { Commands } from '../commands.ts';
  import { StartupEditor } from './config-editor.svelte.ts';
  import ConfigTabs from './ConfigTabs.svelte';

  let { build, commands, router }: { build: BuildState; commands: Commands; router: string } =
    $props();

  const editor = $derived(new StartupEditor(build, router));
  const close = (): void => (build.dialog = undefined);
</script>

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
    <Button variant="primary" onclick={close}>Done</Button>
  {/snippet}
</Dialog>
