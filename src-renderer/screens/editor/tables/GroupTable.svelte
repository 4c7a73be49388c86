<script lang="ts">
  import { textCodec } from '../../../ui/codecs.ts';
  import type { MenuEntry } from '../../../ui/commands.svelte.ts';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import { schedule, tellLosses } from '../actions.ts';
  import { editLinks, renameRiskGroup, withRiskGroups } from '../edit/links.ts';
  import { only } from '../edit/selection.ts';
  import type { Workbench } from '../workbench.svelte.ts';

  let { bench }: { bench: Workbench } = $props();

  const { network } = $derived(bench);
  const members = (group: string): readonly number[] => network.riskGroups.get(group) ?? [];

  const columns: Column<string>[] = [
    {
      id: 'name',
      label: 'Risk group',
      term: 'riskGroup',
      value: (group) => group,
      edit: (group, text) =>
        bench.editor.edit('Rename risk group', (now) =>
          renameRiskGroup(now, group, textCodec({ required: true }).parse(text)),
        ),
    },
    {
      id: 'links',
      label: 'Links that fail together',
      width: '4fr',
      value: (group) =>
        members(group)
          .map((link) => network.linkName(link))
          .join(', '),
    },
  ];

  function dissolve(group: string): void {
    const before = bench.scenario;
    const ids = members(group).map((link) => before.links[link].id);
    bench.editor.edit('Dissolve risk group', (now) =>
      editLinks(now, ids, (link) =>
        withRiskGroups(
          link,
          (link.riskGroups ?? []).filter((each) => each !== group),
        ),
      ),
    );
    tellLosses(bench, before);
  }

  const menu = (group: string): MenuEntry[] => [
    { id: 'fail', label: 'Schedule its failure', run: () => schedule(bench, 'risk-group-down') },
    { id: 'dissolve', label: 'Dissolve the group', danger: true, run: () => dissolve(group) },
  ];
</script>

<Table
  label="Risk groups"
  rows={[...network.riskGroups.keys()]}
  {columns}
  {menu}
  empty="No risk groups. Select the links that share a duct or a line card, and name their group in the panel on the right."
  selected={(group) => members(group).join() === bench.selection.links.join()}
  onselect={([group]) => bench.show(only({ links: members(group) }))}
/>
