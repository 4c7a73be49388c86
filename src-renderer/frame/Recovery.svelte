<!-- Tells of a damaged library that was set aside at the start, and offers its last backup. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { call, type Result } from '../api.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  let recovery = $state<Result<'library.recovery'>>();
  let busy = $state(false);

  onMount(() => void attempt(async () => (recovery = await call('library.recovery'))));

  async function answer(restore: boolean): Promise<void> {
    busy = true;
    await attempt(async () => {
      await call(restore ? 'library.restoreBackup' : 'library.dismissRecovery');
      recovery = undefined;
      // Every screen and setting may have changed.
      if (restore) location.reload();
    });
    busy = false;
  }

  function dateOf(ms: number): string {
    return new Date(ms).toLocaleString(undefined, { dateStyle: 'long', timeStyle: 'short' });
  }
</script>

{#if recovery}
  {@const { folder, backupMs } = recovery}
  <Dialog open title="Your library was damaged" onsubmit={() => answer(backupMs !== null)}>
    <p>Backhoe has started a new library. What was left of the old one is kept in this folder:</p>
    <p><code>{folder}</code></p>
    {#if backupMs === null}
      <p>There is no backup of it. Scenarios and runs that you exported can be imported again.</p>
    {:else}
      <p>
        There is a backup from <strong>{dateOf(backupMs)}</strong>. Restoring it brings back what
        you had then, and keeps anything that you have made in the new library.
      </p>
    {/if}
    {#snippet footer()}
      {#if backupMs !== null}
        <Button disabled={busy} onclick={() => answer(false)}>Go on without it</Button>
      {/if}
      <Button type="submit" variant="primary" disabled={busy}>
        {backupMs === null ? 'Continue' : 'Restore the backup'}
      </Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  code {
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
