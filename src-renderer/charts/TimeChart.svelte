<!--
  Values over simulated time, as steps. It fills its parent. Dragging zooms in on a stretch, a double
  click zooms out again, and a click calls `onseek`.
-->
<script lang="ts">
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { untrack } from 'svelte';
  import uPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { formatClock } from '../../src-main/model/units.ts';
  import Button from '../ui/Button.svelte';
  import type { TermId } from '../ui/glossary.ts';
  import Term from '../ui/Term.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import { align, chartOptions, colourOf, spansMagnitudes, valueAt } from './chart.ts';
  import type { ChartMark, ChartScale, Series } from './chart.ts';

  interface Props extends ChartScale {
    title: string;
    term?: TermId;
    series: readonly Series[];
    marks?: readonly ChartMark[];
    /** The playhead. The legend reads the values there, or under the pointer. */
    now?: number;
    /** The stretch of time to show. By default, all of the data. */
    span?: readonly [number, number];
    /** The stretch that the user has zoomed in on. Bind several charts to one to zoom them together. */
    zoom?: readonly [number, number];
    /** Charts with the same key share a cursor. */
    syncKey?: string;
    legend?: boolean;
    /** False for a legend of names alone. */
    readings?: boolean;
    onseek?: (at: number) => void;
  }
  let {
    title,
    term,
    series,
    format,
    min,
    max,
    ceiling,
    log = false,
    marks = [],
    now,
    span,
    zoom = $bindable(),
    syncKey,
    legend = true,
    readings = true,
    onseek,
  }: Props = $props();

  const MAX_MARKS = 200;
  const MIN_DRAG_PX = 6;

  let host: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  let plot = $state.raw<uPlot>();
  let area = $state.raw({ left: 0, top: 0, width: 0, height: 0 });
  let pointed = $state<number>();

  const logarithmic = $derived(log && spansMagnitudes(series, zoom));
  const limit = $derived(zoom ? undefined : ceiling);
  const data = $derived(align(series, logarithmic));
  const [from, to] = $derived(zoom ?? span ?? [data[0][0] ?? 0, Math.max(1, data[0].at(-1) ?? 0)]);
  const readAt = $derived(pointed ?? now ?? Infinity);
  const look = $derived(
    [
      theme.name,
      logarithmic,
      min,
      max,
      limit,
      ...series.map((each) => [each.colour, each.dashed]),
    ].join(),
  );
  const shownMarks = $derived(marks.filter(({ at }) => at >= from && at <= to).slice(-MAX_MARKS));
  const percent = (at: number): string => `${(100 * (at - from)) / (to - from)}%`;
  const reading = (each: Series): string => {
    const value = valueAt(each, readAt);
    return Number.isFinite(value) ? format(value) : '–';
  };

  function create(): uPlot {
    const chart = new uPlot(
      {
        ...chartOptions(
          series,
          { format: (value) => format(value), min, max, ceiling: limit },
          logarithmic,
        ),
        width,
        height,
        cursor: {
          y: false,
          points: { show: false },
          drag: { setScale: false, dist: MIN_DRAG_PX },
          bind: { dblclick: () => () => ((zoom = undefined), null) },
          sync: syncKey
            ? {
                key: syncKey,
                filters: { pub: (type) => type === 'mousemove' || type === 'mouseleave' },
              }
            : undefined,
        },
        hooks: {
          setCursor: [
            ({ cursor: { left = -1 } }) =>
              (pointed = left < 0 ? undefined : chart.posToVal(left, 'x')),
          ],
          setSelect: [
            ({ select: { left, width: wide } }) => {
              if (wide >= MIN_DRAG_PX)
                zoom = [chart.posToVal(left, 'x'), chart.posToVal(left + wide, 'x')];
              chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
            },
          ],
          setSize: [
            ({ bbox }) => {
              const [left, top, wide, tall] = [bbox.left, bbox.top, bbox.width, bbox.height].map(
                (pixels) => pixels / uPlot.pxRatio,
              );
              area = { left, top, width: wide, height: tall };
            },
          ],
        },
      },
      data,
      host,
    );
    chart.over.addEventListener('click', () => pointed !== undefined && onseek?.(pointed));
    return chart;
  }

  $effect(() => {
    void look;
    const chart = untrack(create);
    plot = chart;
    return () => chart.destroy();
  });
  $effect(() => plot?.setSize({ width, height }));
  $effect(() => {
    plot?.setData(data, false);
    plot?.setScale('x', { min: from, max: to });
  });
</script>

<figure class="fill" aria-label={title}>
  <figcaption class="row small" class:wrap={series.length > 2}>
    <span class="title">
      {#if term}<Term id={term}>{title}</Term>{:else}{title}{/if}
    </span>

    <span class="grow"></span>
    {#if legend}
      {#each series as each, index (index)}
        <span class="key row">
          {#if series.length > 1}
            <i style:border-top="2px {each.dashed ? 'dashed' : 'solid'} {colourOf(each, index)}"
            ></i>
            {#if each.label}<span class="muted truncate">{each.label}</span>{/if}
          {/if}
          {#if readings}<span class="num reading">{reading(each)}</span>{/if}
        </span>
      {/each}
    {/if}
  </figcaption>
  <div class="plot" bind:clientWidth={width} bind:clientHeight={height}>
    <div class="host" bind:this={host}></div>
    <div
      class="over"
      style:left="{area.left}px"
      style:top="{area.top}px"
      style:width="{area.width}px"
      style:height="{area.height}px"
    >
      {#each shownMarks as mark, index (index)}
        <span class="mark" data-tone={mark.tone ?? 'neutral'} style:left={percent(mark.at)}>
          <i title="{formatClock(mark.at)} {mark.label}"></i>
        </span>
      {/each}
      {#if now !== undefined && now >= from && now <= to}
        <span class="now" style:left={percent(now)}></span>
      {/if}
    </div>
    {#if zoom}
      <div class="reset">
        <Button
          size="sm"
          icon={ZoomOut}
          label="Show all of the time"
          onclick={() => (zoom = undefined)}
        />
      </div>
    {/if}
  </div>
</figure>

<style>
  figcaption {
    flex: none;
    gap: 0 10px;
    padding: 0 10px 3px 4px;
  }
  .title {
    flex: none;
    font-weight: 600;
  }
  .key {
    gap: 4px;
  }
  .key i {
    flex: 0 0 10px;
    width: 10px;
  }
  .key:has(.reading:nth-child(-n + 2)) {
    flex: none;
  }
  .reading {
    white-space: nowrap;
  }
  .plot {
    position: relative;
    flex: 1;
    min-height: 60px;
    overflow: hidden;
  }
  .host,
  .over,
  .mark,
  .now,
  .reset {
    position: absolute;
  }
  .over {
    pointer-events: none;
  }
  .mark,
  .now {
    top: 0;
    bottom: 0;
    border-left: 1px solid var(--text-muted);
  }
  .mark {
    border-left: 1px dotted var(--tone);
  }
  .mark i {
    position: absolute;
    top: -7px;
    left: -5px;
    width: 9px;
    height: 7px;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    background: var(--tone);
    pointer-events: auto;
  }
  .plot:not(:hover, :focus-within) .reset {
    opacity: 0;
  }
  .reset {
    top: 6px;
    right: 16px;
  }
  .host :global(.u-select) {
    background: color-mix(in srgb, var(--accent) 16%, transparent);
  }
  .host :global(.u-cursor-x) {
    border-right: 1px dashed var(--text-muted);
  }
</style>
