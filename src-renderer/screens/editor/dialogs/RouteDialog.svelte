<!-- Adds a static route to a router, or changes one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import { STATIC_PREFERENCE } from '../../../../src-main/model/router-config.ts';
  import { patched } from '../../../editing/edits/records.ts';
  import { setStaticRoutes, staticRoutesOf } from '../../../editing/edits/router-config.ts';
  import { isSame } from '../../../editing/edits/same.ts';
  import { numberCodec, optional } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import type { BuildState } from '../build-state.svelte.ts';
  import { nextHopChoices, nextHopCodec, prefixCodec } from '../config-forms.ts';
  import EditDialog from './EditDialog.svelte';

  let { build, node, route }: { build: BuildState; node: number; route?: number } = $props();

  const listId = $props.id();
  const { network } = untrack(() => build);
  const old = untrack(() =>
    route === undefined ? undefined : staticRoutesOf(network.scenario, node)[route],
  );

  let prefix = $state(old?.prefix);
  let way = $state.raw(old?.hop);
  let preference = $state(old?.hop.preference);

  function apply(): void {
    if (!prefix || !way) throw new InputError('', 'Enter a prefix and a next hop.');
    const made = { prefix, hop: patched(way, { preference }) };
    build.editor.edit(old ? 'Change static route' : 'Add static route', (now) => {
      const routes = staticRoutesOf(now, node);
      const place = routes.findIndex((each) => isSame(each, old));
      return setStaticRoutes(now, node, place < 0 ? [...routes, made] : routes.with(place, made));
    });
  }
</script>

<EditDialog
  {build}
  title={old ? 'Change a static route' : 'Add a static route'}
  confirm={old ? 'Change route' : 'Add route'}
  width={440}
  {apply}
>
  <FieldRow>
    <Field
      label="Prefix"
      placeholder="Such as 192.0.2.0/24"
      codec={prefixCodec}
      bind:value={prefix}
    />
    <Field
      label="Next hop"
      placeholder="Address, interface or discard"
      list={listId}
      codec={nextHopCodec(network, node)}
      bind:value={way}
    />
  </FieldRow>
  <datalist id={listId}>
    {#each nextHopChoices(network, node) as { value, label } (value)}
      <option {value} {label}></option>
    {/each}
  </datalist>
  <Field
    label="Preference"
    placeholder={String(STATIC_PREFERENCE)}
    hint="The lowest wins. Above the routing protocol’s own (110 for OSPF), the route is a backup."
    codec={optional(numberCodec({ integer: true, min: 1, max: 254 }))}
    bind:value={preference}
  />
</EditDialog>
