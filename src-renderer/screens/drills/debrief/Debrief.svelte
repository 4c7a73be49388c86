<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Download from '@lucide/svelte/icons/download';
  import Play from '@lucide/svelte/icons/play';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { provideCommands, type Command } from '../../../ui/commands.svelte.ts';
  import Menu from '../../../ui/Menu.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { LEAD_IN_SECONDS } from '../../../workbench/transport/clock.ts';
  import { exportAttempt, replay, retry } from '../attempts.ts';
  import PageBar from '../PageBar.svelte';
  import { drillsView, type Review } from '../drills-view.svelte.ts';
  import Prose from '../Prose.svelte';
  import { records } from '../records.svelte.ts';
  import DebriefTimeline from './DebriefTimeline.svelte';
  import Impact from './Impact.svelte';
  import { onsetOf } from './onset.ts';
  import Scorecard from './Scorecard.svelte';

  let { review }: { review: Review } = $props();

  const { debrief, byline, attempt, doubts = [] } = $derived(review);
  const who = $derived(attempt ? 'You' : 'The trainee');
  const onretry = $derived(attempt && ((at: number) => tryTo(() => retry(attempt.id, at))));

  function command(label: string, run: () => unknown, icon?: Command['icon']): Command {
    return { id: `debrief.${label}`, group: 'Debrief', label, run, icon };
  }

  const commands = $derived.by(() => {
    if (!attempt) return undefined;
    const { id, drillId } = attempt;
    const at = Math.max(0, onsetOf(debrief) - LEAD_IN_SECONDS);
    const next = debrief.scorecard.passed ? records.nextDrill(drillId) : undefined;
    return {
      replays: [
        command('Replay your attempt', () => replay(id, 'trainee', at)),
        command('Replay the model solution', () => replay(id, 'model', at)),
        command('Replay doing nothing', () => replay(id, 'idle', at)),
        command('Compare all three', () => replay(id, 'all')),
      ],
      save: command('Export…', () => exportAttempt(id), Download),
      onward: next
        ? command('Next drill', () => drillsView.brief(next.id), ArrowRight)
        : {
            ...command('New attempt', () => drillsView.brief(drillId), RotateCcw),
            disabled: !records.course.some((drill) => drill.id === drillId),
          },
    };
  });

  provideCommands(() => Object.values(commands ?? {}).flat());
</script>

<PageBar title="Debrief: {debrief.drill.title}">
  <span class="small muted truncate">Seed {debrief.seed} · {byline}</span>
  {#snippet end()}
    {#if commands}
      <Menu
        label="Replay with the truth shown"
        text="Replay"
        icon={Play}
        entries={commands.replays}
      />
      <CommandButton command={commands.save} text />
      <CommandButton command={commands.onward} text variant="primary" />
    {/if}
  {/snippet}
</PageBar>
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="fill scroll" role="region" aria-label="Debrief" tabindex="0">
  <div class="sheet">
    {#each doubts as doubt (doubt)}<div class="wide">
        <Notice tone="warn">{doubt}</Notice>
      </div>{/each}
    <Scorecard scorecard={debrief.scorecard} />
    <div class="stack column">
      {#if debrief.story || debrief.cause}
        <section class="card stack" aria-label="The incident">
          <h3 class="eyebrow">The incident</h3>
          {#if debrief.cause}<p class="cause">{debrief.cause}</p>{/if}
          <Prose text={debrief.story} />
        </section>
      {/if}
      <Impact {debrief} {who} {onretry} />
      {#if debrief.lesson}
        <section class="card stack lesson" aria-label="The lesson">
          <h3 class="eyebrow">The lesson</h3>
          <Prose text={debrief.lesson} />
        </section>
      {/if}
    </div>
    <div class="wide"><DebriefTimeline {debrief} {who} {onretry} /></div>
  </div>
</div>

<style>
  .sheet {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    gap: 12px;
    width: 100%;
    max-width: 1440px;
    margin: 0 auto;
    padding: 14px 18px 28px;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .column {
    gap: 12px;
  }
  section {
    gap: 4px;
  }
  .cause {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .lesson {
    box-shadow: inset 3px 0 var(--brand);
  }
</style>
