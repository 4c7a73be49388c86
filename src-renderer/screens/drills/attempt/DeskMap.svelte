<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import { formatPercent } from '../../../../src-main/model/units.ts';
  import NetworkMap from '../../../map/NetworkMap.svelte';
  import type { LinkLabels, MapMark, MapSelection, MapTarget } from '../../../map/types.ts';
  import { provideCommands, type Command, type MenuEntry } from '../../../ui/commands.svelte.ts';
  import Menu from '../../../ui/Menu.svelte';
  import { Preference } from '../../../ui/preferences.svelte.ts';
  import { indices } from '../../../ui/table.ts';
  import Term from '../../../ui/Term.svelte';
  import { networkCommands } from './attempt-commands.ts';
  import { focusMenu } from './element-commands.ts';
  import { MIN_DISCARDS, worstDiscards } from './observed.ts';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt }: { attempt: OpenAttempt } = $props();

  const LABELS: [LinkLabels, string][] = [
    ['utilization', 'utilization'],
    ['load', 'load'],
    ['capacity', 'capacity'],
    ['metric', 'their documented metrics'],
  ];
  const labels = new Preference<LinkLabels>('drills.linkLabels', 'utilization');

  let map: NetworkMap;
  const { network, poll, focus, board } = $derived(attempt);
  const age = $derived(Math.floor(attempt.at - poll.at));

  const selection: MapSelection = $derived.by(() => {
    const { nodes, links } = network.scenario;
    if (focus?.kind === 'link') return { nodes: [], links: [links[focus.index].id] };
    const ends = [focus?.index, focus?.to].filter((node) => node !== undefined);
    return { nodes: ends.map((node) => nodes[node].id), links: [] };
  });
  const marks: MapMark[] = $derived([
    ...indices(network.linkCount).flatMap((link): MapMark[] => {
      const share = worstDiscards(poll, link);
      const text = `Discards ${formatPercent(share, share < 0.1 ? 1 : 0)}`;
      return share < MIN_DISCARDS || !attempt.state.linkUp(link)
        ? []
        : [{ link, kind: 'alarm', text }];
    }),
    ...board.maintenance.flatMap(({ id, link, node = '', status }): MapMark[] => {
      if (status === 'done' || status === 'postponed') return [];
      const where =
        link === undefined ? { node: network.node(node) } : { link: network.link(link) };
      return [{ ...where, kind: 'note', text: id }];
    }),
  ]);
  const labelCommands: Command[] = $derived(
    LABELS.map(([value, words]) => ({
      id: `map.${value}`,
      group: 'Map',
      label: `Label links with ${words}`,
      checked: labels.value === value,
      run: () => (labels.value = value),
    })),
  );

  /** A second router, added with Shift, is the far end of a path from the first. */
  function onselect({ nodes, links }: MapSelection): void {
    const link = links.find((id) => !selection.links.includes(id));
    const added = nodes.find((id) => !selection.nodes.includes(id));
    const node = added ?? nodes.at(0);
    const first = selection.nodes.find((id) => added !== undefined && nodes.includes(id));
    if (link !== undefined) attempt.focus = { kind: 'link', index: network.link(link) };
    else if (node === undefined) attempt.focus = links.length > 0 ? focus : undefined;
    else if (first === undefined) attempt.focus = { kind: 'node', index: network.node(node) };
    else attempt.focus = { kind: 'node', index: network.node(first), to: network.node(node) };
  }

  function menu(target: MapTarget): MenuEntry[] {
    if (target.kind === 'background') return Object.values(networkCommands(attempt)).flat();
    return focusMenu(attempt, { kind: target.kind, index: network[target.kind](target.id) });
  }

  provideCommands(() => [
    ...labelCommands,
    {
      id: 'map.focus',
      group: 'Map',
      label: 'Move the keyboard to the map',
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
  viewKey={attempt.id}
  condition={attempt.state}
  loadBps={poll.sentBps}
  linkLabels={labels.value}
  {marks}
  {selection}
  {onselect}
  {menu}
>
  {#snippet tools()}
    <Menu label="What the map shows" size="sm" icon={Eye} entries={labelCommands} />
  {/snippet}
  <p class="age muted num">
    <Term
      explanation="The map shows what the routers’ counters said at the last poll, and your own changes. They are polled every {attempt
        .briefing.pollSeconds} s; the console asks a router now."
    >
      Polled
    </Term>
    {age < 1 ? 'just now' : `${age} s ago`}
  </p>
</NetworkMap>

<style>
  .age {
    position: absolute;
    top: 4px;
    left: 4px;
    min-width: 102px;
    padding: 2px 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-xs);
  }
</style>
