<!-- A clock's buttons, speed, time and state, for a screen's toolbar. -->
<script lang="ts">
  import { formatClock } from '../../../src-main/model/units.ts';
  import Badge from '../../ui/Badge.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import Select from '../../ui/Select.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import type { Clock } from './clock.ts';

  let { clock }: { clock: Clock } = $props();

  const { precise, status, slowMotion } = $derived(clock);
  const [seconds, milliseconds] = $derived(formatClock(clock.at, 3).split('.'));
  const speeds = $derived(
    clock.speeds.map((speed) => ({ value: String(speed), label: `${speed}×` })),
  );
</script>

<div class="transport row" role="group" aria-label="Playback">
  <div class="buttons row">
    {#each clock.buttons as { command, text, primary }, index (index)}
      <CommandButton {command} {text} variant={primary ? 'primary' : 'ghost'} />
    {/each}
  </div>
  <Select
    label="Speed"
    width={clock.speeds[0] < 1 ? '76px' : '64px'}
    value={String(clock.speed)}
    choices={speeds}
    onchange={(speed) => tryTo(() => clock.setSpeed(Number(speed)))}
  />
  {#if slowMotion}<CommandButton command={slowMotion} />{/if}
  <span class="time mono" role="timer" aria-label="Clock">
    {seconds}{#if precise !== undefined}<span class="muted" class:hidden={!precise}>
        .{precise ? milliseconds : '000'}
      </span>{/if}
  </span>
  {#if status}
    <span aria-label="Playback state" role="status">
      <Badge tone={status.tone}>{status.label}</Badge>
    </span>
  {/if}
</div>

<style>
  .transport {
    flex: none;
    margin-left: 4px;
    padding-left: 10px;
    border-left: 1px solid var(--border);
  }
  .buttons {
    gap: 2px;
  }
  .buttons :global([data-variant='primary'] svg) {
    fill: currentColor;
    stroke-width: 1;
  }
  .time {
    margin-left: 4px;
    font-size: 16px;
    font-weight: 600;
    white-space: nowrap;
  }
  .time span {
    font-size: var(--text-sm);
    font-weight: 400;
  }
  .hidden {
    visibility: hidden;
  }
</style>
