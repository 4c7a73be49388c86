<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import type { Incident } from '../../../../src-main/engine/incidents.ts';
  import { describeEvent } from '../../../../src-main/wording/describe-event.ts';
  import { causesOf, queuedBits } from '../../../../src-main/model/loss.ts';
  import { hadOverload } from '../../../../src-main/wording/optimum-gap.ts';
  import {
    formatBits,
    formatBytes,
    formatClock,
    formatNumber,
    formatTime,
  } from '../../../../src-main/model/units.ts';
  import Button from '../../../ui/Button.svelte';
  import Section from '../../../ui/Section.svelte';
  import Term from '../../../ui/Term.svelte';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { formatDelivered } from '../../../workbench/run/series.ts';
  import { view } from '../view.ts';

  let { player }: { player: Player } = $props();

  const MAX_INCIDENTS = 30;
  const PERCENTILES = [
    ['p50', 'Median delay'],
    ['p95', '95th percentile'],
    ['p99', '99th percentile'],
  ] as const;

  const { standing, events, network } = $derived(player.run);
  // Events at one moment are one incident, with one convergence.
  const incidents = $derived(
    (standing?.result.incidents ?? [])
      .filter(({ at }, index, all) => at !== all[index - 1]?.at)
      .slice(-MAX_INCIDENTS),
  );

  function title({ at }: Incident): string {
    const [first, ...others] = events.filter((event) => event.at === at);
    return (
      (first ? describeEvent(network, first) : '') +
      (others.length > 0 ? `, and ${others.length} more` : '')
    );
  }

  function lookAt({ at, convergenceTime }: Incident): void {
    const seconds = Math.max(0.1, convergenceTime ?? 5);
    view.zoom = [Math.max(0, at - seconds / 4), at + seconds * 1.5];
    view.dock = 'charts';
    player.seek(at);
  }
</script>

{#if standing}
  {@const { totals } = standing.result}
  <Section title="Totals up to {formatClock(standing.at)}">
    <dl class="facts">
      <dt><Term id="delivered" /></dt>
      <dd>
        {formatDelivered(totals.offeredBits > 0 ? totals.deliveredBits / totals.offeredBits : 1)}
        of {formatBits(totals.offeredBits)}
      </dd>
      {#if queuedBits(totals) > 0}
        <dt><Term id="queued">Still queued</Term></dt>
        <dd>{formatBits(queuedBits(totals))}</dd>
      {/if}
      {#each causesOf(totals.lostBits, totals.offeredBits) as cause (cause)}
        <dt>Lost: <Term id={cause} /></dt>
        <dd>{formatBits(totals.lostBits[cause])}</dd>
      {/each}
      <dt><Term id="delay">Mean delay</Term></dt>
      <dd>{formatTime(totals.meanDelay)}</dd>
      {#each totals.priorities ?? [] as { priority, offeredBits, deliveredBits, meanDelay } (priority)}
        <dt>{priority > 0 ? `Priority ${priority}` : 'Normal traffic'}</dt>
        <dd>
          {formatDelivered(offeredBits > 0 ? deliveredBits / offeredBits : 1)} delivered, in
          {formatTime(meanDelay)}
        </dd>
      {/each}
      {#if totals.delayPercentiles}
        {#each PERCENTILES as [key, label] (key)}
          <dt><Term id="percentile">{label}</Term></dt>
          <dd>{formatTime(totals.delayPercentiles[key])}</dd>
        {/each}
      {/if}
      <dt><Term id="loopTime" /></dt>
      <dd>{formatTime(totals.loopSeconds)}</dd>
      <dt><Term id="controlMessages" /></dt>
      <dd>{formatNumber(totals.controlMessages)} · {formatBytes(totals.controlBytes)}</dd>
      {#if !hadOverload(standing.result)}
        <dt><Term id="cost">Mean cost</Term></dt>
        <dd>{formatNumber(totals.meanCost)}</dd>
      {/if}
    </dl>
  </Section>
{/if}

{#if incidents.length > 0}
  <Section title="Incidents">
    {#each incidents as incident (incident.at)}
      {@const { at, convergenceTime, lostBits } = incident}
      <div class="row small">
        <span class="num muted time">{formatClock(at)}</span>
        <p class="grow">
          {title(incident)}<br />
          <span class="muted">
            {convergenceTime === null ? 'Not settled' : `Settled in ${formatTime(convergenceTime)}`} ·
            {formatBits(lostBits)} lost
          </span>
        </p>
        <Button
          size="sm"
          variant="ghost"
          icon={ZoomIn}
          label="Zoom in on {formatClock(at)}"
          onclick={() => lookAt(incident)}
        />
      </div>
    {/each}
  </Section>
{/if}

<style>
  .time {
    align-self: start;
  }
</style>
