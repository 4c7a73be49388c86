<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { LEVELS } from '../../../../src-main/wording/drill-terms.ts';
  import Badge from '../../../ui/Badge.svelte';
  import Split from '../../../ui/Split.svelte';
  import { drillsView } from '../drills-view.svelte.ts';
  import { records } from '../records.svelte.ts';
  import Result from '../Result.svelte';
  import { MODES } from '../wording.ts';
  import BriefingPane from './BriefingPane.svelte';
  import Unfinished from './Unfinished.svelte';

  const { course } = $derived(records);
  const chosen = $derived(
    course.find(({ id }) => id === drillsView.drillId) ?? records.nextDrill() ?? course[0],
  );
  const levels = $derived(Map.groupBy(course, ({ level }) => level));

  function reveal(row: HTMLElement): void {
    row.scrollIntoView({ block: 'nearest' });
  }
</script>

<Split label="Briefing" side="right" size={400} min={320}>
  <div class="unfinished stack"><Unfinished /></div>
  <div class="list fill scroll">
    {#each levels as [level, drills] (level)}
      <section aria-label={LEVELS[level]}>
        <div class="line heading">
          <h2 class="eyebrow">Level {level} · {LEVELS[level]}</h2>
          {#each Object.values(MODES) as mode (mode)}
            <span class="best small muted" aria-hidden="true">{mode}</span>
          {/each}
        </div>
        <div class="card rows">
          {#each drills as drill (drill.id)}
            {@const own = records.progress.drills.find(({ drillId }) => drillId === drill.id)}
            {@const passed = own?.passed.practice || own?.passed.assessment}
            <button
              class="line"
              aria-current={drill.id === chosen.id}
              onclick={() => (drillsView.drillId = drill.id)}
              {@attach drill.id === drillsView.drillId && reveal}
            >
              <span class="row name">
                <span class="number num" class:passed aria-hidden="true">
                  {#if passed}<Check size={14} />{:else}{course.indexOf(drill) + 1}{/if}
                </span>
                <span class="grow">
                  <span class="row">
                    <b class="truncate">{drill.title}</b>
                    {#if drill.guided}<Badge tone="accent">Guided</Badge>{/if}
                    {#if !drill.builtIn}<Badge>Added</Badge>{/if}
                  </span>
                  <span class="summary small muted truncate">
                    {drill.summary || drill.networkName}
                  </span>
                </span>
              </span>
              {#each ['practice', 'assessment'] as const as mode (mode)}
                {@const score = own?.best[mode] ?? null}
                <span class="best">
                  {#if own && score !== null}
                    <span class="sr-only">Best in {mode}:</span>
                    <Result {score} passed={own.passed[mode]} />
                  {:else}<span class="muted" aria-hidden="true">–</span>{/if}
                </span>
              {/each}
            </button>
          {/each}
        </div>
      </section>
    {/each}
  </div>
  {#snippet pane()}<BriefingPane drill={chosen} />{/snippet}
</Split>

<style>
  .list {
    gap: 14px;
    padding: 14px 18px 24px;
    background: var(--bg);
  }
  .unfinished {
    gap: 6px;
    padding: 10px 18px;
    border-bottom: 1px solid var(--border);
  }
  .unfinished:not(:has(:global(*))) {
    display: none;
  }
  .rows {
    padding: 0;
    overflow: hidden;
  }
  .line {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) 76px 76px;
    align-items: center;
    width: 100%;
    padding: 6px 12px;
    outline-offset: -2px;
    scroll-margin: 30px;
    text-align: left;
  }
  .heading {
    padding: 0 13px 5px 2px;
  }
  button + button {
    border-top: 1px solid var(--border);
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  .name {
    gap: 12px;
  }
  b {
    font-weight: 600;
  }
  .summary {
    display: block;
  }
  .number {
    display: grid;
    flex: none;
    place-items: center;
    width: 26px;
    height: 26px;
    border: 1px solid var(--border-strong);
    border-radius: 50%;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 600;
  }
  .passed {
    border-color: var(--good);
    background: var(--good);
    color: var(--surface);
  }
  .best {
    text-align: center;
  }
</style>
