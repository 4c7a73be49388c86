<!-- A main area with a pane on one side, resized by dragging or by the arrow keys. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { Preference } from './preferences.svelte.ts';

  interface Props {
    /** Names the pane for a screen reader, and its remembered size. */
    label: string;
    /** The name of its remembered size, where another pane has the same label. */
    savedAs?: string;
    side: 'left' | 'right' | 'bottom';
    /** In pixels, until the user changes it. */
    size: number;
    min?: number;
    children: Snippet;
    pane: Snippet;
  }
  let { label, savedAs = label, side, size, min = 160, children, pane }: Props = $props();

  const MIN_MAIN_PX = 220;
  const KEY_STEP_PX = 24;

  const saved = untrack(() => new Preference<number>(`pane.${savedAs}`, size));
  let width = $state(0);
  let height = $state(0);
  let drag = $state<{ start: number; from: number; to: number }>();

  const upright = $derived(side !== 'bottom');
  const sign = $derived(side === 'left' ? 1 : -1);
  const max = $derived(Math.max(min, ((upright ? width : height) || 4000) - MIN_MAIN_PX));
  const clamp = (pixels: number): number => Math.round(Math.min(max, Math.max(min, pixels)));
  const shown = $derived(clamp(drag?.to ?? saved.value));
  const along = (event: PointerEvent): number => (upright ? event.clientX : event.clientY);

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    saved.value = clamp(shown + sign * step * KEY_STEP_PX);
  }
</script>

<div class="split" data-side={side} bind:clientWidth={width} bind:clientHeight={height}>
  <div class="main">{@render children()}</div>
  <!-- A separator that takes focus is a widget in ARIA, which Svelte's check does not know. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="handle"
    role="separator"
    tabindex="0"
    aria-label="Resize {label}"
    aria-orientation={upright ? 'vertical' : 'horizontal'}
    aria-valuenow={shown}
    aria-valuemin={min}
    aria-valuemax={max}
    {onkeydown}
    ondblclick={() => (saved.value = size)}
    onpointerdown={(event) => {
      event.currentTarget.setPointerCapture(event.pointerId);
      drag = { start: along(event), from: shown, to: shown };
    }}
    onpointermove={(event) => drag && (drag.to = drag.from + sign * (along(event) - drag.start))}
    onlostpointercapture={() => {
      saved.value = shown;
      drag = undefined;
    }}
  ></div>
  <section class="pane" aria-label={label} style:flex-basis="{shown}px">{@render pane()}</section>
</div>

<style>
  .split,
  .main,
  .pane {
    display: flex;
    min-width: 0;
    min-height: 0;
  }
  .split,
  .main {
    flex: 1;
  }
  .main,
  .pane,
  [data-side='bottom'] {
    flex-direction: column;
  }
  [data-side='left'] {
    flex-direction: row-reverse;
  }
  .pane {
    flex: none;
    overflow: hidden;
    background: var(--surface);
  }
  .handle {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    background: var(--border);
    cursor: col-resize;
    touch-action: none;
    user-select: none;
  }
  [data-side='bottom'] > .handle {
    cursor: row-resize;
  }
  .handle::after {
    position: absolute;
    inset: -3px;
    content: '';
  }
  .handle:hover {
    background: var(--accent);
  }
</style>
