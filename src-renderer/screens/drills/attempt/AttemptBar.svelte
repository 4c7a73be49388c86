<script lang="ts">
  import { HINT_POINTS } from '../../../../src-main/wording/drill-terms.ts';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import Badge from '../../../ui/Badge.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Progress from '../../../ui/Progress.svelte';
  import Select from '../../../ui/Select.svelte';
  import { attempt as tryTo } from '../../../ui/toasts.svelte.ts';
  import { narrow } from '../../../ui/narrow.ts';
  import PageBar from '../PageBar.svelte';
  import { MODES } from '../wording.ts';
  import type { AttemptCommands } from './attempt-commands.ts';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt, commands }: { attempt: OpenAttempt; commands: AttemptCommands } = $props();

  const speeds = [1, 2, 5, 10].map((speed) => ({ value: String(speed), label: `${speed}×` }));
  const { briefing, rehearsal } = $derived(attempt);
  const clockState = $derived.by(() => {
    if (attempt.scoring) return { label: 'Scoring…', tone: 'accent' } as const;
    if (attempt.finished) return { label: 'Time is up', tone: 'neutral' } as const;
    return attempt.playing
      ? ({ label: 'Live', tone: 'good' } as const)
      : ({ label: 'Paused', tone: 'warn' } as const);
  });
</script>

<PageBar
  title={briefing.title}
  back={rehearsal && { label: 'Discard this recording', run: rehearsal.discard }}
>
  {#if !narrow.current}<Badge tone={rehearsal ? 'bad' : attempt.pausable ? 'neutral' : 'accent'}>
      {rehearsal ? 'Recording' : MODES[briefing.mode]}
    </Badge>{/if}
  <div class="row clock" role="group" aria-label="Time">
    {#if attempt.pausable}<CommandButton command={commands.play} variant="primary" />{/if}
    <Select
      label="Speed"
      width="64px"
      value={String(attempt.speed)}
      choices={speeds}
      disabled={attempt.finished}
      onchange={(speed) => tryTo(() => attempt.control({ speed: Number(speed) }))}
    />
    <CommandButton command={commands.skip} text="+10 s" />
    <CommandButton command={commands.leap} text="+1 min" />
    <div class="face">
      <p class="mono muted">
        <b role="timer" aria-label="Clock">{formatClock(attempt.at)}</b>
        / {formatClock(briefing.duration)}
      </p>
      <Progress label="Time gone" value={Math.floor(attempt.at) / briefing.duration} />
    </div>
    <span role="status" aria-label="Clock state" class:sr-only={narrow.current && !attempt.scoring}>
      <Badge tone={clockState.tone}>{clockState.label}</Badge>
    </span>
  </div>
  {#snippet end()}
    {#if attempt.board.hintsLeft + attempt.board.hints.length > 0 && !rehearsal}
      <CommandButton command={commands.hint} text="Hint (−{HINT_POINTS})" />
    {/if}
    {#if briefing.asksCause}<CommandButton
        command={commands.cause}
        text={narrow.current ? 'Cause…' : true}
      />{/if}
    <CommandButton command={commands.finish} text variant={rehearsal ? 'primary' : 'default'} />
  {/snippet}
</PageBar>

<style>
  .clock {
    flex: none;
    gap: 6px;
    margin-left: 6px;
    padding-left: 14px;
    border-left: 1px solid var(--border);
  }
  .clock :global([data-variant='primary'] svg) {
    fill: currentColor;
    stroke-width: 1;
  }
  .face {
    margin: -2px 4px 0 8px;
    white-space: nowrap;
  }
  b {
    color: var(--text);
    font-size: 16px;
    font-weight: 600;
  }
</style>
