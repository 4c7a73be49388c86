<script lang="ts">
  import type { RouterInterface } from '../../../../src-main/model/address-plan.ts';
  import { formatPrefix } from '../../../../src-main/model/address.ts';
  import { configuresIgp } from '../../../../src-main/model/config/enabled.ts';
  import { interfaceAddress, interfaceName } from '../../../../src-main/model/config/fields.ts';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import {
    configForm,
    type ConfigField,
  } from '../../../../src-main/wording/config-fields/index.ts';
  import { metricCodec } from '../../../editing/codecs.ts';
  import {
    addStubNetwork,
    removeInterface,
    renameInterface,
    setAddress,
  } from '../../../editing/edits/router-config.ts';
  import { valueIn } from '../../../editing/edits/tree.ts';
  import { optional } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import { purposeOf } from './addresses.ts';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import FieldGrid from './FieldGrid.svelte';
  import Fields from './Fields.svelte';
  import { schemaCodec, summaryOf } from './fields.ts';
  import Rows from './Rows.svelte';
  import Settings from './Settings.svelte';
  import { protocolsRun } from './settings.ts';

  let { editor }: { editor: ConfigEditor } = $props();

  const form = configForm('interfaces');
  const addressCodec = schemaCodec(interfaceAddress);

  const { build, network, node, config, scheduled } = $derived(editor);
  const interfaces = $derived(network.addresses.byNode[node].filter(({ secondary }) => !secondary));
  const entryOf = ({ name }: RouterInterface): unknown => valueIn(config, ['interfaces', name]);

  let stub = $state<string>();

  function applies({ kind }: RouterInterface, { name, path: [part] }: ConfigField): boolean {
    if (part === 'ospf' || part === 'isis')
      return configuresIgp(config, part) && (name !== 'ospf.cost' || kind !== 'link');
    if (part === 'secondary') return !scheduled;
    return kind === 'link' || !['drained', 'bandwidth', 'bfd'].includes(part);
  }

  function add(): void {
    const address = stub;
    if (address === undefined) throw new InputError('', 'Enter the router’s address on it.');
    build.change('Add stub network', (now) => addStubNetwork(now, node, address));
  }
</script>

{#snippet blank()}
  <FieldGrid>
    <Field
      label="The router’s address on it"
      placeholder="Such as 192.0.2.1/24"
      hint="A network of hosts, which demands can go to."
      codec={addressCodec}
      bind:value={stub}
    />
  </FieldGrid>
{/snippet}

<Rows
  noun="stub network"
  hint="Every link has an interface here. Names and addresses are assigned, unless you give them."
  rows={interfaces.map((own) => ({
    title: own.name,
    note: purposeOf(network, own),
    summary: [formatPrefix(own.address), summaryOf(form.fields, entryOf(own))]
      .filter(Boolean)
      .join(' · '),
    fixed: scheduled || own.kind === 'link' || own === network.addresses.loopbacks[node],
  }))}
  blank={scheduled ? undefined : blank}
  onstart={() => (stub = undefined)}
  onadd={add}
  onremove={(index) =>
    build.change('Remove interface', (now) => removeInterface(now, interfaces[index]))}
>
  {#snippet entryForm(index)}
    {@const own = interfaces[index]}
    <Fields
      {editor}
      {form}
      value={entryOf(own)}
      applies={(field) => applies(own, field)}
      onchange={(entry, { label, path: [key] }) =>
        editor.set(`Change “${label}”`, ['interfaces', own.name, key], valueIn(entry, [key]))}
    >
      {#snippet first()}
        {#if !scheduled}
          <Field
            label="Name"
            value={own.name}
            codec={schemaCodec(interfaceName)}
            onchange={(name) =>
              build.change('Rename interface', (now) => renameInterface(now, own, name))}
          />
          <Field
            label="Address"
            hint={own.written ? undefined : 'Assigned.'}
            value={own.written ? formatPrefix(own.address) : undefined}
            placeholder={formatPrefix(own.address)}
            codec={optional(addressCodec)}
            onchange={(address) =>
              build.change('Change address', (now) => setAddress(now, own, address))}
          />
        {:else if own.kind === 'link'}
          <Field
            label="Metric"
            placeholder="Automatic"
            value={valueIn(entryOf(own), ['metric']) as number | undefined}
            codec={optional(metricCodec)}
            onchange={(metric) =>
              editor.set('Change metric', ['interfaces', own.name, 'metric'], metric)}
          />
        {/if}
      {/snippet}
    </Fields>
    {#if own.kind === 'link'}
      {#each protocolsRun(network.scenario, config, build.strategies) as protocol (protocol.id)}
        <Settings {editor} {protocol} name={own.name} />
      {/each}
    {/if}
  {/snippet}
</Rows>
