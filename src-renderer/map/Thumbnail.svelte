<!-- A network's shape in small. It fills its parent. -->
<script lang="ts">
  interface Props {
    /** Routers' positions at any scale, and links as places in that list. */
    preview: { points: readonly [number, number][]; lines: readonly [number, number][] };
  }
  let { preview }: Props = $props();

  const { points, lines } = $derived(preview);
  const box = $derived.by(() => {
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    if (points.length === 0) return '0 0 1 1';
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
    const margin = Math.max(width, height) / 100 || 1;
    return [left - margin, top - margin, width + 2 * margin, height + 2 * margin].join(' ');
  });
  const dots = $derived(points.map((point) => `M${point}h0`).join(''));
  const dotPx = $derived(points.length > 100 ? 3 : points.length > 30 ? 6 : 9);
</script>

<svg viewBox={box} aria-hidden="true">
  <path
    d={lines.map(([from, to]) => `M${points[from]}L${points[to]}`).join('')}
    stroke="var(--load-2)"
    stroke-width={dotPx / 6}
  />
  <path d={dots} stroke="var(--map-router)" stroke-width={dotPx} />
  {#if dotPx > 3}<path d={dots} stroke="var(--surface)" stroke-width={dotPx * 0.55} />{/if}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 100%;
    padding: 16px;
    overflow: visible;
  }
  path {
    fill: none;
    stroke-linecap: round;
    vector-effect: non-scaling-stroke;
  }
</style>
