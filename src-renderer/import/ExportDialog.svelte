<script lang="ts">
  import type { ExportFormat } from '../../src-main/formats/export/export.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { tryTo } from '../ui/toasts.svelte.ts';
  import { saveExport, transfer } from './transfer.svelte.ts';

  let { id }: { id: string } = $props();

  const FORMATS: Record<ExportFormat, [name: string, holds: string]> = {
    json: ['Backhoe scenario', 'Everything, as JSON. The one to send to another Backhoe user.'],
    yaml: ['Backhoe scenario in YAML', 'Everything, for editing by hand.'],
    graphml: ['GraphML', 'For NetworkX, Gephi and yEd. Importing it again loses nothing.'],
    csv: [
      'Link table (CSV)',
      'Links and the routers’ positions, without traffic, incidents or configurations.',
    ],
    'traffic-csv': ['Traffic list (CSV)', 'One demand on each row. It goes with the link table.'],
  };

  let format = $state<ExportFormat>('json');
  const close = (): void => void (transfer.exporting = undefined);
</script>

<Dialog
  open
  title="Export the scenario"
  onclose={close}
  onsubmit={() => tryTo(() => saveExport(id, format))}
>
  <div role="radiogroup" aria-label="Format">
    {#each Object.entries(FORMATS) as [value, [name, holds]] (value)}
      <label class="option" class:chosen={format === value}>
        <input type="radio" name="format" {value} bind:group={format} />
        <span>{name}<span class="holds small muted">{holds}</span></span>
      </label>
    {/each}
  </div>
  {#snippet footer()}
    <Button onclick={close}>Cancel</Button>
    <Button type="submit" variant="primary">Export</Button>
  {/snippet}
</Dialog>

<style>
  label {
    padding-block: 6px;
  }
  .chosen {
    background: var(--accent-soft);
  }
  .holds {
    display: block;
  }
</style>
