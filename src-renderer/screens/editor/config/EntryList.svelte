<!-- A list of a configuration, such as the entries of a route map. -->
<script lang="ts">
  import type { ConfigForm } from '../../../../src-main/wording/config-fields/index.ts';
  import { valueIn, type TreePath } from '../../../editing/edits/tree.ts';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import Fields from './Fields.svelte';
  import { checkComplete, lineOf, newEntry, placed, swapped } from './fields.ts';
  import Rows from './Rows.svelte';

  interface Props {
    editor: ConfigEditor;
    form: ConfigForm;
    path: TreePath;
    title?: string;
    hint?: string;
  }
  let { editor, form, path, title, hint }: Props = $props();

  const entries = $derived((valueIn(editor.config, path) ?? []) as object[]);
  const noun = $derived(form.ordered ? 'entry' : (form.noun ?? 'entry'));

  let open = $state<number>();
  let fresh = $state.raw<unknown>();

  /** A policy with no entries is still defined, and denies everything. */
  function save(label: string, next: unknown[]): void {
    editor.set(label, path, next.length > 0 || form.ordered ? next : undefined);
  }

  function put(label: string, index: number, entry: unknown): number {
    const next = placed(entries, index, entry as object);
    save(label, next);
    return next.indexOf(entry as object);
  }
</script>

<Rows
  {title}
  {hint}
  {noun}
  bind:open
  rows={entries.map((entry) => lineOf(form, entry))}
  onstart={() => (fresh = newEntry(form))}
  onadd={() => {
    checkComplete(form, fresh);
    put(`Add ${noun}`, entries.length, fresh);
  }}
  onremove={(index) => save(`Remove ${noun}`, entries.toSpliced(index, 1))}
  onswap={form.ordered && ((first) => save('Reorder entries', swapped(entries, first)))}
>
  {#snippet entryForm(index)}
    <Fields
      {editor}
      {form}
      value={entries[index]}
      onchange={(entry, { label }) => (open = put(`Change “${label}”`, index, entry))}
    />
  {/snippet}
  {#snippet blank()}
    <Fields {editor} {form} value={fresh} onchange={(entry) => (fresh = entry)} />
  {/snippet}
</Rows>
