<!--
  A sortable table that draws only the rows in view. It fills its parent, unless given `maxRows`.
  Arrow keys move and select, Shift and Mod extend, Enter opens or edits, the menu key opens `menu`.
  A digit typed on a cell that can be edited replaces its text, and Tab goes on to edit the next.
-->
<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { flushSync, untrack } from 'svelte';
  import CellEditor from './CellEditor.svelte';
  import type { MenuEntry } from './commands.svelte.ts';
  import { GLOSSARY } from './glossary.ts';
  import { openMenu } from './overlays.svelte.ts';
  import {
    adjacentCell,
    cellText,
    rowAfterKey,
    sortRows,
    startsNumber,
    type Column,
    type Sort,
  } from './table.ts';

  interface Props {
    label: string;
    rows: readonly Row[];
    columns: readonly Column<Row>[];
    sort?: Sort;
    /** Keeps the order while the figures change, until the rows or the sort do. */
    holdOrder?: boolean;
    selected?: (row: Row) => boolean;
    multiple?: boolean;
    onselect?: (rows: Row[]) => void;
    onopen?: (row: Row) => void;
    /** For rows that only lead somewhere else. */
    openOnClick?: boolean;
    menu?: (row: Row) => readonly MenuEntry[];
    empty?: string;
    maxRows?: number;
    rowHeight?: number;
  }
  let {
    label,
    rows,
    columns,
    sort = $bindable(),
    holdOrder = false,
    selected,
    multiple = false,
    onselect,
    onopen,
    openOnClick = false,
    menu,
    empty = 'Nothing to show.',
    maxRows,
    rowHeight = 26,
  }: Props = $props();

  const HEADER_PX = 26;
  const SPARE_ROWS = 4;
  const id = $props.id();

  let grid: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let cursor = $state({ row: -1, column: -1 });
  let editing = $state(false);
  let anchor = 0;

  const ordered = $derived.by(() => {
    const [all, by] = [rows, sort];
    const arrange = (): readonly Row[] => {
      const column = columns.find((each) => each.id === by?.column);
      return column && by ? sortRows(all, column.value, by.descending) : all;
    };
    return holdOrder ? untrack(arrange) : arrange();
  });
  const page = $derived(Math.max(1, Math.floor((height - HEADER_PX) / rowHeight)));
  const first = $derived(
    Math.max(0, Math.min(Math.floor(scrollTop / rowHeight), ordered.length - page) - SPARE_ROWS),
  );
  const inView = $derived(ordered.slice(first, first + page + 2 * SPARE_ROWS + 1));
  const cursorInView = $derived(cursor.row >= first && cursor.row < first + inView.length);
  const editable = $derived(columns.flatMap((column, index) => (column.edit ? [index] : [])));
  const template = $derived(
    columns
      .map(({ width = '1fr', minWidth = 56 }) =>
        typeof width === 'number' ? `${width}px` : `minmax(${minWidth}px, ${width})`,
      )
      .join(' '),
  );

  /** Scrolls to the first row that `wanted` accepts. */
  export function reveal(wanted: (row: Row) => boolean): void {
    const row = ordered.findIndex(wanted);
    if (row >= 0 && !editing) moveTo(row);
  }

  function moveTo(row: number): void {
    cursor.row = row;
    const lowest = (row + 1) * rowHeight + HEADER_PX - height;
    grid.scrollTop = Math.min(row * rowHeight, Math.max(grid.scrollTop, lowest));
    scrollTop = grid.scrollTop;
  }

  function choose(row: number, event: MouseEvent | KeyboardEvent): void {
    moveTo(row);
    if (multiple && event.shiftKey) {
      return onselect?.(ordered.slice(Math.min(anchor, row), Math.max(anchor, row) + 1));
    }
    anchor = row;
    if (multiple && event instanceof MouseEvent && (event.ctrlKey || event.metaKey)) {
      onselect?.(ordered.filter((each, index) => (selected?.(each) ?? false) !== (index === row)));
    } else onselect?.([ordered[row]]);
  }

  function open(): void {
    if (columns[cursor.column]?.edit) editing = true;
    else onopen?.(ordered[cursor.row]);
  }

  function saverOf({ edit }: Column<Row>, row: Row): (text: string) => unknown {
    return (text) => edit?.(row, text);
  }

  function stopEditing(step?: 1 | -1): void {
    editing = false;
    if (!grid?.contains(document.activeElement)) return;
    grid.focus();
    const size = { rows: ordered.length, columns: columns.length };
    const next =
      step && adjacentCell(cursor, step, size, ({ column }) => editable.includes(column));
    if (!next) return;
    if (next.row !== cursor.row) onselect?.([ordered[(anchor = next.row)]]);
    moveTo(next.row);
    cursor.column = next.column;
    editing = true;
  }

  function onRowClick(index: number, event: MouseEvent): void {
    // An editor that is still open has had its text refused, or was itself clicked.
    if (editing) grid.querySelector('input')?.focus();
    else if (openOnClick) onopen?.(ordered[index]);
    else choose(index, event);
  }

  function showMenu(row: number, at: { x: number; y: number }): void {
    if (!selected?.(ordered[row])) onselect?.([ordered[row]]);
    cursor.row = row;
    openMenu(at, menu?.(ordered[row]) ?? []);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== grid || ordered.length === 0) return;
    const { key } = event;
    const row = rowAfterKey(key, cursor.row, ordered.length, page);
    const onRow = cursor.row >= 0 && cursor.row < ordered.length;
    if (onRow && editable.includes(cursor.column) && startsNumber(event)) {
      // The editor opens in time to be typed into.
      moveTo(cursor.row);
      return flushSync(open);
    }
    if (row !== undefined) {
      choose(row, event);
      if (cursor.column < 0 && !onopen) cursor.column = editable[0] ?? -1;
    } else if (editable.length > 0 && (key === 'ArrowLeft' || key === 'ArrowRight')) {
      const next =
        key === 'ArrowRight'
          ? editable.find((index) => index > cursor.column)
          : editable.findLast((index) => index < cursor.column);
      cursor.column = next ?? cursor.column;
    } else if (onRow && (key === 'Enter' || key === 'F2')) open();
    else if (onRow && menu && (key === 'ContextMenu' || (key === 'F10' && event.shiftKey))) {
      const { left, top } = grid.getBoundingClientRect();
      const y = top + HEADER_PX + (cursor.row + 1) * rowHeight - grid.scrollTop;
      showMenu(cursor.row, { x: left + 40, y });
    } else if (multiple && key === 'a' && (event.ctrlKey || event.metaKey))
      onselect?.([...ordered]);
    else return;
    event.preventDefault();
  }

  function sortBy(column: Column<Row>): void {
    const descending = sort?.column === column.id ? !sort.descending : column.numeric === true;
    sort = { column: column.id, descending };
    cursor.row = -1;
    grid.scrollTop = scrollTop = 0;
  }
