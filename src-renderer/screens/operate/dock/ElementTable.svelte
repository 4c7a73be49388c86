<!-- A table of links, routers or demands that selects and acts just as the map does. -->
<script lang="ts">
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import { focusMenu } from '../run-commands.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { view, type Focus } from '../view.svelte.ts';

  interface Props {
    player: Player;
    kind: Focus['kind'];
    label: string;
    rows: readonly number[];
    columns: readonly Column<number>[];
  }
  let { player, kind, label, rows, columns }: Props = $props();
</script>

<Table
  {label}
  {rows}
  {columns}
  holdOrder={kind === 'demand' && !player.run.small}
  selected={(index) => view.isOn(kind, index)}
  onselect={([index]) => view.inspect({ kind, index })}
  menu={(index) => focusMenu(player, { kind, index })}
  empty="No {label.toLowerCase()} to show."
/>
