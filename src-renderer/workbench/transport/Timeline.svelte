<!-- The run from start to end: what is recorded, where traffic was lost, events, and the playhead. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { formatClock } from '../../../src-main/model/units.ts';
  import type { ChartMark } from '../../charts/chart.ts';
  import Button from '../../ui/Button.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { lastBefore, nextAfter, zoomedAround } from '../run/moments.ts';
  import type { Player } from '../run/player.svelte.ts';
  import { eventMarks, lossStretches } from '../run/series.ts';

  interface Props {
    player: Player;
    /** The stretch of time that is zoomed in on. */
    zoom?: readonly [number, number];
    /** By default, the run's events. */
    marks?: readonly ChartMark[];
  }
  let { player, zoom = $bindable(), marks: givenMarks }: Props = $props();

  const MAX_MARKS = 200;
  const PAGES = 10;

  const { run } = $derived(player);
  const from = $derived(zoom?.[0] ?? 0);
  const whole = $derived(run.live ? run.settings.duration : run.end || 1);
  const to = $derived(zoom?.[1] ?? whole);
  const decimals = $derived(to - from < 10 ? 3 : 0);
  const inSpan = ({ at }: { at: number }): boolean => at >= from && at <= to;
  const marks = $derived(
    givenMarks?.filter(inSpan).slice(0, MAX_MARKS) ??
      eventMarks(run.network, run.events.filter(inSpan).slice(0, MAX_MARKS)),
  );
  const losses = $derived(
    lossStretches(run.frames).filter((each) => each.to >= from && each.from <= to),
  );
  const share = (at: number): number => Math.max(0, Math.min(1, (at - from) / (to - from)));
  // Rounded to under a pixel, so that most ticks of the clock change nothing in the page.
  const percent = (at: number): string => `${(100 * share(at)).toFixed(1)}%`;

  let pointed = $state<number>();

  function point(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    pointed = from + Math.max(0, Math.min(1, (event.clientX - left) / width)) * (to - from);
    if (event.currentTarget.hasPointerCapture(event.pointerId)) player.seek(pointed);
  }

  function zoomBy(event: Event, at: number, factor: number): void {
    event.preventDefault();
    zoom = zoomedAround([from, to], at, factor, whole);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { at } = player;
    if (/^[-+=]$/.test(event.key) && !(event.ctrlKey || event.metaKey))
      return zoomBy(event, at, event.key === '-' ? 4 : 1 / 4);
    const before = (): number => lastBefore(run.frames, at)?.at ?? 0;
    const after = (): number => nextAfter(run.frames, at)?.at ?? Infinity;
    const moves: Record<string, (() => number) | undefined> = {
      ArrowLeft: before,
      ArrowDown: before,
      ArrowRight: after,
      ArrowUp: after,
      PageDown: () => at - (to - from) / PAGES,
      PageUp: () => at + (to - from) / PAGES,
      Home: () => 0,
      End: () => Infinity,
    };
    const move = moves[event.key];
    if (!move) return;
    event.preventDefault();
    player.seek(move());
  }
</script>

<div class="timeline row">
  <span class="end num muted">{formatClock(from, decimals)}</span>
  <div class="lane grow">
    <div
      class="slider"
      role="slider"
      tabindex="0"
      aria-label="Timeline"
      aria-valuemin={0}
      aria-valuemax={Math.ceil(run.end)}
      aria-valuenow={player.playing ? Math.floor(player.at) : player.at}
      aria-valuetext={formatClock(player.at, player.playing ? 0 : 3)}
      {onkeydown}
      onpointerdown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        point(event);
      }}
      onpointermove={point}
      onwheel={(event) => zoomBy(event, pointed ?? player.at, 2 ** (event.deltaY / 120))}
      onpointerleave={() => (pointed = undefined)}
    >
      <span class="track"></span>
      <span class="track recorded" style:width={percent(run.end)}></span>
      {#each losses.slice(-MAX_MARKS) as loss, index (index)}
        <span
          class="track loss"
          style:left={percent(loss.from)}
          style:width="{100 * (share(loss.to) - share(loss.from))}%"
        ></span>
      {/each}
      <span class="head" style:left={percent(player.at)}></span>
    </div>
    <!-- The Events and Run tabs list the same moments for the keyboard. -->
    {#each marks as { at, label, tone }, index (index)}
      <button
        class="mark"
        class:coming={at > run.end}
        tabindex="-1"
        data-tone={tone}
        style:left={percent(at)}
        title="{formatClock(at)} {label}"
        onclick={() => attempt(() => player.skipTo(at))}
      ></button>
    {/each}
    {#each run.summary.bookmarks.filter(inSpan) as { at, label }, index (index)}
      <button
        class="bookmark"
        tabindex="-1"
        style:left={percent(at)}
        title="{formatClock(at)} {label}"
        onclick={() => player.seek(at)}
      >
        <Bookmark size={11} fill="currentColor" />
      </button>
    {/each}
    {#if pointed !== undefined}
      <span class="pointed floating num" style:left={percent(pointed)}>
        {formatClock(pointed, decimals)}{pointed > run.end ? ', not yet run' : ''}
        {#if !zoom}<span class="muted">· scroll to zoom</span>{/if}
      </span>
    {/if}
  </div>
  <span class="end num muted">{formatClock(to, decimals)}</span>
  {#if zoom}
    <Button
      size="sm"
      variant="ghost"
      icon={ZoomOut}
      label="Show the whole run"
      onclick={() => (zoom = undefined)}
    />
  {/if}
</div>

<style>
  .timeline {
    gap: 12px;
    height: 30px;
  }
  .end {
    padding-top: 6px;
    font-size: var(--text-xs);
  }
  .lane {
    position: relative;
    height: 100%;
  }
  .lane > *,
  .slider > * {
    position: absolute;
  }
  .slider {
    inset: 8px 0 2px;
    border-radius: 4px;
    cursor: pointer;
    touch-action: none;
    user-select: none;
  }
  .track {
    top: 8px;
    width: 100%;
    height: 5px;
    border-radius: 3px;
    background: var(--border);
  }
  .recorded {
    background: color-mix(in srgb, var(--accent) 55%, var(--surface));
  }
  .loss {
    min-width: 2px;
    border-radius: 0;
    background: var(--bad);
  }
  .head {
    top: 4px;
    width: 13px;
    height: 13px;
    border: 2px solid var(--surface);
    border-radius: 50%;
    background: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
    translate: -50%;
  }
  .mark {
    top: 3px;
    width: 11px;
    height: 8px;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    background: var(--tone);
    translate: -50%;
  }
  .coming {
    opacity: 0.45;
  }
  .bookmark {
    top: 0;
    display: flex;
    color: var(--warn);
    translate: -50%;
  }
  .pointed {
    bottom: 26px;
    padding: 1px 6px;
    font-size: var(--text-xs);
    white-space: nowrap;
    pointer-events: none;
    translate: -50%;
  }
</style>
