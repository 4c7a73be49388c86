<script lang="ts">
  import { prefix as prefixSchema } from '../../../../src-main/model/config/fields.ts';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import type { NextHop } from '../../../../src-main/model/router-config.ts';
  import { configForm } from '../../../../src-main/wording/config-fields/index.ts';
  import { patched } from '../../../editing/edits/records.ts';
  import {
    listOfRoutes,
    withRoute,
    type StaticRoute,
  } from '../../../editing/edits/static-routes.ts';
  import Field from '../../../ui/Field.svelte';
  import { formatNextHop, nextHopChoices, nextHopCodec } from './addresses.ts';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import Fields from './Fields.svelte';
  import { schemaCodec, summaryOf } from './fields.ts';
  import Rows from './Rows.svelte';

  let { editor }: { editor: ConfigEditor } = $props();

  const listId = $props.id();
  const form = configForm('staticRoutes');
  const [label, hint, placeholder] = form.key ?? [''];
  const BLANK: StaticRoute = { prefix: '', hop: {} };

  const { network, node, config } = $derived(editor);
  const routes = $derived(listOfRoutes(config.staticRoutes));

  let open = $state<number>();
  let fresh = $state.raw(BLANK);

  function put(what: string, place: number, route?: StaticRoute): void {
    const table = withRoute(config.staticRoutes, place, route);
    editor.set(`${what} static route`, ['staticRoutes'], table);
    open = listOfRoutes(table).findIndex(({ hop }) => hop === route?.hop);
  }

  function add(): void {
    if (!fresh.prefix || !formatNextHop(fresh.hop))
      throw new InputError('', 'Enter a prefix and a next hop.');
    put('Add', routes.length, fresh);
  }
</script>

{#snippet routeForm({ prefix, hop }: StaticRoute, onchange: (route: StaticRoute) => void)}
  <Fields
    {editor}
    {form}
    value={hop}
    onchange={(next = {}) => onchange({ prefix, hop: next as NextHop })}
  >
    {#snippet first()}
      <Field
        {label}
        {hint}
        {placeholder}
        codec={schemaCodec(prefixSchema)}
        value={prefix}
        onchange={(next) => onchange({ prefix: next, hop })}
      />
      <Field
        label="Next hop"
        placeholder="Address, interface or discard"
        hint="With “hosts”, the traffic is delivered here."
        list={listId}
        codec={nextHopCodec(network, node)}
        value={hop}
        onchange={(way) =>
          onchange({
            prefix,
            hop: patched<NextHop>(way, { preference: hop.preference, tag: hop.tag }),
          })}
      />
    {/snippet}
  </Fields>
{/snippet}

<Rows
  noun="static route"
  hint="Next hops to one prefix share its traffic, unless their preferences differ."
  bind:open
  rows={routes.map(({ prefix, hop }) => ({
    title: prefix,
    note: `→ ${formatNextHop(hop)}`,
    summary: summaryOf(form.fields, hop),
  }))}
  onstart={() => (fresh = BLANK)}
  onadd={add}
  onremove={(index) => put('Remove', index)}
>
  {#snippet entryForm(index)}
    {@render routeForm(routes[index], (route) => put('Change', index, route))}
  {/snippet}
  {#snippet blank()}{@render routeForm(fresh, (route) => (fresh = route))}{/snippet}
</Rows>
<datalist id={listId}>
  {#each nextHopChoices(network, node) as choice (choice.value)}
    <option value={choice.value} label={choice.label}></option>
  {/each}
</datalist>
