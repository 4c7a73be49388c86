<!-- A utilization in a table or an inspector: a bar in the map's colours, and the figure. -->
<script lang="ts">
  import { formatPercent } from '../../src-main/model/units.ts';
  import { loadColour, loadTone } from './load-scale.ts';

  let { value }: { value: number } = $props();
</script>

<span class="row">
  <span class="track grow">
    <i style:width="{Math.min(1, value) * 100}%" style:background={loadColour(value)}></i>
  </span>
  <span class={['figure num', loadTone(value)]}>{formatPercent(value)}</span>
</span>

<style>
  .track {
    display: flex;
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--border);
  }
  .figure {
    min-width: 34px;
    text-align: right;
  }
</style>
