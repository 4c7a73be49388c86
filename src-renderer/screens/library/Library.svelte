<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { onMount } from 'svelte';
  import { count } from '../../../src-main/wording/phrases.ts';
  import { startScenario } from '../../frame/editors.ts';
  import { libraryHealth } from '../../frame/library-health.svelte.ts';
  import { onRequest } from '../../frame/navigation.svelte.ts';
  import Toolbar from '../../frame/Toolbar.svelte';
  import { importCommand, importFolderCommand } from '../../import/transfer.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import { provideCommands } from '../../ui/commands.svelte.ts';
  import Notice from '../../ui/Notice.svelte';
  import SearchBox from '../../ui/SearchBox.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import Bin from './Bin.svelte';
  import { catalogue } from './catalogue.svelte.ts';
  import Runs from './Runs.svelte';
  import Scenarios from './Scenarios.svelte';
  import { matches } from '../../ui/search.ts';

  let search: HTMLElement;

  const scenarios = $derived(
    catalogue.scenarios.filter((each) =>
      matches(catalogue.query, each.name, each.description, each.tryThis),
    ),
  );
  const runs = $derived(
    catalogue.runs.filter((run) =>
      matches(
        catalogue.query,
        run.name,
        run.notes,
        run.scenarioName,
        catalogue.strategyName(run.strategy),
      ),
    ),
  );
  const kept = <T extends { binnedMs: number | null }>(all: T[]): T[] =>
    all.filter(({ binnedMs }) => binnedMs === null);
  const binned = $derived(
    (
      [
        ['scenarios', scenarios],
        ['runs', runs],
      ] as const
    )
      .flatMap(([area, all]) =>
        all.flatMap(({ id, name, binnedMs }) =>
          binnedMs === null ? [] : { area, id, name, binnedMs },
        ),
      )
      .sort((a, b) => b.binnedMs - a.binnedMs),
  );

  const group = 'Library';
  const create = {
    id: 'library.new',
    group,
    label: 'New scenario',
    icon: Plus,
    run: startScenario,
  };
  const find = {
    id: 'library.search',
    group,
    label: 'Search the library',
    shortcut: 'Mod+F',
    run: () => search.querySelector('input')?.focus(),
  };

  provideCommands(() => [create, find]);
  onMount(() => catalogue.watch());
  onRequest('library', (request) => {
    catalogue.query = '';
    catalogue.tab = request?.tab ?? catalogue.tab;
  });
</script>

<Toolbar title="Library">
  <div bind:this={search}>
    <SearchBox label="Search the library" width="260px" bind:value={catalogue.query} />
  </div>
  {#snippet end()}
    <CommandButton command={importFolderCommand} />
    <CommandButton command={importCommand} text />
    <CommandButton command={create} variant="primary" text />
  {/snippet}
</Toolbar>
<div class="body fill">
  {#if libraryHealth.damaged.length > 0}
    <div class="damage">
      <Notice tone="warn">
        Backhoe found damage in {count(libraryHealth.damaged.length, 'item')}.
        {#snippet actions()}
          <Button size="sm" onclick={() => (libraryHealth.reviewing = true)}>Review…</Button>
        {/snippet}
      </Notice>
    </div>
  {/if}
  <Tabs
    label="Library"
    bind:value={catalogue.tab}
    tabs={[
      { value: 'scenarios', label: 'Scenarios', count: kept(scenarios).length },
      { value: 'runs', label: 'Runs', count: kept(runs).length },
      { value: 'bin', label: 'Bin', count: binned.length },
    ]}
  >
    {#snippet children(tab)}
      {#if catalogue.loaded}
        {#if tab === 'scenarios'}<Scenarios scenarios={kept(scenarios)} />
        {:else if tab === 'runs'}<Runs runs={kept(runs)} />
        {:else}<Bin items={binned} />{/if}
      {/if}
    {/snippet}
  </Tabs>
</div>

<style>
  .body {
    background: var(--surface);
  }
  .damage {
    padding: 8px 12px 0;
  }
</style>
