<script lang="ts">
  import type { TrafficMode } from '../../../src-main/engine/settings.ts';
  import { estimatePacketWork } from '../../../src-main/workload/packet-work.ts';
  import ScenarioPicker from '../../frame/ScenarioPicker.svelte';
  import Toolbar from '../../frame/Toolbar.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import type { MenuEntry } from '../../ui/commands.svelte.ts';
  import { TRAFFIC_CHOICES } from '../../ui/glossary.ts';
  import Menu from '../../ui/Menu.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import type { RunCommands } from './run-commands.ts';
  import { narrow } from '../../ui/narrow.ts';
  import type { Clock } from '../../workbench/transport/clock.ts';
  import TransportBar from '../../workbench/transport/TransportBar.svelte';
  import type { Player } from '../../workbench/run/player.svelte.ts';
  import { openRun } from './open-run.svelte.ts';
  import { view } from './view.ts';

  let { player, clock, commands }: { player: Player; clock: Clock; commands: RunCommands } =
    $props();

  const { run } = $derived(player);
  /** In a narrow window, the controls that are seldom used move into the menu. */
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
    await openRun.restart({ settings: { traffic, scale } });
  }
</script>

<Toolbar title="Operate" hideTitle>
  <ScenarioPicker name={run.network.scenario.name} onpick={() => openRun.startNew()} />
  <div class="strategy">
    <Select
      label="Strategy"
      value={run.strategy}
      placeholder={run.strategy}
      choices={openRun.strategies.map(({ id, name, family }) => ({
        value: id,
        label: name,
        group: family,
      }))}
      onchange={(strategy) => {
        view.side = 'routing';
        void tryTo(() => openRun.restart({ strategy }));
      }}
    />
  </div>
  {#if !narrow.current}<Segmented
      label="Traffic"
      value={run.settings.traffic}
      choices={TRAFFIC_CHOICES}
      onchange={(traffic) => tryTo(() => simulateAs(traffic))}
    />{/if}
  <TransportBar {clock} />
  {#snippet end()}
    {#if !narrow.current}<CommandButton command={commands.bookmark} />
      <CommandButton command={commands.afresh} />{/if}
    <CommandButton command={commands.compare} text="Compare" />
    <Menu
      label="More for this run"
      entries={[
        ...(narrow.current ? folded : []),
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
</style>
