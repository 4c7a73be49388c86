<!-- The network's headline figures at the playhead. -->
<script lang="ts">
  import { causesOf, totalLost } from '../../../src-main/model/loss.ts';
  import { isOverloaded } from '../../../src-main/wording/optimum-gap.ts';
  import {
    formatBits,
    formatNumber,
    formatPercent,
    formatRate,
    formatTime,
  } from '../../../src-main/model/units.ts';
  import { loadTone } from '../../map/load-scale.ts';
  import Stat from '../../ui/Stat.svelte';
  import { latestBy } from '../../workbench/run/moments.ts';
  import type { Player } from '../../workbench/run/player.svelte.ts';
  import {
    causesText,
    deliveredShare,
    formatCost,
    formatDelivered,
    gapText,
    isLosing,
    isQueuing,
  } from '../../workbench/run/series.ts';

  let { player }: { player: Player } = $props();

  const { frame } = $derived(player);
  const idle = $derived(
    player.run.settings.traffic === 'packet' ? 'no packets counted' : 'no traffic',
  );
  const losing = $derived(isLosing(frame));
  const causes = $derived(losing ? causesOf(frame.lost, frame.offered) : []);
</script>

<div class="room">
  <div class="figures">
    <Stat
      label="Delivered"
      term="delivered"
      value={frame.offered > 0 ? formatDelivered(deliveredShare(frame)) : '–'}
      note={frame.offered > 0 ? `of ${formatRate(frame.offered)}` : idle}
      tone={losing || isQueuing(frame) ? 'bad' : 'neutral'}
    />
    <div title={causes.length > 1 ? causesText(frame) : undefined}>
      <Stat
        label="Lost"
        term={causes.length === 1 ? causes[0] : 'lost'}
        value={losing ? formatRate(totalLost(frame.lost)) : isQueuing(frame) ? 'None yet' : 'None'}
        note={losing ? causesText(frame) : undefined}
        tone={losing ? 'bad' : 'neutral'}
      />
    </div>
    <Stat
      label="Delay"
      term="delay"
      value={frame.delivered > 0 ? formatTime(frame.meanDelay) : '–'}
    />
    <Stat
      label="Peak utilization"
      term="peak"
      value={formatPercent(frame.maxUtilization)}
      tone={loadTone(frame.maxUtilization)}
    />
    {#if frame.queuedBits}
      <Stat
        label="Queued"
        term="queued"
        value={formatBits(frame.queuedBits)}
        note={isQueuing(frame) ? 'growing' : undefined}
        tone="warn"
      />
    {:else}
      <Stat
        label="Cost"
        term="cost"
        value={isOverloaded(frame) ? '–' : formatCost(frame.cost)}
        note={gapText(frame, latestBy(player.run.optima, player.at))}
      />
    {/if}
    <div class="messages">
      <Stat label="Messages" term="controlMessages" value={formatNumber(frame.controlMessages)} />
    </div>
  </div>
</div>

<style>
  .room {
    container-type: inline-size;
  }
  .figures {
    display: grid;
    grid-template-columns: 1.6fr 2.5fr 0.8fr 1fr 1.8fr 0.65fr;
    gap: 12px;
  }
  .figures > div {
    min-width: 0;
  }
  /* In a narrow window each remark goes under its figure, on a line that is always there. */
  @container (width < 820px) {
    .figures {
      grid-template-columns: 1fr 2.1fr 0.85fr 1.1fr 1.45fr;
      gap: 8px;
      height: 50px;
    }
    .figures :global(.small) {
      display: block;
      overflow: hidden;
      text-overflow: ellipsis;
    }
    .messages {
      display: none;
    }
  }
</style>
