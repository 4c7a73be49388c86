<!-- A table of links, routers or demands that selects and acts just as the map does. -->
<script lang="ts">
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import { selectionMenu } from '../selection-commands.ts';
  import type { WorkbenchSource } from '../source.ts';

  interface Props {
    source: WorkbenchSource;
    kind: 'link' | 'node' | 'demand';
    label: string;
    rows: readonly number[];
    columns: readonly Column<number>[];
  }
  let { source, kind, label, rows, columns }: Props = $props();
</script>

<Table
  {label}
  {rows}
  {columns}
  holdOrder={kind === 'demand' && source.player?.run.small === false}
  selected={(index) => source.view.isSelected(kind, index)}
  onselect={([index]) => source.view.select({ kind, index })}
  menu={(index) => selectionMenu(source, { kind, index })}
  empty="No {label.toLowerCase()} to show."
/>
