<script lang="ts" module>
  import type { Snippet } from 'svelte';
  import type { Trace } from '../../src-main/analysis/inspect/trace.ts';
  import type { MapMark, MapMessage, MapRouting } from '../map/types.ts';
  import type { MenuEntry } from '../ui/commands.svelte.ts';
  import type { WorkbenchSource } from './source.ts';

  interface Props {
    source: WorkbenchSource;
    marks: readonly MapMark[];
    messages?: readonly MapMessage[];
    trace?: Trace;
    /** See `NetworkMap`. A trainee is given none. */
    routing?: MapRouting;
    /** More for the menu of the map's background, and for that of what it shows. */
    backgroundMenu?: readonly MenuEntry[];
    viewMenu?: readonly MenuEntry[];
    /** Whatever floats over the map. */
    children?: Snippet;
  }
</script>

<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import ImageDown from '@lucide/svelte/icons/image-down';
  import { fileName } from '../../src-main/wording/file-name.ts';
  import { saveFile } from '../api.ts';
  import NetworkMap from '../map/NetworkMap.svelte';
  import type { LinkLabels, MapTarget } from '../map/types.ts';
  import { provideCommands, type Command } from '../ui/commands.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import { tracePaths } from './map-overlays.ts';
  import { selectionMenu } from './selection-commands.ts';
  import { fromMap, onMap } from './selection.ts';

  let {
    source,
    marks,
    messages,
    trace,
    routing,
    backgroundMenu = [],
    viewMenu = [],
    children,
  }: Props = $props();

  let map: NetworkMap;
  const { network, view, player } = $derived(source);
  const selection = $derived(onMap(network, view.selection));
  const labels: [LinkLabels, string][] = $derived([
    ['utilization', 'Label links with utilization'],
    ['load', 'Label links with load'],
    ['metric', `Label links with ${player ? '' : 'their documented '}metrics`],
    ['capacity', 'Label links with capacity'],
    ['delay', 'Label links with delay'],
    ['none', 'Do not label links'],
  ]);
  const viewCommands: Command[] = $derived([
    ...labels.map(([value, label]) => ({
      id: `map.${value}`,
      label,
      group: 'Map',
      checked: view.linkLabels.value === value,
      run: () => (view.linkLabels.value = value),
    })),
    {
      id: 'map.picture',
      label: 'Save the map as a picture…',
      group: 'Map',
      icon: ImageDown,
      run: savePicture,
    },
  ]);

  async function savePicture(): Promise<void> {
    const name = fileName(player?.run.summary.name ?? network.scenario.name, '.png');
    await saveFile({ name, bytes: await map.png() });
  }

  function menu(target: MapTarget): MenuEntry[] {
    if (target.kind === 'background')
      return [...selectionMenu(source, undefined), ...backgroundMenu];
    return selectionMenu(source, { kind: target.kind, index: network[target.kind](target.id) });
  }

  provideCommands(() => [
    ...viewCommands,
    {
      id: 'map.focus',
      label: 'Move the keyboard to the map',
      group: 'Map',
      shortcut: 'G',
      run: () => map.focus(),
    },
  ]);
  $effect(() => {
    const [node, link] = [selection.nodes.at(0), selection.links.at(0)];
    if (node !== undefined) map.reveal({ kind: 'node', id: node });
    else if (link !== undefined) map.reveal({ kind: 'link', id: link });
  });
</script>

<NetworkMap
  bind:this={map}
  {network}
  viewKey={source.mapKey}
  condition={source.state}
  loadBps={source.loadBps}
  flowing={player?.playing}
  linkLabels={view.linkLabels.value}
  paths={trace && tracePaths(trace)}
  {marks}
  {messages}
  {routing}
  {selection}
  onselect={(chosen) => view.select(fromMap(network, view.selection, chosen))}
  {menu}
  onopen={(target) => player && target.kind === 'node' && view.showPathsTo(network.node(target.id))}
  {children}
>
  {#snippet tools()}
    <Menu
      label="What the map shows"
      size="sm"
      icon={Eye}
      entries={[...viewMenu, ...viewCommands]}
    />
  {/snippet}
</NetworkMap>
