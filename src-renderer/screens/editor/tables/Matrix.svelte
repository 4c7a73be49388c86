<!-- The traffic matrix. It draws only the cells in view, and takes keys and pastes as a spreadsheet does. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { formatNumber } from '../../../../src-main/model/units.ts';
  import CellEditor from '../../../ui/CellEditor.svelte';
  import { rateCodec } from '../../../ui/codecs.ts';
  import { adjacentCell, startsNumber, type Cell } from '../../../ui/table.ts';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { pasteText } from '../actions.ts';
  import { setFlows } from '../../../editing/edits/demands.ts';
  import { only } from '../../../editing/edits/selection.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import { cellText, readCell, type RateUnit, type TrafficMatrix } from './matrix.ts';

  let { build, matrix, unit }: { build: BuildState; matrix: TrafficMatrix; unit: RateUnit } =
    $props();

  const ROW_PX = 26;
  const COLUMN_PX = 84;
  const NAMES_PX = 130;
  const id = $props.id();

  let grid: HTMLElement;
  let view = $state({ top: 0, left: 0, width: 0, height: 0 });
  let wanted = $state.raw<Cell>({ row: 0, column: 1 });
  let editing = $state(false);

  const { network } = $derived(build);
  const within = (index: number): number => Math.max(0, Math.min(matrix.size - 1, index));
  const cursor = $derived({ row: within(wanted.row), column: within(wanted.column) });

  function inView(offset: number, room: number, step: number): number[] {
    const [first, last] = [
      within(Math.floor(offset / step) - 1),
      within(Math.ceil((offset + room) / step)),
    ];
    return Array.from({ length: last - first + 1 }, (_, place) => first + place);
  }
  const rows = $derived(inView(view.top, view.height, ROW_PX));
  const columns = $derived(inView(view.left, view.width, COLUMN_PX));

  function noteScroll(): void {
    view.top = grid.scrollTop;
    view.left = grid.scrollLeft;
  }

  function moveTo(cell: Cell): void {
    wanted = cell;
    const { row, column } = cursor;
    grid.scrollTop = Math.min(
      row * ROW_PX,
      Math.max(grid.scrollTop, (row + 2) * ROW_PX - view.height),
    );
    grid.scrollLeft = Math.min(
      column * COLUMN_PX,
      Math.max(grid.scrollLeft, (column + 1) * COLUMN_PX + NAMES_PX - view.width),
    );
    noteScroll();
    build.editor.select(only({ demands: matrix.demandsIn(cursor) }));
  }

  function saverOf(cell: Cell, shownIn: RateUnit): (text: string) => void {
    return (text) => save(cell, readCell(text, shownIn));
  }

  function save({ row, column }: Cell, rate: number): void {
    const { nodes } = build.scenario;
    const flow = { from: nodes[row].id, to: nodes[column].id, rate };
    build.editor.edit('Change traffic', (now) => setFlows(now, [flow]));
    build.editor.select(only({ demands: matrix.demandsIn(cursor) }));
  }

  function edit(): void {
    editing = cursor.row !== cursor.column;
  }

  function stopEditing(step?: 1 | -1): void {
    editing = false;
    if (!grid?.contains(document.activeElement)) return;
    grid.focus();
    const size = { rows: matrix.size, columns: matrix.size };
    const next = step && adjacentCell(cursor, step, size, ({ row, column }) => row !== column);
    if (!next) return;
    moveTo(next);
    edit();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== grid || event.ctrlKey || event.metaKey || event.altKey) return;
    const { row, column } = cursor;
    const page = Math.max(1, Math.floor(view.height / ROW_PX) - 1);
    const moves: Record<string, Cell | undefined> = {
      ArrowUp: { row: row - 1, column },
      ArrowDown: { row: row + 1, column },
      ArrowLeft: { row, column: column - 1 },
      ArrowRight: { row, column: column + 1 },
      PageUp: { row: row - page, column },
      PageDown: { row: row + page, column },
      Home: { row, column: 0 },
      End: { row, column: matrix.size },
    };
    const move = moves[event.key];
    // A digit opens the editor in time to be typed into it.
    if (startsNumber(event)) {
      moveTo(cursor);
      return flushSync(edit);
    }
    if (move) moveTo(move);
    else if (event.key === 'Enter' || event.key === 'F2') edit();
    else if (event.key === 'Delete' || event.key === 'Backspace') save(cursor, 0);
    else return;
    event.preventDefault();
  }

  /** A cell is copied as its figure, so that it can be pasted into another. */
  function oncopy(event: ClipboardEvent): void {
    if (editing) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', rateCodec().format(matrix.bps(cursor)));
    if (event.type === 'cut') save(cursor, 0);
  }

  function onpaste(event: ClipboardEvent): void {
    if (editing) return;
    event.preventDefault();
    const text = event.clipboardData?.getData('text/plain') ?? '';
    void tryTo(() => pasteText(build, text, { corner: cursor, unit }));
  }