</script>

<div
  bind:this={grid}
  bind:clientHeight={height}
  class="grid"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={ordered.length + 1}
  aria-multiselectable={multiple}
  aria-activedescendant={cursorInView ? `${id}-${cursor.row}` : undefined}
  style:--columns={template}
  style:--row="{rowHeight}px"
  style:flex={maxRows && 'none'}
  style:max-height={maxRows && `${HEADER_PX + (maxRows + 0.5) * rowHeight}px`}
  onscroll={() => (scrollTop = grid.scrollTop)}
  {onkeydown}
>
  <div class="line header" role="row" aria-rowindex={1}>
    {#each columns as column (column.id)}
      {@const by = sort?.column === column.id ? sort : undefined}
      <div
        class="cell"
        class:numeric={column.numeric}
        role="columnheader"
        aria-sort={by && (by.descending ? 'descending' : 'ascending')}
        title={column.term ? GLOSSARY[column.term].explanation : column.hint}
      >
        {#if column.sortable === false}
          {column.label}
        {:else}
          <button type="button" onclick={() => sortBy(column)}>
            <span class="truncate">{column.label}</span>
            {#if by?.descending}<ArrowDown size={11} />{:else if by}<ArrowUp size={11} />{/if}
          </button>
        {/if}
      </div>
    {/each}
  </div>
  <div
    class="body"
    role="rowgroup"
    style:height={ordered.length > 0 ? `${ordered.length * rowHeight}px` : undefined}
    style:padding-top="{first * rowHeight}px"
  >
    {#each inView as row, offset (first + offset)}
      {@const index = first + offset}
      <!-- The grid takes the focus and the keys for all of its rows. -->
      <!-- svelte-ignore a11y_interactive_supports_focus, a11y_click_events_have_key_events -->
      <div
        id="{id}-{index}"
        class="line"
        class:cursor={index === cursor.row}
        role="row"
        aria-rowindex={index + 2}
        aria-selected={selected?.(row)}
        onclick={(event) => onRowClick(index, event)}
        ondblclick={open}
        oncontextmenu={(event) => {
          event.preventDefault();
          if (menu && event.button === 2 && !editing) showMenu(index, event);
        }}
      >
        {#each columns as column, place (column.id)}
          {@const here = column.edit && index === cursor.row && place === cursor.column}
          <!-- svelte-ignore a11y_interactive_supports_focus -->
          <div
            class={['cell', column.tone?.(row)]}
            class:numeric={column.numeric}
            class:here
            class:editing={here && editing}
            role="gridcell"
            onpointerdown={() => editing || (cursor.column = place)}
          >
            {#if here && editing}
              <CellEditor
                label={column.label}
                initial={column.editText?.(row) ?? cellText(column, row)}
                save={saverOf(column, row)}
                onclose={stopEditing}
              />
            {:else if column.cell}{@render column.cell(row)}
            {:else if column.note?.(row)}
              <span class="noted">{cellText(column, row)}<small>{column.note(row)}</small></span>
            {:else}{cellText(column, row)}{/if}
          </div>
        {/each}
      </div>
    {:else}
      <div role="row"><div class="nothing muted" role="gridcell">{empty}</div></div>
    {/each}
  </div>
</div>

<style>
  .grid {
    flex: 1 1 0;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline-offset: -2px;
    background: var(--surface);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }
  .line {
    display: grid;
    grid-template-columns: var(--columns);
    min-width: min-content;
    height: var(--row);
    padding: 0 6px;
    box-shadow: inset 0 -1px color-mix(in srgb, var(--border) 55%, transparent);
    line-height: var(--row);
    cursor: default;
    user-select: none;
  }
  .header {
    --row: 26px;
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--surface);
    box-shadow: inset 0 -1px var(--border);
    color: var(--text-muted);
    font-weight: 500;
  }
  .header button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    max-width: 100%;
    vertical-align: top;
  }
  .header button:hover,
  [aria-sort] {
    color: var(--text);
  }
  .body .line:hover {
    background: var(--hover);
  }
  .body .line[aria-selected='true'] {
    background: var(--accent-soft);
  }
  .grid:focus-visible .cursor,
  .grid:focus .here {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .cell {
    padding: 0 8px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .numeric {
    text-align: right;
  }
  .noted {
    display: grid;
    align-content: center;
    height: 100%;
    line-height: 1.25;
  }
  .noted small {
    color: var(--text-muted);
    font-size: 10px;
    font-weight: 400;
  }
  .editing {
    position: relative;
    overflow: visible;
  }
  .nothing {
    padding: 14px;
    text-align: center;
  }
</style>
