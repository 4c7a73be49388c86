<!-- The preview of an import: the map, every assumption and the column mapping. -->
<script lang="ts">
  import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
  import FileText from '@lucide/svelte/icons/file-text';
  import FileX from '@lucide/svelte/icons/file-x';
  import Folder from '@lucide/svelte/icons/folder';
  import Plus from '@lucide/svelte/icons/plus';
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import X from '@lucide/svelte/icons/x';
  import { ecmpLoads } from '../../src-main/graph/ecmp.ts';
  import { maxUtilization } from '../../src-main/graph/link-cost.ts';
  import { NetworkState } from '../../src-main/graph/network-state.ts';
  import { Network } from '../../src-main/graph/network.ts';
  import { formatPercent, formatRate } from '../../src-main/model/units.ts';
  import { count } from '../../src-main/wording/phrases.ts';
  import NetworkMap from '../map/NetworkMap.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { tryTo } from '../ui/toasts.svelte.ts';
  import type { PendingImport } from './pending-import.svelte.ts';
  import { groupFiles } from './file-groups.ts';
  import ImportDetails from './ImportDetails.svelte';
  import TrafficChoices from './TrafficChoices.svelte';
  import {
    cancelImport,
    confirmImport,
    confirmTraffic,
    importFiles,
    startAgain,
  } from './transfer.svelte.ts';

  let { pending }: { pending: PendingImport } = $props();

  let saving = $state(false);
  const { preview, files, outcome } = $derived(pending);
  const groups = $derived(groupFiles(files));
  const isTraffic = $derived(preview?.isTraffic ?? pending.asTraffic);
  const scenario = $derived(outcome?.scenario ?? preview?.scenario);
  const atRest = $derived(scenario && new NetworkState(new Network(scenario)));
  // Where routers follow their configurations, only a run can tell the loads.
  const loadBps = $derived(
    atRest?.network.domains.configured === false ? ecmpLoads(atRest) : undefined,
  );
  const disabled = $derived(!atRest || saving);
  const mayBeTraffic = $derived(
    files.length === 1 && !isTraffic && preview?.tables.some((table) => table.canChangeUse),
  );

  async function confirm(screen?: 'operate' | 'build' | 'whatIf'): Promise<void> {
    saving = true;
    await tryTo(() => (screen ? confirmImport(pending, screen) : confirmTraffic(pending)));
    saving = false;
  }
</script>

<Dialog
  open
  title={isTraffic ? 'Import traffic' : 'Import a network'}
  width={1180}
  onclose={cancelImport}
>
  <div class="row wrap">
    {#each groups as { name, files: own, many } (own[0])}
      {@const Icon = many ? Folder : FileText}
      {@const read = preview?.files.find((file) => file.name === own[0].name)}
      <span class="row file">
        <Icon size={14} />
        <span class="truncate" title={name}>{name}</span>
        <span class="small muted format">{pending.busy ? '' : read?.format}</span>
        <Button
          variant="ghost"
          size="sm"
          icon={X}
          aria-label="Remove {name}"
          onclick={() => (groups.length > 1 ? pending.remove(own) : cancelImport())}
        />
      </span>
    {/each}
    {#if pending.asTraffic}
      <span class="grow"></span>
      <Button variant="ghost" icon={Waypoints} onclick={() => pending.readAsTraffic(false)}>
        Read as a network
      </Button>
    {:else}
      <Button variant="ghost" icon={Plus} onclick={() => tryTo(() => importFiles())}>
        {isTraffic ? 'Add its network…' : 'Add traffic or routers…'}
      </Button>
    {/if}
    {#if mayBeTraffic}
      <span class="grow"></span>
      <Button variant="ghost" icon={ArrowRightLeft} onclick={() => pending.readAsTraffic(true)}>
        Read as traffic for a scenario
      </Button>
    {/if}
  </div>

  <div class="panes" aria-busy={pending.busy}>
    <div class="picture fill">
      {#if atRest}
        {@const { network } = atRest}
        <NetworkMap
          {network}
          {loadBps}
          viewKey={network}
          label="The network as it would be imported"
        />
        <p class="summary small num" role="status">
          {#if outcome}
            {outcome.description}
          {:else}
            {count(network.nodeCount, 'router')} · {count(network.linkCount, 'link')} ·
            {count(network.demandCount, 'demand')} of
            {formatRate(atRest.demands.offeredBps.reduce((sum, bps) => sum + bps, 0))} in all
          {/if}
          {#if loadBps}
            {outcome ? 'The busiest link is at' : '· busiest link at'}
            {formatPercent(maxUtilization(atRest, loadBps))} on shortest paths{outcome ? '.' : ''}
          {/if}
        </p>
      {:else if preview?.error}
        {@const mendable = preview.tables.length > 0}
        <div class="fill fault">
          <EmptyState
            tone="bad"
            icon={FileX}
            title={isTraffic
              ? `This traffic cannot be added to ${pending.target.scenario.name}`
              : `This cannot be imported${mendable ? ' yet' : ''}`}
            text={preview.error}
          >
            <Button onclick={() => tryTo(startAgain)}>Choose another file…</Button>
          </EmptyState>
        </div>
      {:else}
        <EmptyState title="Reading…" />
      {/if}
    </div>

    {#if preview && (atRest || isTraffic || preview.tables.length + preview.warnings.length > 0 || pending.settings.encoding)}
      <ImportDetails {pending}>
        {#snippet choices()}
          {#if isTraffic}<TrafficChoices {pending} />{/if}
        {/snippet}
      </ImportDetails>
    {/if}
  </div>

  {#snippet footer()}
    <span class="grow small muted">
      {pending.busy ? 'Reading…' : 'Nothing is saved until you import.'}
    </span>
    <Button onclick={cancelImport}>Cancel</Button>
    {#if isTraffic}
      <Button {disabled} variant="primary" onclick={() => confirm()}>Set traffic</Button>
    {:else}
      <Button {disabled} onclick={() => confirm('build')}>Import and edit</Button>
      <Button {disabled} onclick={() => confirm('whatIf')}>Import and try every failure</Button>
      <Button {disabled} variant="primary" onclick={() => confirm('operate')}>
        Import and run
      </Button>
    {/if}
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
</style>
