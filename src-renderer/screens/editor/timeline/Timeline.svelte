<!-- The scenario's incidents against the clock. Each is dragged, or moved with the arrow keys. -->
<script lang="ts">
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import Wrench from '@lucide/svelte/icons/wrench';
  import Zap from '@lucide/svelte/icons/zap';
  import { describeEvent } from '../../../../src-main/wording/describe-event.ts';
  import { openMenu } from '../../../ui/overlays.svelte.ts';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { clockCodec } from '../../../editing/codecs.ts';
  import { focusInspector, incidentEntries, selectionMenu } from '../commands.ts';
  import { shiftIncidents } from '../../../editing/edits/incidents.ts';
  import { indicesOf, only, toggled } from '../../../editing/edits/selection.ts';
  import { toneOf } from '../../../../src-main/operator/actions/catalogue.ts';
  import { endOf } from '../../../editing/incident-kinds.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import { roundStep, snap } from '../../../editing/round-times.ts';
  import { lanes } from './lanes.ts';

  let { build }: { build: BuildState } = $props();

  const MAX_DRAWN = 300;
  const EDGE_PX = 24;
  const LANE_PX = 28;
  const CHARACTER_PX = 6.4;
  const CHIP_PX = { least: 68, most: 440 };
  const LOOKS = {
    fault: { icon: Zap, tone: 'bad' },
    repair: { icon: Wrench, tone: 'good' },
    change: { icon: Settings2, tone: 'accent' },
  };

  let width = $state(800);
  let drag = $state<{ fromX: number; at: number; seconds: number; moved: boolean }>();

  const { events, duration } = $derived(build.scenario);
  const chosen = $derived(build.selection.events);
  const span = $derived(events.reduce((latest, { at }) => Math.max(latest, at), duration));
  const pxPerSecond = $derived(Math.max(1, width - 2 * EDGE_PX) / span);
  const dragStep = $derived(roundStep(4 / pxPerSecond));
  const tickStep = $derived(roundStep(70 / pxPerSecond));
  const ticks = $derived(
    Array.from({ length: Math.floor(span / tickStep + 1e-9) + 1 }, (_, count) =>
      snap(count * tickStep, tickStep),
    ),
  );
  const xOf = (seconds: number): number => EDGE_PX + seconds * pxPerSecond;

  const chips = $derived(
    indicesOf(events.slice(0, MAX_DRAWN)).map((index) => {
      const event = events[index];
      const text = describeEvent(build.network, event);
      const size = Math.min(CHIP_PX.most, CHIP_PX.least + text.length * CHARACTER_PX);
      const x = xOf(event.at);
      const lasts = Math.min(xOf(endOf(event)), width) - x;
      // Near the end of the axis, the words go before the moment instead of after it.
      const flipped = x + size > width;
      const left = flipped ? x - size : x;
      return {
        event,
        text,
        size,
        lasts,
        flipped,
        left,
        right: Math.max(left + size, x + lasts) + 4,
      };
    }),
  );
  const laneOf = $derived(lanes(chips));

  function move(seconds: number, gesture?: string): void {
    void tryTo(() =>
      build.editor.edit('Move incident', (now) => shiftIncidents(now, chosen, seconds), {
        gesture,
      }),
    );
  }

  function press(event: PointerEvent & { currentTarget: HTMLElement }, index: number): void {
    // A field that was being typed in must give its value to the old selection.
    event.currentTarget.focus();
    if (event.shiftKey || event.ctrlKey || event.metaKey) {
      return build.editor.select(toggled(only({ events: chosen }), 'events', index));
    }
    if (!chosen.includes(index)) build.show(only({ events: [index] }));
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { fromX: event.clientX, at: events[index].at, seconds: 0, moved: false };
  }

  function follow({ clientX }: PointerEvent): void {
    if (!drag) return;
    drag.moved ||= Math.abs(clientX - drag.fromX) > 3;
    if (!drag.moved) return;
    const to = Math.min(span, snap(drag.at + (clientX - drag.fromX) / pxPerSecond, dragStep));
    drag.seconds = Math.max(to - drag.at, ...chosen.map((index) => -events[index].at));
  }

  function release(): void {
    if (drag?.moved) move(drag.seconds);
    drag = undefined;
  }

  function onkeydown(event: KeyboardEvent, index: number): void {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.key === 'Escape' && drag) drag = undefined;
    else if (way === undefined && event.key !== 'Enter') return;
    else {
      if (!chosen.includes(index)) build.show(only({ events: [index] }));
      if (way === undefined) void focusInspector();
      else move(way * (event.shiftKey ? tickStep : roundStep(span / 600)), 'nudge incident');
    }
    event.preventDefault();
  }

  function offer(event: MouseEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    if (event.target !== event.currentTarget)
      return void (event.type === 'contextmenu' && openMenu(event, selectionMenu(build)));
    const x = event.clientX - event.currentTarget.getBoundingClientRect().left;
    const at = Math.max(0, snap((x - EDGE_PX) / pxPerSecond, dragStep));
    openMenu(event, [{ heading: `At ${clockCodec.format(at)}` }, ...incidentEntries(build, at)]);
  }
