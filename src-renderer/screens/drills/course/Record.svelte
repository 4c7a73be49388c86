<!-- The trainee's progress by skill, and every attempt. -->
<script lang="ts">
  import Target from '@lucide/svelte/icons/target';
  import type { ListedAttempt } from '../../../../src-main/app/api/attempts.ts';
  import { SKILLS } from '../../../../src-main/wording/drill-terms.ts';
  import { formatWhen } from '../../../ui/dates.ts';
  import Button from '../../../ui/Button.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import type { Command } from '../../../ui/commands.svelte.ts';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import Progress from '../../../ui/Progress.svelte';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { deleteAttempt, exportAttempt, resume, showDebrief } from '../attempts.ts';
  import { drillsView } from '../drills-view.svelte.ts';
  import { records } from '../records.svelte.ts';
  import { kindOf } from '../wording.ts';

  let chosenId = $state<string>();
  const { attempts, progress } = $derived(records);
  const chosen = $derived(attempts.find(({ id }) => id === chosenId) ?? attempts[0]);

  const open = ({ id, score }: ListedAttempt): unknown =>
    score === null ? resume(id) : showDebrief(id);

  function commandsFor(row: ListedAttempt): Command[] {
    const unfinished = row.score === null;
    return [
      { id: 'open', label: unfinished ? 'Resume' : 'Open the debrief', run: () => open(row) },
      { id: 'export', label: 'Export…', disabled: unfinished, run: () => exportAttempt(row.id) },
      {
        id: 'delete',
        label: 'Delete…',
        danger: true,
        // An exported assessment says which attempt it was, so none may go missing.
        disabled: row.mode === 'assessment',
        run: () => deleteAttempt(row),
      },
    ];
  }

  const columns: Column<ListedAttempt>[] = [
    { id: 'drill', label: 'Drill', width: '3fr', value: (row) => row.drillTitle },
    {
      id: 'mode',
      label: 'Mode',
      width: '2fr',
      value: (row) => kindOf(row.mode, row.retrySeconds !== null),
    },
    {
      id: 'result',
      label: 'Result',
      value: ({ passed }) => (passed === null ? 'Unfinished' : passed ? 'Passed' : 'Failed'),
      tone: ({ passed }) => (passed === null ? 'warn' : passed ? 'good' : 'bad'),
    },
    ...(['Score', 'Seed'] as const).map((label): Column<ListedAttempt> => {
      const key = label === 'Score' ? 'score' : 'seed';
      const text = (row: ListedAttempt): string => String(row[key] ?? '–');
      return { id: key, label, numeric: true, value: (row) => row[key] ?? NaN, text };
    }),
    {
      id: 'when',
      label: 'Started',
      numeric: true,
      width: 160,
      value: (row) => row.startedMs,
      text: (row) => formatWhen(row.startedMs),
    },
  ];
</script>

{#if attempts.length === 0}
  <EmptyState
    icon={Target}
    title="No attempts yet"
    text="Work a drill, and your scores and your progress in each skill appear here."
  >
    <Button variant="primary" onclick={() => drillsView.home('course')}>Choose a drill</Button>
  </EmptyState>
{:else}
  <div class="skills">
    {#each progress.skills.filter(({ drills }) => drills > 0) as each (each.skill)}
      <section class="card stack" aria-label={SKILLS[each.skill]}>
        <h2 class="eyebrow">{SKILLS[each.skill]}</h2>
        <p class="muted"><b class="num">{each.passed}</b> of {each.drills} passed</p>
        <Progress label="Drills passed" value={each.passed / each.drills} />
        <p class="small muted">
          {each.meanBest === null
            ? 'Not tried yet'
            : `Best scores average ${Math.round(each.meanBest)}`}
        </p>
      </section>
    {/each}
  </div>
  <div class="tools row">
    <h2 class="eyebrow grow">Attempts</h2>
    {#each commandsFor(chosen) as command (command.id)}<CommandButton {command} text />{/each}
  </div>
  <Table
    label="Attempts"
    rows={attempts}
    {columns}
    rowHeight={32}
    selected={(row) => row === chosen}
    onselect={([row]) => (chosenId = row.id)}
    onopen={(row) => tryTo(() => open(row))}
    menu={commandsFor}
  />
{/if}

<style>
  .skills {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
    gap: 12px;
    padding: 16px 18px;
    background: var(--bg);
  }
  .card {
    gap: 6px;
  }
  b {
    color: var(--text);
    font-size: var(--text-xl);
    font-weight: 600;
  }
  .tools {
    padding: 8px 12px 8px 14px;
    border-block: 1px solid var(--border);
  }
</style>
