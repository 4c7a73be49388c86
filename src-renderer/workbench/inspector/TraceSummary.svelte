<!-- What becomes of the traffic whose paths are on the map. -->
<script lang="ts">
  import type { Trace, TracedPath } from '../../../src-main/analysis/inspect/trace.ts';
  import { LOSS_CAUSES, LOSS_WORDS } from '../../../src-main/model/loss.ts';
  import type { Network } from '../../../src-main/graph/network.ts';
  import { formatPercent, formatRate, formatTime } from '../../../src-main/model/units.ts';
  import Term from '../../ui/Term.svelte';
  import { formatDelivered } from '../run/series.ts';

  let { network, trace }: { network: Network; trace: Trace } = $props();

  const MIN_SHOWN = 0.0005;
  const MAX_PLACES = 6;

  const elsewhere = $derived(trace.deliveredAt.some(({ node }) => node !== trace.to));
  const causes = $derived(LOSS_CAUSES.filter((cause) => trace.lost[cause] > 1e-9));
  const paths = $derived(trace.paths.filter(({ fraction }) => fraction >= MIN_SHOWN));
  const routers = ({ dirs }: TracedPath): string =>
    [
      dirs.length > 0 ? network.tail[dirs[0]] : (trace.from ?? trace.to),
      ...dirs.map((dir) => network.head[dir]),
    ]
      .map((node) => network.nodeName(node))
      .join(' › ');
</script>

<dl class="facts">
  <dt><Term id="offered" /></dt>
  <dd>{trace.offeredBps > 0 ? formatRate(trace.offeredBps) : 'None at present'}</dd>
  {#if trace.offeredBps > 0 || trace.from !== undefined}
    <dt><Term id="delivered" /></dt>
    <dd>{formatDelivered(trace.delivered)}</dd>
  {/if}
  {#if elsewhere}
    {#each trace.deliveredAt.slice(0, MAX_PLACES) as { node, fraction } (node)}
      <dt>Delivered at {network.nodeName(node)}</dt>
      <dd>{formatPercent(fraction)}</dd>
    {/each}
  {/if}
  {#each causes as cause (cause)}
    <dt>Lost: <Term id={cause} /></dt>
    <dd class="bad">{trace.lost[cause] < 0.001 ? '<0.1%' : formatPercent(trace.lost[cause], 1)}</dd>
  {/each}
  {#if trace.delivered > 0}
    <dt><Term id="delay" /></dt>
    <dd>{formatTime(trace.meanDelay)}</dd>
  {/if}
</dl>
{#if paths.length > 0}
  <ol class="stack small" aria-label="Paths">
    {#each paths as path, index (index)}
      <li>
        <strong class="num">{formatPercent(path.fraction, path.fraction < 0.01 ? 1 : 0)}</strong>
        <span>
          {routers(path)}
          {#if path.fate === 'delivered'}<span class="muted num">
              · {formatTime(path.delaySeconds)}
            </span>
          {:else}<span class="bad">· {LOSS_WORDS[path.fate].label}</span>{/if}
        </span>
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    gap: 4px;
    margin: 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-template-columns: 44px minmax(0, 1fr);
    padding: 5px 8px;
    border-radius: var(--radius);
    background: var(--sunken);
    overflow-wrap: anywhere;
  }
  .muted {
    white-space: nowrap;
  }
  strong {
    color: var(--map-path);
    font-weight: 600;
  }
</style>
