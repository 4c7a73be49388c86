<!-- The trainee's attempts that are under way or were interrupted. -->
<script lang="ts">
  import { formatClock } from '../../../../src-main/model/units.ts';
  import Button from '../../../ui/Button.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { deleteAttempt, resume, showDebrief } from '../attempts.ts';
  import { drillsView } from '../drills-view.svelte.ts';
  import { records } from '../records.svelte.ts';

  /** The others are listed under Progress. */
  const MAX_SHOWN = 3;

  const unfinished = $derived(
    records.attempts.filter(({ score }) => score === null).slice(0, MAX_SHOWN),
  );
</script>

{#each unfinished as row (row.id)}
  {@const live = drillsView.attempt?.id === row.id ? drillsView.attempt.clock : undefined}
  <Notice tone={live?.playing ? 'warn' : 'accent'}>
    Your {row.mode} of “{row.drillTitle}”
    {#if live}{live.playing ? 'is running. Its clock is' : 'is paused'}
    {:else}{row.live ? 'is under way, last saved' : 'was interrupted'}{/if}
    at <span class="num">{formatClock(live?.at ?? row.seconds)}</span>.
    {#snippet actions()}
      <Button size="sm" variant="primary" onclick={() => tryTo(() => resume(row.id))}>
        Resume
      </Button>
      {#if row.mode === 'practice'}
        <Button size="sm" onclick={() => tryTo(() => deleteAttempt(row))}>Discard…</Button>
      {:else}
        <Button size="sm" onclick={() => tryTo(() => showDebrief(row.id))}>
          Score it as it is
        </Button>
      {/if}
    {/snippet}
  </Notice>
{/each}
