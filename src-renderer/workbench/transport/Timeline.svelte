<!-- A clock from start to end: how far it has come, what happened when, and the playhead. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { formatClock } from '../../../src-main/model/units.ts';
  import Button from '../../ui/Button.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { lastBefore, nextAfter, zoomedAround } from '../run/moments.ts';
  import { MAX_MARKS, type Clock } from './clock.ts';

  interface Props {
    clock: Clock;
    /** The stretch of time that is zoomed in on. */
    zoom?: readonly [number, number];
  }
  let { clock, zoom = $bindable() }: Props = $props();

  const PAGES = 10;

  const { recording, duration } = $derived(clock);
  const from = $derived(zoom?.[0] ?? 0);
  const to = $derived(zoom?.[1] ?? duration);
  const decimals = $derived(to - from < 10 ? 3 : 0);
  const marks = $derived(clock.marksBetween(from, to));
  const bands = $derived(clock.bands.filter((band) => band.to >= from && band.from <= to));
  const share = (at: number): number => Math.max(0, Math.min(1, (at - from) / (to - from)));
  // Rounded to under a pixel, so that most ticks of the clock change nothing in the page.
  const percent = (at: number): string => `${(100 * share(at)).toFixed(1)}%`;
  const reading = $derived({
    'aria-label': 'Timeline',
    'aria-valuemin': 0,
    'aria-valuetext': formatClock(clock.at, clock.playing ? 0 : 3),
  });
  const now = $derived(clock.playing ? Math.floor(clock.at) : clock.at);

  let pointed = $state<number>();

  function point(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    pointed = from + Math.max(0, Math.min(1, (event.clientX - left) / width)) * (to - from);
    if (event.currentTarget.hasPointerCapture(event.pointerId)) recording?.seek(pointed);
  }

  function zoomBy(event: Event, at: number, factor: number): void {
    event.preventDefault();
    zoom = zoomedAround([from, to], at, factor, duration);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!recording) return;
    const { at } = clock;
    if (/^[-+=]$/.test(event.key) && !(event.ctrlKey || event.metaKey))
      return zoomBy(event, at, event.key === '-' ? 4 : 1 / 4);
    const before = (): number => lastBefore(recording.frames, at)?.at ?? 0;
    const after = (): number => nextAfter(recording.frames, at)?.at ?? Infinity;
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
    recording.seek(move());
  }
</script>

{#snippet track()}
  <span class="track"></span>
  <span class="track recorded" style:width={percent(clock.end)}></span>
  {#each bands.slice(-MAX_MARKS) as band, index (index)}
    <span
      class="track band"
      data-tone={band.tone}
      style:left={percent(band.from)}
      style:width="{100 * (share(band.to) - share(band.from))}%"
    ></span>
  {/each}
  <span class="head" class:fixed={!recording} style:left={percent(clock.at)}></span>
{/snippet}

<div class="timeline row">
  <span class="end num muted">{formatClock(from, decimals)}</span>
  <div class="lane grow">
    {#if recording}
      <div
        {...reading}
        class="slider"
        role="slider"
        tabindex="0"
        aria-valuemax={Math.ceil(clock.end)}
        aria-valuenow={now}
        {onkeydown}
        onpointerdown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          point(event);
        }}
        onpointermove={point}
        onwheel={(event) => zoomBy(event, pointed ?? clock.at, 2 ** (event.deltaY / 120))}
        onpointerleave={() => (pointed = undefined)}
      >
        {@render track()}
      </div>
    {:else}
      <div
        {...reading}
        class="slider"
        role="progressbar"
        aria-valuemax={duration}
        aria-valuenow={now}
      >
        {@render track()}
      </div>
    {/if}
    <!-- The lists beside the map give the same moments to the keyboard. -->
    {#each marks as { at, label, tone, shape, open }, index (index)}
      <button
        class={shape ?? 'mark'}
        class:coming={at > clock.end}
        tabindex="-1"
        data-tone={tone}
        style:left={percent(at)}
        title="{formatClock(at)} {label}"
        onclick={() => tryTo(open)}
      >
        {#if shape === 'bookmark'}<Bookmark size={11} fill="currentColor" />{/if}
      </button>
    {/each}
    {#if pointed !== undefined}
      <span class="pointed floating num" style:left={percent(pointed)}>
        {formatClock(pointed, decimals)}{pointed > clock.end ? ', not yet run' : ''}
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
    touch-action: none;
    user-select: none;
  }
  [role='slider'] {
    cursor: pointer;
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
  .band {
    min-width: 2px;
    border-radius: 0;
    background: var(--tone);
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
  /* A line, since it cannot be dragged. */
  .fixed {
    width: 0;
    border: 0;
    border-radius: 0;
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
    color: var(--tone);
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
