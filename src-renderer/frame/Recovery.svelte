<!-- Tells of a library file that was set aside and offers its backup, and then of damaged items. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { formatBackupTime } from '../../src-main/wording/library-damage.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { tryTo } from '../ui/toasts.svelte.ts';
  import DamagedItems from './DamagedItems.svelte';
  import { libraryHealth as health } from './library-health.svelte.ts';

  const NEW_LIBRARY = 'Backhoe has started a new library.';
  const WORDING = {
    damaged: {
      title: 'Your library was damaged',
      text: `${NEW_LIBRARY} What was left of the old one is kept in this folder:`,
    },
    missing: {
      title: 'Your library was damaged',
      text: `Its file was missing or empty, so ${NEW_LIBRARY} Anything left of the old one is kept in this folder:`,
    },
    replaced: {
      title: 'Another file took your library’s place',
      text: 'Backhoe has put your library back, with all of your work. The other file is kept in this folder:',
    },
  };

  let busy = $state(false);
  /** The folder of an offer that was closed unanswered. It returns at the next start. */
  let postponed = $state<string>();

  onMount(() => health.watch());

  async function answer(restore: boolean): Promise<void> {
    busy = true;
    await tryTo(() => health.answer(restore));
    busy = false;
  }
</script>

{#if health.recovery && health.recovery.folder !== postponed}
  {@const { cause, folder, backupMs } = health.recovery}
  {@const replaced = cause === 'replaced'}
  {#key folder}
    <Dialog
      open
      onclose={() => (postponed = folder)}
      title={WORDING[cause].title}
      onsubmit={() => answer(backupMs !== null)}
    >
      <p>{WORDING[cause].text}</p>
      <p><code>{folder}</code></p>
      {#if backupMs === null}
        {#if !replaced}
          <p>
            There is no backup of it. Scenarios and runs that you exported can be imported again.
          </p>
        {/if}
      {:else if replaced}
        <p>
          It is a library too. What it holds can be added to yours, and nothing of yours changes.
        </p>
      {:else}
        <p>
          There is a backup from <strong>{formatBackupTime(backupMs)}</strong>. Restoring it brings
          back what you had then, and keeps anything that you have made in the new library.
        </p>
      {/if}
      {#snippet footer()}
        {#if backupMs !== null}
          <Button disabled={busy} onclick={() => answer(false)}>Go on without it</Button>
        {/if}
        <Button type="submit" variant="primary" autofocus disabled={busy}>
          {backupMs === null ? 'Continue' : replaced ? 'Add what it holds' : 'Restore the backup'}
        </Button>
      {/snippet}
    </Dialog>
  {/key}
{:else if health.damaged.length > 0}
  <DamagedItems />
{/if}

<style>
  code {
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
