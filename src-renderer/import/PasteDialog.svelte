<!-- Traffic pasted from a spreadsheet, with what it will do shown before it does it. -->
<script lang="ts">
  import { nodeName } from '../../src-main/model/scenario.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { PendingImport, Paste } from './pending-import.svelte.ts';
  import ImportDetails from './ImportDetails.svelte';
  import TrafficChoices from './TrafficChoices.svelte';
  import { cancelImport, confirmTraffic } from './transfer.svelte.ts';

  let { pending, paste }: { pending: PendingImport; paste: Paste } = $props();

  const { preview, outcome } = $derived(pending);
  const [first, second] = $derived(pending.target.scenario.nodes.map(nodeName));
</script>

<Dialog
  open
  title="Paste traffic from a spreadsheet"
  description="A list with columns for from, to and rate, or a matrix with senders down the side and receivers across the top."
  width={900}
  onclose={cancelImport}
  onsubmit={() => confirmTraffic(pending)}
>
  <div class="panes" aria-busy={pending.busy}>
    <div class="fill stack">
      <textarea
        class="input mono"
        spellcheck="false"
        aria-label="Cells from a spreadsheet"
        placeholder={`From\tTo\tMb/s\n${first}\t${second}\t250\n${second}\t${first}\t1500`}
        bind:value={() => paste.text, (text) => pending.setPaste({ ...paste, text })}></textarea>
      {#if preview?.error}
        <Notice tone="bad">{preview.error}</Notice>
      {:else if outcome}
        <Notice tone="good">{outcome.description}</Notice>
      {/if}
    </div>
    <ImportDetails {pending}>
      {#snippet choices()}<TrafficChoices {pending} />{/snippet}
    </ImportDetails>
  </div>
  {#snippet footer()}
    <Button onclick={cancelImport}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!outcome}>Set traffic</Button>
  {/snippet}
</Dialog>

<style>
  .panes {
    display: flex;
    gap: 16px;
    height: clamp(240px, 100vh - 232px, 360px);
  }
  textarea {
    flex: 1;
    resize: none;
    tab-size: 14;
    white-space: pre;
  }
</style>
