<!-- One contender's network at the moment that the shared clock shows. -->
<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import { formatBits, formatPercent } from '../../../../src-main/model/units.ts';
  import type { CameraGroup } from '../../../map/camera.ts';
  import { loadTone } from '../../../map/load-scale.ts';
  import NetworkMap from '../../../map/NetworkMap.svelte';
  import { StateCache } from '../../../workbench/run/moments.ts';
  import {
    deliveredShare,
    formatDelivered,
    isLosing,
    isQueuing,
  } from '../../../workbench/run/series.ts';
  import Badge from '../../../ui/Badge.svelte';
  import Button from '../../../ui/Button.svelte';
  import { openInOperate } from './commands.ts';
  import { frameAt, type Lane } from './lanes.ts';
  import Swatch from './Swatch.svelte';
  import type { ComparisonView } from './comparison-view.svelte.ts';

  interface Props {
    view: ComparisonView;
    lane: Lane;
    cameras: CameraGroup;
    legend: boolean;
  }
  let { view, lane, cameras, legend }: Props = $props();

  const { player } = $derived(view);
  const states = $derived(new StateCache(lane.network));
  const at = $derived(Math.min(player.at, lane.end));
  const frame = $derived(frameAt(lane, at));
  const loadBps = $derived(frame.loadBps);
  const condition = $derived(states.at(at, lane.actions));
</script>

<section class="fill" aria-label={lane.label}>
  <header class="row small">
    <Swatch colour={lane.colour} />
    <h2 class="grow" title={lane.label}>{lane.label}</h2>
    {#if player.at > lane.end}<Badge>Ended</Badge>{/if}
    {#if frame.loops > 0}<Badge tone="bad">Loop</Badge>{/if}
    {#if frame.queuedBits}<Badge tone="warn">{formatBits(frame.queuedBits)} queued</Badge>{/if}
    <span class="figure muted">
      Delivered
      <b class="num" class:bad={isLosing(frame) || isQueuing(frame)}>
        {formatDelivered(deliveredShare(frame))}
      </b>
    </span>
    <span class="figure peak muted">
      Peak
      <b class="num {loadTone(frame.maxUtilization)}">{formatPercent(frame.maxUtilization)}</b>
    </span>
    <Button
      size="sm"
      variant="ghost"
      icon={ExternalLink}
      label="Open in Operate"
      onclick={() => openInOperate(view, lane)}
    />
  </header>
  <NetworkMap
    network={lane.network}
    label="Map under {lane.label}"
    {condition}
    {loadBps}
    {cameras}
    {legend}
    flowing={player.playing}
    selection={view.selection}
    onselect={(selection) => (view.selection = selection)}
  />
</section>

<style>
  section {
    container-type: inline-size;
  }
  header {
    flex: 0 0 30px;
    padding: 0 4px 0 14px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  /* Variants of one strategy differ only at the end of their labels, so those get a second line. */
  h2 {
    display: -webkit-box;
    overflow: hidden;
    font-size: var(--text-md);
    line-height: 14px;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .figure {
    white-space: nowrap;
  }
  b {
    font-weight: 600;
  }
  b:not(.bad, .warn) {
    color: var(--text);
  }
  @container (width < 520px) {
    h2 {
      font-size: var(--text-xs);
    }
  }
  @container (width < 360px) {
    .peak {
      display: none;
    }
  }
</style>