</script>

<div class="timeline scroll">
  <div class="axis small muted num" aria-hidden="true">
    {#each ticks as seconds (seconds)}
      <span style:left="{xOf(seconds)}px">{clockCodec.format(seconds)}</span>
    {/each}
  </div>
  <div
    class="lanes"
    role="group"
    aria-label="Timeline of incidents. Left and right arrows move one."
    bind:clientWidth={width}
    style:min-height="{(Math.max(-1, ...laneOf) + 1) * LANE_PX + 12}px"
    ondblclick={offer}
    oncontextmenu={offer}
  >
    {#each ticks as seconds (seconds)}<i class="tick" style:left="{xOf(seconds)}px"></i>{/each}
    {#if span > duration}<i class="after" style:left="{xOf(duration)}px"></i>{/if}
    {#each chips as { event, text, size, lasts, flipped }, index (index)}
      {@const selected = chosen.includes(index)}
      {@const at = event.at + (selected ? (drag?.seconds ?? 0) : 0)}
      {@const look = LOOKS[toneOf(event)]}
      <div
        class="moment"
        data-tone={look.tone}
        style:left="{xOf(at)}px"
        style:top="{8 + laneOf[index] * LANE_PX}px"
      >
        {#if lasts > 0}<i class="lasts" style:width="{lasts}px"></i>{/if}
        <button
          class="chip row small"
          class:flipped
          aria-pressed={selected}
          data-repeats
          title={text}
          style:max-width="{size}px"
          onpointerdown={(pointer) => press(pointer, index)}
          onpointermove={follow}
          onlostpointercapture={release}
          onclick={({ detail }) => detail === 0 && build.show(only({ events: [index] }))}
          ondblclick={focusInspector}
          onkeydown={(key) => onkeydown(key, index)}
        >
          <look.icon size={12} />
          <b class="num">{clockCodec.format(Number(at.toFixed(6)))}</b>
          <span class="truncate">{text}</span>
        </button>
      </div>
    {:else}
      <p class="hint muted">
        Nothing is scheduled. Select a link or a router and add an incident, or double-click here at
        the time you want.
      </p>
    {/each}
  </div>
  {#if events.length > MAX_DRAWN}
    <p class="more small muted">
      The first {MAX_DRAWN} incidents are drawn. The list has them all.
    </p>
  {/if}
</div>

<style>
  .timeline {
    display: flex;
    flex: 1;
    flex-direction: column;
    overflow-x: hidden;
    user-select: none;
  }
  .axis {
    position: sticky;
    z-index: 2;
    top: 0;
    flex: 0 0 24px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .axis span {
    position: absolute;
    top: 4px;
    translate: -50%;
  }
  .lanes {
    position: relative;
    flex: 1 0 auto;
  }
  .tick,
  .after {
    position: absolute;
    top: 0;
    bottom: 0;
    border-left: 1px solid var(--border);
    pointer-events: none;
  }
  .after {
    right: 0;
    background: repeating-linear-gradient(135deg, var(--hover) 0 6px, transparent 6px 12px);
  }
  .moment,
  .chip,
  .lasts {
    position: absolute;
  }
  .lasts {
    top: 22px;
    height: 3px;
    background: var(--tone);
    pointer-events: none;
  }
  .chip {
    gap: 5px;
    width: max-content;
    height: 22px;
    padding: 0 7px 0 5px;
    border-left: 3px solid var(--tone);
    border-radius: 0 5px 5px 0;
    background: var(--tone-soft);
    cursor: ew-resize;
    touch-action: none;
  }
  .chip.flipped {
    right: 0;
    border-right: 3px solid var(--tone);
    border-left: 0;
    border-radius: 5px 0 0 5px;
  }
  .chip[aria-pressed='true'] {
    z-index: 1;
    box-shadow: 0 0 0 1.5px var(--tone);
  }
  .chip b,
  .chip :global(svg) {
    color: var(--tone);
    font-weight: 600;
  }
  .hint {
    position: absolute;
    top: 40%;
    left: 50%;
    padding: 4px 10px;
    background: var(--surface);
    text-align: center;
    translate: -50% -50%;
    pointer-events: none;
  }
  .more {
    padding: 6px 24px;
  }
</style>