</script>

<div
  bind:this={grid}
  bind:clientWidth={view.width}
  bind:clientHeight={view.height}
  class="matrix small num"
  role="grid"
  tabindex="0"
  aria-label="Traffic matrix, in {unit.name}"
  aria-rowcount={matrix.size + 1}
  aria-colcount={matrix.size + 1}
  aria-activedescendant={rows.includes(cursor.row) && columns.includes(cursor.column)
    ? id
    : undefined}
  style:--row="{ROW_PX}px"
  style:--column="{COLUMN_PX}px"
  style:--names="{NAMES_PX}px"
  style:--skipped="{columns[0] * COLUMN_PX}px"
  style:--width="{NAMES_PX + matrix.size * COLUMN_PX}px"
  onscroll={noteScroll}
  {onkeydown}
  {oncopy}
  oncut={oncopy}
  {onpaste}
>
  <div class="line top" role="row" aria-rowindex={1}>
    <div class="name muted" role="columnheader" aria-colindex={1}>From ↓ to →</div>
    {#each columns as column (column)}
      <div
        class="cell truncate"
        class:current={column === cursor.column}
        role="columnheader"
        aria-colindex={column + 2}
        title={network.nodeName(column)}
      >
        {network.nodeName(column)}
      </div>
    {/each}
  </div>
  <div
    role="rowgroup"
    style:height="{matrix.size * ROW_PX}px"
    style:padding-top="{rows[0] * ROW_PX}px"
  >
    {#each rows as row (row)}
      <div class="line" role="row" aria-rowindex={row + 2}>
        <div
          class="name truncate"
          class:current={row === cursor.row}
          role="rowheader"
          aria-colindex={1}
        >
          {network.nodeName(row)}
        </div>
        {#each columns as column (column)}
          {@const bps = matrix.bps({ row, column })}
          {@const here = row === cursor.row && column === cursor.column}
          <!-- The grid takes the focus and the keys for all of its cells. -->
          <!-- svelte-ignore a11y_interactive_supports_focus, a11y_click_events_have_key_events -->
          <div
            id={here ? id : undefined}
            class="cell"
            class:here
            class:diagonal={row === column}
            role="gridcell"
            aria-colindex={column + 2}
            aria-readonly={row === column}
            style:--heat="{bps > 0 ? 4 + (30 * bps) / matrix.maxBps : 0}%"
            onclick={() =>
              editing ? grid.querySelector('input')?.focus() : moveTo({ row, column })}
            ondblclick={edit}
          >
            {#if here && editing}
              <CellEditor
                label="{network.nodeName(row)} to {network.nodeName(column)}, in {unit.name}"
                initial={cellText(bps, unit)}
                save={saverOf({ row, column }, unit)}
                onclose={stopEditing}
              />
            {:else if bps > 0}{formatNumber(bps / unit.bps)}{/if}
          </div>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .matrix {
    flex: 1;
    min-height: 0;
    outline: none;
    overflow: auto;
    overflow-anchor: none;
    user-select: none;
  }
  .line {
    display: flex;
    width: var(--width);
    height: var(--row);
    line-height: var(--row);
  }
  .top,
  .name {
    position: sticky;
    background: var(--surface);
    font-weight: 500;
  }
  .top {
    z-index: 3;
    top: 0;
  }
  .name,
  .cell {
    flex: none;
    padding: 0 8px;
    border: solid var(--border);
    border-width: 0 1px 1px 0;
  }
  .name {
    z-index: 2;
    left: 0;
    width: var(--names);
    margin-right: var(--skipped);
  }
  .cell {
    position: relative;
    width: var(--column);
    background: color-mix(in srgb, var(--accent) var(--heat, 0%), transparent);
    text-align: right;
  }
  .current {
    color: var(--accent);
  }
  .diagonal {
    background: repeating-linear-gradient(135deg, var(--hover) 0 4px, transparent 4px 8px);
  }
  .here {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .matrix:focus-within .here {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
