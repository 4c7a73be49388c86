<!-- One line above the map that says what is going on, and what can be done about it. -->
<script lang="ts">
  import Flag from '@lucide/svelte/icons/flag';
  import History from '@lucide/svelte/icons/history';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Scissors from '@lucide/svelte/icons/scissors';
  import Snail from '@lucide/svelte/icons/snail';
  import { describeEvent } from '../../../src-main/wording/describe-event.ts';
  import { describeScale } from '../../../src-main/workload/packet-work.ts';
  import { formatClock, formatNumber } from '../../../src-main/model/units.ts';
  import Badge from '../../ui/Badge.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import Term from '../../ui/Term.svelte';
  import LogLine from './LogLine.svelte';
  import type { RunCommands } from './run-commands.ts';
  import type { Player } from '../../workbench/run/player.svelte.ts';
  import { hasActed } from './view.ts';

  let { player, commands }: { player: Player; commands: RunCommands } = $props();

  const { run, eventCount } = $derived(player);
  const entry = $derived(run.log[player.logCount - 1]);
  const next = $derived(run.events[eventCount]);
  const { scale } = $derived(run.settings);
  const past = $derived(player.cursor !== undefined);
  const inviting = $derived(
    !hasActed.value && player.inControl && !entry && !next && run.network.linkCount > 0,
  );
</script>

<section class="line row small" aria-label="Latest event" class:tinted={past || inviting}>
  {#if player.overdueAnswers > 0 && !player.playing}
    <Badge tone="warn" icon={Hourglass}>
      <Term
        explanation="Tables, paths and messages are being simulated up to this moment. Until then, they may be another moment’s."
      >
        Catching up
      </Term>
    </Badge>
  {:else if player.slowed}
    <Badge tone="accent" icon={Snail}>Slow motion</Badge>
  {:else if past}
    <Badge tone="accent" icon={History}>Recording</Badge>
  {/if}
  <p class="grow truncate" aria-live={player.playing ? 'off' : 'polite'}>
    {#if inviting}
      <span class="icon"><Scissors size={13} /></span>Click a link and cut it, to see how routing
      reacts.
    {:else if !past && !run.running}
      <span class="icon"><Flag size={13} /></span>The run ends here, at {formatClock(run.end)}. It
      is kept in the Library.
    {:else if entry}
      <span class="time num muted">{formatClock(entry.at, 3)}</span><LogLine {entry} />
    {:else if next}
      <span class="muted">Coming at {formatClock(next.at)}:</span>
      {describeEvent(run.network, next)}.
    {:else}
      <span class="muted">Nothing has happened yet.</span>
    {/if}
  </p>
  {#if scale > 1}
    <Badge tone="warn">
      <Term explanation={describeScale(scale)}>Scaled down {formatNumber(scale)} times</Term>
    </Badge>
  {/if}
  {#if past}
    <CommandButton size="sm" command={commands.branch} text />
    {#if run.running}<CommandButton size="sm" command={commands.present} text />{/if}
  {:else if !run.running}
    <CommandButton size="sm" command={commands.branch} text="Keep going" />
  {/if}
  {#if !run.running}<CommandButton size="sm" command={commands.afresh} text="New run" />{/if}
</section>

<style>
  .line {
    flex: 0 0 34px;
    padding: 0 5px 0 14px;
    box-shadow: inset 0 -1px var(--border);
    background: var(--surface);
  }
  .tinted {
    background: color-mix(in srgb, var(--accent-soft) 50%, var(--surface));
  }
  .time {
    margin-right: 8px;
  }
  .icon {
    display: inline-flex;
    margin-right: 7px;
    color: var(--accent);
    vertical-align: -2px;
  }
</style>
