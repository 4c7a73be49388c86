<!-- One value of a configuration, in the control that its schema calls for. -->
<script lang="ts">
  import { valueName, type ConfigField } from '../../../../src-main/wording/config-fields/index.ts';
  import { policyKindOf, policyNames } from '../../../editing/edits/policies.ts';
  import { optional } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import Select from '../../../ui/Select.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import { refusalText } from '../../../ui/toasts.svelte.ts';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import { codecOf, isRequired } from './fields.ts';

  interface Props {
    editor: ConfigEditor;
    field: ConfigField;
    value: unknown;
    onchange: (value: unknown) => void;
  }
  let { editor, field, value, onchange }: Props = $props();

  const { shape, label, unset } = $derived(field);
  const policy = $derived(policyKindOf(field.path[field.path.length - 1]));
  const options = $derived.by(() => {
    if (shape.kind === 'choice') return shape.options;
    if (policy) return policyNames(editor.config, policy);
    if (shape.kind !== 'interface') return undefined;
    return [...new Set(editor.network.addresses.byNode[editor.node].map(({ name }) => name))];
  });
  const hint = $derived(options?.length === 0 ? 'The Policy tab defines none yet.' : field.hint);

  let refusal = $state<string>();

  function attempt(next: unknown): void {
    refusal = undefined;
    try {
      onchange(next);
    } catch (error) {
      refusal = refusalText(error);
    }
  }
</script>

{#if options || shape.kind === 'flag'}
  <div class="field">
    {#if options}
      <Select
        showLabel
        {label}
        value={String(value ?? '')}
        choices={[
          ...(isRequired(field) ? [] : [{ value: '', label: unset ?? 'None' }]),
          ...options.map((each) => ({
            value: String(each),
            label: shape.kind === 'choice' ? valueName(each) : String(each),
          })),
        ]}
        onchange={(chosen) => attempt(options.find((each) => String(each) === chosen))}
      />
    {:else}
      <Switch {label} checked={value === true} onchange={(on) => attempt(on || undefined)} />
    {/if}
    {#if refusal}<p class="small bad" role="alert">{refusal}</p>
    {:else if hint}<p class="small muted">{hint}</p>{/if}
  </div>
{:else}
  <Field
    {label}
    {hint}
    {value}
    {onchange}
    placeholder={unset}
    codec={isRequired(field) ? codecOf(field) : optional(codecOf(field))}
  />
{/if}

<style>
  .field {
    display: grid;
    gap: 3px;
    min-width: 0;
  }
</style>
