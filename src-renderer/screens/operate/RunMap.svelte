<!-- The map of a run, with where routing loses traffic and the messages that mend it. -->
<script lang="ts">
  import type { Trace } from '../../../src-main/analysis/inspect/trace.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { shownLayers } from '../../map/layers/layer-choices.svelte.ts';
  import { exitAddresses } from './exit-addresses.ts';
  import ExitsBox from './ExitsBox.svelte';
  import Opening from './Opening.svelte';
  import { cutOffMarks, traceTrouble, troubleMarks } from '../../workbench/map-overlays.ts';
  import type { RunCommands } from './run-commands.ts';
  import type { RunSource } from './run-source.svelte.ts';
  import WorkbenchMap from '../../workbench/WorkbenchMap.svelte';
  import { RunQuery } from '../../workbench/run/run-query.svelte.ts';
  import { routingLossBps, SLOW_SPEED } from '../../workbench/run/moments.ts';
  import { playback } from '../../workbench/run/player.svelte.ts';
  import { watchMessages } from '../../workbench/run/watch-messages.svelte.ts';
  import { openRun } from './open-run.svelte.ts';
  import { view } from './view.ts';

  interface Props {
    source: RunSource;
    commands: RunCommands;
    trace: Trace | undefined;
  }
  let { source, commands, trace }: Props = $props();

  const { player, network } = $derived(source);
  // Packets' losses are counted after the fact, so a slow clock looks for trouble before they show.
  const early = $derived(
    player.run.settings.traffic === 'packet' &&
      (player.slowed || (player.inControl && !player.playing)),
  );
  const troubled = $derived(early || player.frame.loops > 0 || routingLossBps(player.frame) > 0);
  const watcher = new RunQuery(
    () => player,
    () => (troubled && !view.trace ? {} : undefined),
    80,
  );
  const trouble = $derived(trace ? traceTrouble(trace) : watcher.answer?.trouble);
  const cutOff = $derived(cutOffMarks(player.state));
  const marks = $derived(trouble ? [...troubleMarks(network, trouble), ...cutOff] : cutOff);
  // At speed, messages would be a blur: they show when the clock is slow, or their list is open.
  const followable = $derived(
    !player.playing ||
      player.slowed ||
      playback.speed.value <= SLOW_SPEED ||
      view.dock === 'messages',
  );
  const showing = $derived(playback.showMessages.value && followable);
  const messages = watchMessages(
    () => player,
    () => showing,
  );

  const sessions = new RunQuery(
    () => player,
    () =>
      shownLayers.sessions.value && network.domains.configured ? { sessions: true } : undefined,
  );
  const showsExits = $derived(shownLayers.exits.value && network.domains.external.includes(1));
  const suggestions = $derived(exitAddresses(network));
  const exitsFor = $derived(view.exitsFor ?? suggestions.at(0) ?? '');
  const exits = new RunQuery(
    () => player,
    () => (showsExits && exitsFor ? { exits: exitsFor } : undefined),
  );
</script>

<WorkbenchMap
  {source}
  {trace}
  {marks}
  routing={{ sessions: sessions.answer?.sessions, exits: exits.answer?.exits }}
  messages={showing || messages.list.length > 0 ? messages.list : undefined}
  backgroundMenu={['separator', commands.repair, commands.bookmark, commands.branch]}
  viewMenu={[commands.showMessages, 'separator']}
>
  {#if showsExits}
    <ExitsBox
      to={exitsFor}
      {suggestions}
      error={exits.error}
      onchange={(to) => (view.exitsFor = to)}
    />
  {/if}
  {#if openRun.opening}
    <div class="over"><Opening /></div>
  {:else if openRun.problem}
    <div class="over floating">
      <Notice tone="bad">
        {openRun.problem}
        {#snippet actions()}<Button size="sm" onclick={() => (openRun.problem = undefined)}>
            Dismiss
          </Button>{/snippet}
      </Notice>
    </div>
  {/if}
</WorkbenchMap>

<style>
  .over {
    position: absolute;
    z-index: 3;
    top: 10px;
    left: 50%;
    width: max-content;
    max-width: min(680px, 94%);
    translate: -50%;
  }
</style>
