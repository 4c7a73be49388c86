<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import { untrack } from 'svelte';
  import { formatBits, formatClock } from '../../../src-main/model/units.ts';
  import { navigate } from '../../frame/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import { provideCommands } from '../../ui/commands.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Split from '../../ui/Split.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import { replay, runCommands } from './actions.ts';
  import { catalogue, type ListedRun } from './catalogue.svelte.ts';
  import RunDetails from './RunDetails.svelte';
  import RunMarks from './RunMarks.svelte';
  import { formatWhen } from '../../ui/dates.ts';

  let { runs }: { runs: ListedRun[] } = $props();

  let table = $state<Table<ListedRun>>();
  let tablePx = $state(Infinity);

  /** With none chosen, the newest is shown. */
  const chosen = $derived.by(() => {
    const picked = runs.filter(({ id }) => catalogue.selectedRuns.includes(id));
    return picked.length > 0 ? picked : runs.slice(0, 1);
  });
  const soleId = $derived(chosen.length === 1 ? chosen[0].id : undefined);
  const commands = $derived(runCommands(chosen));

  function figure(
    label: string,
    width: number,
    read: (result: NonNullable<ListedRun['result']>) => number,
    format: (value: number) => string,
  ): Column<ListedRun> {
    const value = ({ result }: ListedRun): number => (result ? read(result) : 0);
    return { id: label, label, numeric: true, width, value, text: (run) => format(value(run)) };
  }

  /** A column gives way where the table is narrower than its `minTablePx`. The details still show it. */
  const allColumns: (Column<ListedRun> & { minTablePx?: number })[] = [
    { id: 'name', label: 'Run', width: '2.6fr', value: (run) => run.name, cell: name },
    { id: 'scenario', label: 'Scenario', value: (run) => run.scenarioName, minTablePx: 840 },
    {
      id: 'strategy',
      label: 'Strategy',
      value: (run) => catalogue.strategyName(run.strategy),
      minTablePx: 840,
    },
    figure('Length', 72, (result) => result.recordedSeconds, formatClock),
    { ...figure('Incidents', 82, (result) => result.incidents, String), minTablePx: 680 },
    figure('Undelivered', 98, (result) => result.lostBits + (result.queuedBits ?? 0), formatBits),
    {
      id: 'when',
      label: 'Begun',
      numeric: true,
      width: 126,
      value: (run) => run.createdMs,
      text: (run) => formatWhen(run.createdMs),
    },
  ];
  const columns = $derived(allColumns.filter(({ minTablePx = 0 }) => tablePx >= minTablePx));

  provideCommands(() => Object.values(commands));
  $effect(() => {
    const [id, shown] = [soleId, table];
    untrack(() => shown?.reveal((run) => run.id === id));
  });
</script>

{#snippet name(run: ListedRun)}
  <span class="row">
    <span class="truncate" title={run.name}>{run.name}</span><RunMarks {run} />
  </span>
{/snippet}

{#if runs.length === 0 && catalogue.query !== ''}
  <EmptyState icon={History} title="No run matches" text="Try fewer or other words." />
{:else if runs.length === 0}
  <EmptyState
    icon={History}
    title="No runs yet"
    text="What you do in Operate is recorded here, to replay, branch and compare."
  >
    <Button onclick={() => navigate('operate')}>Go to Operate</Button>
  </EmptyState>
{:else}
  <Split label="Details of the run" side="right" size={320} min={280}>
    <div class="fill" bind:clientWidth={tablePx}>
      <Table
        bind:this={table}
        label="Runs"
        rows={runs}
        {columns}
        rowHeight={34}
        multiple
        selected={(run) => chosen.includes(run)}
        onselect={(picked) => (catalogue.selectedRuns = picked.map(({ id }) => id))}
        onopen={(run) => replay(run)}
        menu={() => Object.values(commands)}
      />
    </div>
    {#snippet pane()}
      {#if soleId === undefined}
        <EmptyState title="{chosen.length} runs">
          <CommandButton command={commands.compare} variant="primary" text />
          <CommandButton command={commands.bin} text />
        </EmptyState>
      {:else}
        {#key soleId}<div class="scroll"><RunDetails run={chosen[0]} /></div>{/key}
      {/if}
    {/snippet}
  </Split>
{/if}
