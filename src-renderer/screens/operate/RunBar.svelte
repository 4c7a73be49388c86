<script lang="ts">
  import Snail from '@lucide/svelte/icons/snail';
  import { MediaQuery } from 'svelte/reactivity';
  import type { TrafficMode } from '../../../src-main/engine/settings.ts';
  import { estimatePacketWork } from '../../../src-main/workload/packet-work.ts';
  import { formatClock } from '../../../src-main/model/units.ts';
  import ScenarioPicker from '../../frame/ScenarioPicker.svelte';
  import Toolbar from '../../frame/Toolbar.svelte';
  import Badge from '../../ui/Badge.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import type { MenuEntry } from '../../ui/commands.svelte.ts';
  import { TRAFFIC_CHOICES } from '../../ui/glossary.ts';
  import Menu from '../../ui/Menu.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { RunCommands } from './run-commands.ts';
  import { playback, SPEEDS, type Player } from '../../workbench/run/player.svelte.ts';
  import { session } from './session.svelte.ts';
  import { view } from './view.svelte.ts';

  let { player, commands }: { player: Player; commands: RunCommands } = $props();

  const speeds = SPEEDS.map((speed) => ({ value: String(speed), label: `${speed}×` }));
  const { run } = $derived(player);
  const precise = $derived(!player.playing || player.slowed || playback.speed.value < 1);
  const clock = $derived(formatClock(player.at, 3).split('.'));
  const mode = $derived.by(() => {
    if (player.cursor !== undefined) return { label: 'Replay', tone: 'accent' } as const;
    if (!run.running) return { label: 'Ended', tone: 'neutral' } as const;
    return player.playing
      ? ({ label: 'Live', tone: 'good' } as const)
      : ({ label: 'Paused', tone: 'warn' } as const);
  });

  /** In a narrow window, the controls that are seldom used move into the menu. */
  const roomy = new MediaQuery('min-width: 1200px');
  const folded: MenuEntry[] = $derived([
    commands.bookmark,
    commands.afresh,
    'separator',
    ...TRAFFIC_CHOICES.map(({ value, label }) => ({
      id: value,
      label: `Traffic as ${label.toLowerCase()}`,
      checked: run.settings.traffic === value,
      run: () => run.settings.traffic === value || simulateAs(value),
    })),
    'separator',
  ]);

  /** A backbone has far too many packets to simulate each, so it is scaled down to what is quick. */
  async function simulateAs(traffic: TrafficMode): Promise<void> {
    const { duration } = run.settings;
    const scale =
      traffic === 'packet' ? estimatePacketWork(run.network.scenario, duration).suggestedScale : 1;
    await session.restart({ settings: { traffic, scale } });
  }
</script>

<Toolbar title="Operate" hideTitle>
  <ScenarioPicker name={run.network.scenario.name} onpick={() => session.startNew()} />
  <div class="strategy">
    <Select
      label="Strategy"
      value={run.strategy}
      placeholder={run.strategy}
      choices={session.strategies.map(({ id, name, family }) => ({
        value: id,
        label: name,
        group: family,
      }))}
      onchange={(strategy) => {
        view.side = 'routing';
        void attempt(() => session.restart({ strategy }));
      }}
    />
  </div>
  {#if roomy.current}<Segmented
      label="Traffic"
      value={run.settings.traffic}
      choices={TRAFFIC_CHOICES}
      onchange={(traffic) => attempt(() => simulateAs(traffic))}
    />{/if}
  <span class="rule"></span>
  <div class="transport row" role="group" aria-label="Playback">
    <CommandButton command={commands.start} />
    <CommandButton command={commands.back} />
    <CommandButton command={commands.play} variant="primary" />
    <CommandButton command={commands.event} />
    <CommandButton command={commands.message} />
  </div>
  <Select
    label="Speed"
    width="76px"
    value={String(playback.speed.value)}
    choices={speeds}
    onchange={(speed) => (playback.speed.value = Number(speed))}
  />
  <CommandButton command={{ ...commands.slowMotion, icon: Snail }} />
  <span class="clock mono" role="timer" aria-label="Clock">
    {clock[0]}<span class="muted" class:hidden={!precise}>.{precise ? clock[1] : '000'}</span>
  </span>
  <span aria-label="Playback state" role="status">
    <Badge tone={mode.tone}>{mode.label}</Badge>
  </span>
  {#snippet end()}
    {#if roomy.current}<CommandButton command={commands.bookmark} />
      <CommandButton command={commands.afresh} />{/if}
    <CommandButton command={commands.compare} text="Compare" />
    <Menu
      label="More for this run"
      entries={[
        ...(roomy.current ? [] : folded),
        commands.branch,
        commands.compareParent,
        'separator',
        commands.export,
        commands.verify,
      ]}
    />
  {/snippet}
</Toolbar>

<style>
  .strategy {
    flex: 0 1 224px;
    min-width: 90px;
  }
  .rule {
    height: 20px;
    margin: 0 4px;
    border-left: 1px solid var(--border);
  }
  .transport {
    flex: none;
    gap: 2px;
  }
  .transport :global([data-variant='primary'] svg) {
    fill: currentColor;
    stroke-width: 1;
  }
  .clock {
    margin-left: 4px;
    font-size: 16px;
    font-weight: 600;
    white-space: nowrap;
  }
  .clock span {
    font-size: var(--text-sm);
    font-weight: 400;
  }
  .hidden {
    visibility: hidden;
  }
</style>
