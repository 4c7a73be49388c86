<script lang="ts">
  import { HINT_POINTS } from '../../../../src-main/wording/drill-terms.ts';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import Badge from '../../../ui/Badge.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Progress from '../../../ui/Progress.svelte';
  import Select from '../../../ui/Select.svelte';
  import { attempt } from '../../../ui/toasts.svelte.ts';
  import { narrow } from '../../../ui/narrow.ts';
  import PageBar from '../PageBar.svelte';
  import { MODES } from '../wording.ts';
  import type { DeskCommands } from './desk-commands.ts';
  import type { Sitting } from './sitting.svelte.ts';

  let { sitting, commands }: { sitting: Sitting; commands: DeskCommands } = $props();

  const speeds = [1, 2, 5, 10].map((speed) => ({ value: String(speed), label: `${speed}×` }));
  const { briefing, rehearsal } = $derived(sitting);
  const clockState = $derived.by(() => {
    if (sitting.scoring) return { label: 'Scoring…', tone: 'accent' } as const;
    if (sitting.finished) return { label: 'Time is up', tone: 'neutral' } as const;
    return sitting.playing
      ? ({ label: 'Live', tone: 'good' } as const)
      : ({ label: 'Paused', tone: 'warn' } as const);
  });
</script>

<PageBar
  title={briefing.title}
  back={rehearsal && { label: 'Discard this recording', run: rehearsal.discard }}
>
  {#if !narrow.current}<Badge tone={rehearsal ? 'bad' : sitting.pausable ? 'neutral' : 'accent'}>
      {rehearsal ? 'Recording' : MODES[briefing.mode]}
    </Badge>{/if}
  <div class="row clock" role="group" aria-label="Time">
    {#if sitting.pausable}<CommandButton command={commands.play} variant="primary" />{/if}
    <Select
      label="Speed"
      width="64px"
      value={String(sitting.speed)}
      choices={speeds}
      disabled={sitting.finished}
      onchange={(speed) => attempt(() => sitting.control({ speed: Number(speed) }))}
    />
    <CommandButton command={commands.skip} text="+10 s" />
    <CommandButton command={commands.leap} text="+1 min" />
    <div class="face">
      <p class="mono muted">
        <b role="timer" aria-label="Clock">{formatClock(sitting.at)}</b>
        / {formatClock(briefing.duration)}
      </p>
      <Progress label="Time gone" value={Math.floor(sitting.at) / briefing.duration} />
    </div>
    <span role="status" aria-label="Clock state" class:sr-only={narrow.current && !sitting.scoring}>
      <Badge tone={clockState.tone}>{clockState.label}</Badge>
    </span>
  </div>
  {#snippet end()}
    {#if sitting.board.hintsLeft + sitting.board.hints.length > 0 && !rehearsal}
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
