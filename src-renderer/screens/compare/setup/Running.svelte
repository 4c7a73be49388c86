<!-- A comparison under way: how far each contender has come. -->
<script lang="ts">
  import { formatPercent } from '../../../../src-main/model/units.ts';
  import Toolbar from '../../../frame/Toolbar.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { provideCommands } from '../../../ui/commands.svelte.ts';
  import Progress from '../../../ui/Progress.svelte';
  import type { RunningComparison } from '../compare-state.svelte.ts';

  let { job }: { job: RunningComparison } = $props();

  const cancel = $derived({
    id: 'compare.cancel',
    label: 'Cancel the comparison',
    group: 'Compare',
    shortcut: 'Escape',
    run: job.cancel,
  });
  const inWords = (part: number): string =>
    part === 0 ? 'waiting' : part === 1 ? 'done' : formatPercent(Math.min(0.99, part));

  provideCommands(() => [cancel]);
</script>

<Toolbar title="Compare" />
<div class="running scroll">
  <div class="card stack">
    <div class="row">
      <h2 class="grow">Comparing…</h2>
      <span class="muted num">{job.progress?.text ?? ''}</span>
    </div>
    <Progress label="The comparison" value={job.progress?.fraction} />
    <div class="parts small">
      {#each job.names as name, index (index)}
        {@const part = job.progress?.parts?.[index] ?? 0}
        <span class="truncate">{name}</span>
        <Progress label={name} value={part} />
        <span class="figure num" class:good={part === 1} class:muted={part < 1}>
          {inWords(part)}
        </span>
      {/each}
    </div>
    <div class="row">
      <p class="small muted grow">It carries on if you go to another screen.</p>
      <CommandButton command={cancel} text="Cancel" />
    </div>
  </div>
</div>

<style>
  .running {
    display: grid;
    flex: 1;
    padding: 16px;
    place-items: center;
  }
  .card {
    gap: 14px;
    width: 520px;
    padding: 18px 20px;
  }
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 170px 48px;
    gap: 6px 12px;
    align-items: center;
  }
  .figure {
    text-align: right;
  }
</style>
