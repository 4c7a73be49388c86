<!-- Adds a link or a demand between two routers, which are typed by name. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import type { Codec } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import { connect } from '../actions.ts';
  import { trafficCodec } from '../../../editing/codecs.ts';
  import { addDemands, receiverIn } from '../../../editing/edits/demands.ts';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import { findDestination, findOrigin, findRouter } from '../properties.ts';
  import { endName } from '../../../editing/demand-parts.ts';
  import { destinationChoices } from '../config/addresses.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import EditDialog from './EditDialog.svelte';

  let { build, kind }: { build: BuildState; kind: 'link' | 'demand' } = $props();

  const { scenario, selection, network } = untrack(() => build);
  const listId = $props.id();
  const routerCodec: Codec<string> = {
    format: (id) => endName(network, id),
    parse: (text) => (kind === 'demand' ? findOrigin : findRouter)(scenario, text.trim()),
  };

  const destinationCodec: Codec<string> = {
    format: (to) => endName(network, to),
    parse: (text) => findDestination(scenario, text.trim()),
  };

  let ends = $state(
    [0, 1].map((place) => scenario.nodes[selection.nodes[place]]?.id as string | undefined),
  );
  let rate = $state(scenario.demands.at(-1)?.rate ?? (scenario.links[0]?.capacity ?? 10e9) / 10);
  const hasSites = scenario.nodes.some(({ site }) => site);
  let bothWays = $state(false);

  function apply(): void {
    const [from, to] = ends;
    if (from === undefined || to === undefined) throw new InputError('', 'Name both routers.');
    if (kind === 'link') return connect(build, [from, to]);
    const back = { from: receiverIn(scenario)(to), to: from, rate };
    const demands = [{ from, to, rate }, ...(bothWays ? [back] : [])];
    build.editor.edit('Add demand', (now) => addDemands(now, demands), { selectNew: ['demands'] });
    build.showTab('demands');
  }
</script>

<EditDialog {build} title="Add a {kind}" confirm="Add {kind}" width={400} {apply}>
  <FieldRow>
    <Field
      label="From"
      placeholder={kind === 'demand' && hasSites ? 'A router or a site' : 'A router’s name'}
      list={listId}
      codec={routerCodec}
      bind:value={ends[0]}
    />
    <Field
      label="To"
      placeholder={kind === 'demand' && scenario.version > 1
        ? 'A router or an address'
        : 'A router’s name'}
      list="{listId}-to"
      codec={kind === 'demand' ? destinationCodec : routerCodec}
      bind:value={ends[1]}
    />
  </FieldRow>
  {@const origins = kind === 'demand' ? build.endChoices : build.routerChoices}
  {#each [origins, [...origins, ...(kind === 'demand' ? destinationChoices(network) : [])]] as choices, side (side)}
    <datalist id={side === 0 ? listId : `${listId}-to`}>
      {#each choices as { label, description, group }, index (index)}
        <option value={label} label={description ?? (group && 'Site')}></option>
      {/each}
    </datalist>
  {/each}
  {#if kind === 'demand'}
    <Field label="Rate" codec={trafficCodec} bind:value={rate} />
    <Switch label="And the same back" bind:checked={bothWays} />
  {/if}
</EditDialog>
