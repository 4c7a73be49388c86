<!-- One section of a configuration, such as BGP, with its lists and tables. -->
<script lang="ts">
  import { configForm } from '../../../../src-main/wording/config-fields/index.ts';
  import { valueIn } from '../../../editing/edits/tree.ts';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import EntryList from './EntryList.svelte';
  import EntryTable from './EntryTable.svelte';
  import Fields from './Fields.svelte';

  let { editor, section }: { editor: ConfigEditor; section: string } = $props();

  const form = $derived(configForm(section));
</script>

<Fields
  {editor}
  {form}
  value={valueIn(editor.config, [section])}
  onchange={(part, { label, path: [key] }) =>
    editor.set(`Change “${label}”`, [section, key], valueIn(part, [key]))}
>
  {#snippet collection(field)}
    {@const path = [section, ...field.path]}
    {#if field.entries && field.shape.kind === 'table'}
      <EntryTable {editor} {field} {path} form={field.entries} keySchema={field.shape.key} />
    {:else if field.entries}
      <EntryList {editor} {path} form={field.entries} title={field.label} hint={field.hint} />
    {/if}
  {/snippet}
</Fields>
