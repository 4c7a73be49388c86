<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import ImageDown from '@lucide/svelte/icons/image-down';
  import type { Trace } from '../../../src-main/analysis/inspect/trace.ts';
  import { fileName } from '../../../src-main/wording/file-name.ts';
  import { saveFile } from '../../api.ts';
  import NetworkMap from '../../map/NetworkMap.svelte';
  import type { MapSelection, MapTarget } from '../../map/types.ts';
  import { provideCommands, type Command, type MenuEntry } from '../../ui/commands.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Opening from './Opening.svelte';
  import { cutOffMarks, tracePaths, traceTrouble, troubleMarks } from './overlay.ts';
  import { focusMenu, showPathsTo, type RunCommands } from './run-commands.ts';
  import { RunQuery } from '../../workbench/run/run-query.svelte.ts';
  import { routingLossBps, SLOW_SPEED } from '../../workbench/run/moments.ts';
  import { playback, type Player } from '../../workbench/run/player.svelte.ts';
  import { watchMessages } from '../../workbench/run/watch-messages.svelte.ts';
  import { openRun } from './open-run.svelte.ts';
  import LatestEvent from './LatestEvent.svelte';
  import { view, type Focus } from './view.svelte.ts';

  interface Props {
    player: Player;
    commands: RunCommands;
    trace: Trace | undefined;
  }
  let { player, commands, trace }: Props = $props();

  const LABELS = [
    ['utilization', 'Label links with utilization'],
    ['load', 'Label links with load'],
    ['metric', 'Label links with metrics'],
    ['capacity', 'Label links with capacity'],
    ['delay', 'Label links with delay'],
    ['none', 'Do not label links'],
  ] as const;

  let map: NetworkMap;
  const { network, summary } = $derived(player.run);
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

  const selection: MapSelection = $derived.by(() => {
    const { kind, index = 0 } = view.focus ?? {};
    const { nodes, links } = network.scenario;
    return {
      nodes: kind === 'node' ? [nodes[index].id] : [],
      links: kind === 'link' ? [links[index].id] : [],
    };
  });
  const mapCommands: Command[] = $derived([
    ...LABELS.map(([labels, label]) => ({
      id: `map.${labels}`,
      label,
      group: 'Map',
      checked: view.linkLabels.value === labels,
      run: () => (view.linkLabels.value = labels),
    })),
    {
      id: 'map.picture',
      label: 'Save the map as a picture…',
      group: 'Map',
      icon: ImageDown,
      run: async () => saveFile({ name: fileName(summary.name, '.png'), bytes: await map.png() }),
    },
  ]);

  function focusOf(target: MapTarget): Focus | undefined {
    if (target.kind === 'background') return undefined;
    return { kind: target.kind, index: network[target.kind](target.id) };
  }

  /** Operate has one thing selected at a time: the one that has just been added. */
  function onselect({ nodes, links }: MapSelection): void {
    const all: MapTarget[] = [
      ...nodes.map((id) => ({ kind: 'node', id }) as const),
      ...links.map((id) => ({ kind: 'link', id }) as const),
    ];
    const chosen = all.map(focusOf);
    view.inspect(chosen.find((focus) => focus && !view.isOn(focus.kind, focus.index)) ?? chosen[0]);
  }

  function menu(target: MapTarget): MenuEntry[] {
    const focus = focusOf(target);
    if (focus) return focusMenu(player, focus);
    return [commands.surge, commands.repair, 'separator', commands.bookmark, commands.branch];
  }

  provideCommands(() => [
    ...mapCommands,
    {
      id: 'map.focus',
      label: 'Move the keyboard to the map',
      group: 'Map',
      shortcut: 'G',
      run: () => map.focus(),
    },
    {
      id: 'map.deselect',
      label: 'Select nothing',
      group: 'Map',
      shortcut: 'Escape',
      disabled: !view.focus,
      run: () => view.inspect(undefined),
    },
  ]);
  $effect(() => {
    const [node, link] = [selection.nodes[0], selection.links[0]];
    if (node ?? link) map.reveal({ kind: node ? 'node' : 'link', id: node ?? link });
  });
</script>

<div class="fill">
  <LatestEvent {player} {commands} />
  <NetworkMap
    bind:this={map}
    {network}
    viewKey={summary.scenarioId ?? network}
    condition={player.state}
    loadBps={player.loadBps}
    flowing={player.playing}
    linkLabels={view.linkLabels.value}
    paths={trace && tracePaths(trace)}
    {marks}
    messages={showing || messages.list.length > 0 ? messages.list : undefined}
    {selection}
    {onselect}
    {menu}
    onopen={(target) => target.kind === 'node' && showPathsTo(network.node(target.id))}
  >
    {#snippet tools()}
      <Menu
        label="What the map shows"
        size="sm"
        icon={Eye}
        entries={[commands.showMessages, 'separator', ...mapCommands]}
      />
    {/snippet}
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
  </NetworkMap>
</div>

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
