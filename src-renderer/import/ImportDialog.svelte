<!-- The preview of an import: the map, every assumption and the column mapping. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import FileX from '@lucide/svelte/icons/file-x';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { ecmpLoads } from '../../src-main/model/ecmp.ts';
  import { maxUtilization } from '../../src-main/model/link-cost.ts';
  import { NetworkState } from '../../src-main/model/network-state.ts';
  import { Network } from '../../src-main/model/network.ts';
  import { formatPercent, formatRate } from '../../src-main/model/units.ts';
  import { count } from '../../src-main/model/wording.ts';
  import NetworkMap from '../map/NetworkMap.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import ColumnMapping from './ColumnMapping.svelte';
  import type { ImportSession } from './import-session.svelte.ts';
  import ReadingOptions from './ReadingOptions.svelte';
  import { closeImport, confirmImport, importFiles, startAgain } from './transfer.svelte.ts';

  let { session }: { session: ImportSession } = $props();

  let tab = $state<'assumptions' | 'columns'>('assumptions');
  let saving = $state(false);
  const { preview, files } = $derived(session);
  const atRest = $derived(preview?.scenario && new NetworkState(new Network(preview.scenario)));
  const loadBps = $derived(atRest && ecmpLoads(atRest));
  const disabled = $derived(!atRest || saving);

  // A fault in a table is usually mended in its mapping.
  $effect(() => {
    if (preview?.error && preview.tables.length > 0) tab = 'columns';
  });

  async function confirm(screen: 'operate' | 'build' | 'whatIf'): Promise<void> {
    saving = true;
    await attempt(() => confirmImport(session, screen));
    saving = false;
  }
</script>

<Dialog open title="Import a network" width={1180} onclose={closeImport}>
  <div class="row wrap">
    {#each files as file, at (file)}
      <span class="row file">
        <FileText size={14} />
        <span class="truncate" title={file.name}>{file.name}</span>
        <span class="small muted format">{session.busy ? '' : preview?.files[at]?.format}</span>
        <Button
          variant="ghost"
          size="sm"
          icon={X}
          aria-label="Remove {file.name}"
          onclick={() => (files.length > 1 ? session.remove(file) : closeImport())}
        />
      </span>
    {/each}
    <Button variant="ghost" icon={Plus} onclick={() => attempt(() => importFiles())}>
      Add traffic or routers…
    </Button>
  </div>

  <div class="panes" aria-busy={session.busy}>
    <div class="picture fill">
      {#if atRest && loadBps}
        {@const { network } = atRest}
        <NetworkMap
          {network}
          {loadBps}
          viewKey={network}
          label="The network as it would be imported"
        />
        <p class="summary small num" role="status">
          {count(network.nodeCount, 'router')} · {count(network.linkCount, 'link')} ·
          {count(network.demandCount, 'demand')} of
          {formatRate(atRest.demands.offeredBps.reduce((sum, bps) => sum + bps, 0))} in all · busiest
          link at {formatPercent(maxUtilization(atRest, loadBps))} on shortest paths
        </p>
      {:else if preview?.error}
        {@const mendable = preview.tables.length > 0}
        <div class="fill fault">
          <EmptyState
            tone="bad"
            icon={FileX}
            title={mendable ? 'This cannot be imported yet' : 'This cannot be imported'}
            text={preview.error}
          >
            <Button onclick={() => attempt(startAgain)}>Choose another file…</Button>
          </EmptyState>
        </div>
      {:else}
        <EmptyState title="Reading…" />
      {/if}
    </div>

    {#if preview && (atRest || preview.tables.length + preview.warnings.length > 0 || session.settings.encoding)}
      <div class="stack side">
        <ReadingOptions {session} />
        <Tabs
          label="Details of the import"
          bind:value={tab}
          tabs={[
            { value: 'assumptions', label: 'Assumptions', count: preview.warnings.length },
            { value: 'columns', label: 'Columns' },
          ]}
        >
          {#snippet children(shown)}
            <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
            <div class="scroll stack details" tabindex="0">
              {#if shown === 'columns'}
                {#each preview.tables as table (table.key)}
                  <ColumnMapping {table} {session} />
                {:else}
                  <p class="muted">
                    This format says what each value is, so there is nothing to map.
                  </p>
                {/each}
              {:else if preview.warnings.length > 0}
                <ul>
                  {#each preview.warnings as warning, at (at)}<li>{warning}</li>{/each}
                </ul>
              {:else}
                <p class="muted">Nothing was assumed or left out.</p>
              {/if}
            </div>
          {/snippet}
        </Tabs>
      </div>
    {/if}
  </div>

  {#snippet footer()}
    <span class="grow small muted">
      {session.busy ? 'Reading…' : 'Nothing is saved until you import.'}
    </span>
    <Button onclick={closeImport}>Cancel</Button>
    <Button {disabled} onclick={() => confirm('build')}>Import and edit</Button>
    <Button {disabled} onclick={() => confirm('whatIf')}>Import and try every failure</Button>
    <Button {disabled} variant="primary" onclick={() => confirm('operate')}>Import and run</Button>
  {/snippet}
</Dialog>

<style>
  .file {
    max-width: 420px;
    padding: 1px 2px 1px 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .format {
    white-space: nowrap;
  }
  .panes {
    display: flex;
    gap: 16px;
    height: clamp(300px, 100vh - 232px, 680px);
  }
  .picture {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .summary {
    padding: 6px 10px;
    border-top: 1px solid var(--border);
  }
  .fault {
    overflow-wrap: anywhere;
  }
  .side {
    flex: none;
    width: 440px;
  }
  .details {
    padding: 8px 4px 0 0;
  }
  ul {
    display: grid;
    gap: 7px;
    margin: 0;
    padding-left: 18px;
    overflow-wrap: anywhere;
  }
  li::marker {
    color: var(--warn);
  }
</style>
