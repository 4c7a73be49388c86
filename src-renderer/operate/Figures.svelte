<!-- The network's headline figures at the playhead. -->
<script lang="ts">
  import { LOSS_CAUSES, LOSS_WORDS, totalLost } from '../../src-main/model/loss.ts';
  import {
    formatNumber,
    formatPercent,
    formatRate,
    formatTime,
  } from '../../src-main/model/units.ts';
  import { loadTone } from '../map/load-scale.ts';
  import Stat from '../ui/Stat.svelte';
  import { latestBy } from './run/moments.ts';
  import type { Player } from './run/player.svelte.ts';
  import { deliveredShare, formatCost, formatDelivered, gapText, isLosing } from './run/series.ts';

  let { player }: { player: Player } = $props();

  const { frame } = $derived(player);
  const idle = $derived(
    player.run.settings.traffic === 'packet' ? 'no packets counted' : 'no traffic',
  );
  const losing = $derived(isLosing(frame));
  const cause = $derived(LOSS_CAUSES.reduce((a, b) => (frame.lost[b] > frame.lost[a] ? b : a)));
</script>

<div class="figures">
  <Stat
    label="Delivered"
    term="delivered"
    value={frame.offered > 0 ? formatDelivered(deliveredShare(frame)) : '–'}
    note={frame.offered > 0 ? `of ${formatRate(frame.offered)}` : idle}
    tone={losing ? 'bad' : 'neutral'}
  />
  <Stat
    label="Lost"
    term={losing ? cause : 'lost'}
    value={losing ? formatRate(totalLost(frame.lost)) : 'None'}
    note={losing ? LOSS_WORDS[cause].label.toLowerCase() : undefined}
    tone={losing ? 'bad' : 'neutral'}
  />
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
  <Stat
    label="Cost"
    term="cost"
    value={formatCost(frame.cost)}
    note={gapText(frame, latestBy(player.run.optima, player.at))}
  />
  <Stat label="Messages" term="controlMessages" value={formatNumber(frame.controlMessages)} />
</div>

<style>
  .figures {
    display: grid;
    grid-template-columns: 1.55fr 1.65fr 0.9fr 1fr 2fr 0.75fr;
    gap: 12px;
  }
</style>
