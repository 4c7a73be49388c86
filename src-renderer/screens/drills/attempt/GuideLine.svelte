<!--
  What to do next: a guided drill's step, a recording's strike, or starting the clock.
  It stays throughout a practice, so that the map does not jump.
-->
<script lang="ts">
  import { formatClock } from '../../../../src-main/model/units.ts';
  import Badge from '../../../ui/Badge.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import type { AttemptCommands } from './attempt-commands.ts';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt, commands }: { attempt: OpenAttempt; commands: AttemptCommands } = $props();

  const { rehearsal, board } = $derived(attempt);
  const guide = $derived(rehearsal ? [] : board.guide);
  const step = $derived(guide.findIndex(({ done }) => !done));
  const stopped = $derived(!attempt.clock.playing && !attempt.finished);
  const justChanged = $derived(
    board.changes.some(({ at, undoneAt = at }) => undoneAt >= attempt.clock.at),
  );
</script>

{#if attempt.clock.pausable}
  <section class="row" aria-label="Guide">
    {#if step >= 0}<Badge tone="accent">Step {step + 1} of {guide.length}</Badge>{/if}
    <p class="grow" aria-live="polite">
      {#if rehearsal}
        The incident strikes at <b>{formatClock(rehearsal.strikeAt)}</b>. Work it at the pace of a
        good operator, since trainees are timed against you.
      {:else if step >= 0}{guide[step].text}
      {:else if guide.length > 0}That was every step. Finish, to see your debrief.
      {:else if !stopped}<span class="muted">
          You are on shift. Watch the alarms, the complaints and the map.
        </span>
      {:else if justChanged}The clock is stopped. The routers react to your change once it runs.
      {:else if attempt.clock.at === 0}The clock is stopped. Look round the network, then start your
        shift.
      {:else}The clock is stopped. You can still probe and make changes.{/if}
    </p>
    {#if guide.length > 0 && step < 0}
      <CommandButton size="sm" variant="primary" command={commands.finish} text="See the debrief" />
    {:else if stopped}
      <CommandButton size="sm" variant="primary" command={commands.play} text="Start the clock" />
    {/if}
  </section>
{/if}

<style>
  section {
    flex: none;
    min-height: 36px;
    padding: 4px 8px 4px 12px;
    border-bottom: 1px solid var(--border);
    background: color-mix(in srgb, var(--accent-soft) 50%, var(--surface));
  }
</style>
