<!-- The fields of one part of a configuration: the common ones, its lists, and then the rest, folded. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type {
    ConfigField,
    ConfigForm,
  } from '../../../../src-main/wording/config-fields/index.ts';
  import { valueIn } from '../../../editing/edits/tree.ts';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import FieldGrid from './FieldGrid.svelte';
  import { isOffered, withField } from './fields.ts';
  import Fold from './Fold.svelte';
  import ValueField from './ValueField.svelte';

  interface Props {
    editor: ConfigEditor;
    form: ConfigForm;
    value: unknown;
    onchange: (value: unknown, field: ConfigField) => void;
    /** Leaves out the fields that do not apply here. */
    applies?: (field: ConfigField) => boolean;
    /** Fields that go before the others. */
    first?: Snippet;
    /** Draws a list or a table. Without it, they are left out. */
    collection?: Snippet<[ConfigField]>;
  }
  let { editor, form, value, onchange, applies = () => true, first, collection }: Props = $props();

  const offered = $derived(
    form.fields.filter((field) => applies(field) && isOffered(form, field, value)),
  );
  const sections = $derived(Map.groupBy(offered, ({ section }) => section));
</script>

{#snippet values(fields: ConfigField[])}
  {#each fields as field (field.name)}
    <ValueField
      {editor}
      {field}
      value={valueIn(value, field.path)}
      onchange={(next) => onchange(withField(form, value, field, next), field)}
    />
  {/each}
{/snippet}

{#snippet section(fields: ConfigField[], before?: Snippet)}
  <FieldGrid>
    {@render before?.()}
    {@render values(fields.filter(({ entries, shape }) => !entries && shape.kind !== 'flag'))}
  </FieldGrid>
  <FieldGrid>{@render values(fields.filter(({ shape }) => shape.kind === 'flag'))}</FieldGrid>
  {#each fields.filter(({ entries }) => entries) as field (field.name)}
    {@render collection?.(field)}
  {/each}
{/snippet}

{@render section(sections.get(undefined) ?? [], first)}
{#each sections as [title, fields] (title)}
  {#if title}
    <Fold {title} open={fields.some(({ path }) => valueIn(value, path) !== undefined)}>
      {@render section(fields)}
    </Fold>
  {/if}
{/each}
