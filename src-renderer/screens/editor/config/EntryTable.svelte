<!-- A table of a configuration: its neighbours, its areas, or its lists or route maps by name. -->
<script lang="ts">
  import type * as z from 'zod';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import type {
    ConfigField,
    ConfigForm,
  } from '../../../../src-main/wording/config-fields/index.ts';
  import { withValueIn, valueIn, type TreePath } from '../../../editing/edits/tree.ts';
  import Field from '../../../ui/Field.svelte';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import EntryList from './EntryList.svelte';
  import FieldGrid from './FieldGrid.svelte';
  import Fields from './Fields.svelte';
  import { checkComplete, newEntry, schemaCodec, withDottedAreas } from './fields.ts';
  import Rows from './Rows.svelte';
  import { checkUnused, keyChoices, likelyEntry, tableRow } from './tables.ts';

  interface Props {
    editor: ConfigEditor;
    field: ConfigField;
    form: ConfigForm;
    keySchema: z.ZodType;
    path: TreePath;
  }
  let { editor, field, form, keySchema, path }: Props = $props();

  const listId = $props.id();
  const table = $derived(valueIn(editor.config, path) ?? {});
  const keys = $derived(Object.keys(table));
  const noun = $derived(form.noun ?? 'entry');
  const [label, hint, placeholder] = $derived(form.key ?? ['Name']);
  const choices = $derived(keyChoices(editor, path));
  const codec = $derived.by(() => {
    const plain = schemaCodec(keySchema as z.ZodString);
    return field.name === 'areas' ? withDottedAreas(plain) : plain;
  });

  let open = $state<number>();
  let freshKey = $state<string>();
  let fresh = $state.raw<unknown>();

  function free(key: string): string {
    if (keys.includes(key)) throw new InputError('', `This router already has the ${noun} ${key}.`);
    return key;
  }

  function add(): void {
    if (freshKey === undefined) throw new InputError('', `Fill in “${label}”.`);
    checkComplete(form, fresh);
    editor.set(`Add ${noun}`, [...path, free(freshKey)], form.ordered ? [fresh] : (fresh ?? {}));
  }

  function remove(index: number): void {
    checkUnused(editor.config, path, keys[index]);
    editor.set(`Remove ${noun}`, [...path, keys[index]], undefined);
  }

  function rekey(from: string, to: string): void {
    if (from !== to) editor.changeKey(`Change ${noun}`, path, from, free(to));
    open = keys.indexOf(to);
  }

  function name(key: string): void {
    freshKey = free(key);
    for (const [part, value] of Object.entries(likelyEntry(editor, path, key)))
      fresh = withValueIn(fresh, [part], valueIn(fresh, [part]) ?? value);
  }
</script>

{#snippet keyField(value: string | undefined, onchange: (key: string) => void)}
  <Field
    {label}
    {hint}
    {placeholder}
    {codec}
    {value}
    {onchange}
    list={choices.length > 0 ? listId : undefined}
  />
{/snippet}

<Rows
  title={field.label}
  hint={field.hint}
  {noun}
  bind:open
  rows={keys.map((key) => tableRow(editor, form, path, key))}
  onstart={() => ([freshKey, fresh] = [undefined, newEntry(form)])}
  onadd={add}
  onremove={remove}
>
  {#snippet entryForm(index)}
    {@const key = keys[index]}
    {#snippet first()}{@render keyField(key, (to) => rekey(key, to))}{/snippet}
    {#if form.ordered}
      <FieldGrid>{@render first()}</FieldGrid>
      <EntryList
        {editor}
        {form}
        path={[...path, key]}
        title="Entries"
        hint="In the order in which they apply."
      />
    {:else}
      <Fields
        {editor}
        {form}
        {first}
        value={valueIn(table, [key])}
        onchange={(entry, each) => editor.set(`Change “${each.label}”`, [...path, key], entry)}
      >
        {#snippet collection({ entries, path: within, label: title, hint: about })}
          {#if entries}
            <EntryList
              {editor}
              form={entries}
              path={[...path, key, ...within]}
              {title}
              hint={about}
            />
          {/if}
        {/snippet}
      </Fields>
    {/if}
  {/snippet}
  {#snippet blank()}
    <Fields {editor} {form} value={fresh} onchange={(entry) => (fresh = entry)}>
      {#snippet first()}{@render keyField(freshKey, name)}{/snippet}
    </Fields>
  {/snippet}
</Rows>
<datalist id={listId}>
  {#each choices as choice, index (index)}<option value={choice.value} label={choice.label}
    ></option>{/each}
</datalist>
