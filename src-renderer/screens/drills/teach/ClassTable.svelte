<script lang="ts">
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import type { ClassRow } from '../../../../src-main/drills/class-row.ts';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import { call, saveFile } from '../../../api.ts';
  import { formatWhen } from '../../../ui/dates.ts';
  import { matches } from '../../../ui/search.ts';
  import Button from '../../../ui/Button.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import type { Command } from '../../../ui/commands.svelte.ts';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import { confirm } from '../../../ui/overlays.svelte.ts';
  import SearchBox from '../../../ui/SearchBox.svelte';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { narrow } from '../../../ui/narrow.ts';
  import { drillsView } from '../drills-view.svelte.ts';
  import { records } from '../records.svelte.ts';
  import { kindOf } from '../wording.ts';

  let search = $state('');
  let ids = $state.raw<string[]>([]);

  const rows = $derived(
    records.classRows.filter((row) => matches(search, row.trainee.name, row.drillTitle, row.mode)),
  );
  const chosen = $derived(rows.filter(({ id }) => ids.includes(id)));
  const summary = $derived.by(() => {
    if (rows.length === 0) return '';
    const mean = rows.reduce((sum, { score }) => sum + score, 0) / rows.length;
    const doubtful = rows.filter(({ doubts }) => doubts.length > 0).length;
    return [
      `${count(rows.length, 'attempt')} by ${count(new Set(rows.map(({ trainee }) => trainee.id)).size, 'trainee')}`,
      `${rows.filter(({ passed }) => passed).length} passed`,
      `mean score ${Math.round(mean)}`,
      doubtful > 0 ? `${doubtful} in doubt` : 'all verified',
    ].join(' · ');
  });
  const outcomes = $derived(Object.groupBy(drillsView.outcomes, ({ outcome }) => outcome));

  async function open({ id, trainee, mode, retry, doubts, mismatch }: ClassRow): Promise<void> {
    const debrief = await call('class.debrief', { id });
    const byline = `${trainee.name} · ${kindOf(mode, retry)}`;
    // The first doubt is the one about the score.
    const explained = mismatch ? doubts.with(0, `${doubts[0]} ${mismatch.text}`) : doubts;
    drillsView.page = { name: 'debrief', review: { debrief, byline, doubts: explained } };
  }

  async function remove(): Promise<void> {
    const removed = chosen.map(({ id }) => id);
    const sure = await confirm({
      title: `Remove ${count(removed.length, 'attempt')} from the class table?`,
      text: 'Importing their files again brings them back.',
      confirm: 'Remove',
      danger: true,
    });
    if (sure) await call('class.remove', { ids: removed });
  }

  const commands: Command[] = $derived([
    {
      id: 'open',
      label: 'Open the debrief',
      disabled: chosen.length !== 1,
      run: () => open(chosen[0]),
    },
    { id: 'remove', label: 'Remove…', danger: true, disabled: chosen.length === 0, run: remove },
  ]);
  const exportCsv: Command = $derived({
    id: 'csv',
    label:
      rows.length < records.classRows.length ? `Export ${rows.length} as CSV…` : 'Export as CSV…',
    disabled: rows.length === 0,
    run: async () => saveFile(await call('class.export', { ids: rows.map(({ id }) => id) })),
  });

  const CAUSES = {
    edited: 'Edited',
    'other-engine': 'Other engine',
    'unknown-engine': 'Unknown',
  };

  function figure(
    label: string,
    width: number,
    value: (row: ClassRow) => number,
  ): Column<ClassRow> {
    return { id: label, label, width, numeric: true, value };
  }
  const columns: Column<ClassRow>[] = [
    { id: 'trainee', label: 'Trainee', width: '2fr', value: (row) => row.trainee.name },
    { id: 'drill', label: 'Drill', width: '2fr', value: (row) => row.drillTitle },
    { id: 'mode', label: 'Mode', width: '1.4fr', value: (row) => kindOf(row.mode, row.retry) },
    {
      ...figure('Attempt', 76, (row) => row.number),
      hint: '1 is the trainee’s first at this drill.',
    },
    { ...figure('Resumed', 82, (row) => row.interruptions), hint: 'How often it was interrupted.' },
    figure('Seed', 76, (row) => row.seed),
    { ...figure('Score', 66, (row) => row.score), hint: 'From simulating the attempt again here.' },
    {
      id: 'result',
      label: 'Result',
      width: 76,
      value: ({ passed }) => (passed ? 'Passed' : 'Failed'),
      tone: ({ passed }) => (passed ? 'good' : 'bad'),
    },
    {
      id: 'check',
      label: 'Check',
      width: '3.4fr',
      value: ({ doubts, earlierVersion }) =>
        doubts.join(' ') || (earlierVersion ? 'Verified, on an earlier version' : 'Verified'),
      tone: ({ doubts }) => (doubts.length > 0 ? 'warn' : undefined),
    },
    {
      id: 'cause',
      label: 'Why',
      hint: 'Why the file’s score differs, going by the engine version that it names. The debrief says more.',
      width: 108,
      value: ({ mismatch }) => (mismatch ? CAUSES[mismatch.cause] : ''),
      tone: ({ mismatch }) => (mismatch?.cause === 'edited' ? 'bad' : 'warn'),
    },
    {
      ...figure('Finished', 124, (row) => Date.parse(row.finishedAt)),
      text: (row) => formatWhen(Date.parse(row.finishedAt)),
    },
  ];
  const hidden = $derived([
    ...(narrow.current ? ['Seed', 'Finished'] : []),
    ...(rows.some(({ mismatch }) => mismatch) ? [] : ['cause']),
  ]);
</script>

{#if drillsView.outcomes.length > 0}
  {@const { added = [], duplicate = [], refused = [] } = outcomes}
  <div class="outcomes scroll">
    <Notice tone={refused.length > 0 ? 'warn' : 'good'}>
      <p role="status">
        Added {count(added.length, 'attempt')}.
        {#if duplicate.length > 0}Skipped {duplicate.length} already in the table.{/if}
        {#if refused.length > 0}Refused {count(refused.length, 'file')}:{/if}
      </p>
      {#each refused as { reason }, index (index)}<p class="small">{reason}</p>{/each}
      {#snippet actions()}
        <Button size="sm" onclick={() => (drillsView.outcomes = [])}>Dismiss</Button>
      {/snippet}
    </Notice>
  </div>
{/if}
{#if records.classRows.length === 0}
  <EmptyState
    icon={GraduationCap}
    title="No attempts have been handed in"
    text="Trainees export an attempt from its debrief. Import their files, or drop them here, as many as you like. Every score is checked by simulating the attempt again."
  />
{:else}
  <div class="tools row">
    <SearchBox label="Filter the class" bind:value={search} />
    <p class="grow small muted">{summary}</p>
    {#each [...commands, exportCsv] as command (command.id)}<CommandButton {command} text />{/each}
  </div>
  <Table
    label="Class"
    {rows}
    columns={columns.filter(({ id }) => !hidden.includes(id))}
    rowHeight={32}
    multiple
    selected={({ id }) => ids.includes(id)}
    onselect={(picked) => (ids = picked.map(({ id }) => id))}
    onopen={(row) => tryTo(() => open(row))}
    menu={() => commands}
    empty="No attempt matches."
  />
{/if}

<style>
  .outcomes {
    flex: none;
    max-height: 30%;
    padding: 8px 12px 0;
  }
  .tools {
    padding: 8px 12px;
    border-bottom: 1px solid var(--border);
  }
</style>
