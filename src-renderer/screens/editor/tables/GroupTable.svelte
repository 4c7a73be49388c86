<script lang="ts">
  import { textCodec } from '../../../ui/codecs.ts';
  import type { MenuEntry } from '../../../ui/commands.svelte.ts';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import { schedule } from '../actions.ts';
  import { editLinks, renameRiskGroup, withRiskGroups } from '../../../editing/edits/links.ts';
  import { only } from '../../../editing/edits/selection.ts';
  import type { BuildState } from '../build-state.svelte.ts';

  let { build }: { build: BuildState } = $props();

  const { network } = $derived(build);
  const members = (group: string): readonly number[] => network.riskGroups.get(group) ?? [];

  const columns: Column<string>[] = [
    {
      id: 'name',
      label: 'Risk group',
      term: 'riskGroup',
      value: (group) => group,
      edit: (group, text) =>
        build.editor.edit('Rename risk group', (now) =>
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
    const before = build.scenario;
    const ids = members(group).map((link) => before.links[link].id);
    build.editor.edit('Dissolve risk group', (now) =>
      editLinks(now, ids, (link) =>
        withRiskGroups(
          link,
          (link.riskGroups ?? []).filter((each) => each !== group),
        ),
      ),
    );
    build.reportDeleted(before);
  }

  const menu = (group: string): MenuEntry[] => [
    { id: 'fail', label: 'Schedule its failure', run: () => schedule(build, 'risk-group-down') },
    { id: 'dissolve', label: 'Dissolve the group', danger: true, run: () => dissolve(group) },
  ];
</script>

<Table
  label="Risk groups"
  rows={[...network.riskGroups.keys()]}
  {columns}
  {menu}
  empty="No risk groups. Select the links that share a duct or a line card, and name their group in the panel on the right."
  selected={(group) => members(group).join() === build.selection.links.join()}
  onselect={([group]) => build.show(only({ links: members(group) }))}
/>
