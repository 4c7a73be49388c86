<!-- Mounted once. Takes files dropped anywhere or opened from the desktop, and shows the dialogs. -->
<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import { onFilesOpened } from '../api.ts';
  import { readDropped } from '../host/read-files.ts';
  import { provideCommands } from '../ui/commands.svelte.ts';
  import { tryTo } from '../ui/toasts.svelte.ts';
  import ExportDialog from './ExportDialog.svelte';
  import ImportDialog from './ImportDialog.svelte';
  import PasteDialog from './PasteDialog.svelte';
  import {
    exportCommand,
    importCommand,
    importFiles,
    importFolderCommand,
    transfer,
  } from './transfer.svelte.ts';

  // The pointer enters each element before it leaves the last, so this is zero only outside them all.
  let entered = $state(0);

  provideCommands(() => [importCommand, importFolderCommand, exportCommand]);
  $effect(() => onFilesOpened((files) => void tryTo(() => importFiles(files))));

  function onFiles(handle?: (dropped: DataTransfer) => unknown): (event: DragEvent) => void {
    return (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      handle?.(event.dataTransfer);
    };
  }

  function drop(dropped: DataTransfer): void {
    entered = 0;
    const reading = readDropped(dropped);
    void tryTo(async () => importFiles(await reading));
  }
</script>

<svelte:window
  ondragenter={onFiles(() => entered++)}
  ondragleave={onFiles(() => (entered = Math.max(0, entered - 1)))}
  ondragover={onFiles()}
  ondrop={onFiles(drop)}
/>

{#key transfer.importing}
  {@const pending = transfer.importing}
  {#if pending?.paste}<PasteDialog {pending} paste={pending.paste} />
  {:else if pending}<ImportDialog {pending} />{/if}
{/key}
{#if transfer.exporting !== undefined}<ExportDialog id={transfer.exporting} />{/if}

{#if entered > 0}
  <div class="target">
    <div class="floating card stack">
      <Upload size={28} />
      <h2>
        {transfer.importing && !transfer.importing.paste
          ? 'Drop to add to this import'
          : 'Drop to import'}
      </h2>
      <p class="muted">
        A network or a folder of router configurations, its traffic, or both. You see a preview
        first. Runs, drills and attempts open too.
      </p>
    </div>
  </div>
{/if}

<style>
  .target {
    position: fixed;
    z-index: 70;
    inset: 0;
    display: grid;
    place-items: center;
    outline: 2px dashed var(--accent);
    outline-offset: -12px;
    background: var(--scrim);
    pointer-events: none;
  }
  .card {
    align-items: center;
    padding: 28px 36px;
  }
</style>
