<!-- Adds a link or a demand between two routers, which are typed by name. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import type { Codec } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import { connect } from '../actions.ts';
  import { trafficCodec } from '../codecs.ts';
  import { addDemands } from '../edit/demands.ts';
  import Pair from '../inspector/Pair.svelte';
  import { findRouter } from '../properties.ts';
  import type { Workbench } from '../workbench.svelte.ts';
  import EditDialog from './EditDialog.svelte';

  let { bench, kind }: { bench: Workbench; kind: 'link' | 'demand' } = $props();

  const { scenario, selection, network } = untrack(() => bench);
  const listId = $props.id();
  const routerCodec: Codec<string> = {
    format: (id) => network.nodeName(network.node(id)),
    parse: (text) => findRouter(scenario, text.trim()),
  };

  let ends = $state(
    [0, 1].map((place) => scenario.nodes[selection.nodes[place]]?.id as string | undefined),
  );
  let rate = $state(scenario.demands.at(-1)?.rate ?? (scenario.links[0]?.capacity ?? 10e9) / 10);
  let bothWays = $state(false);

  function apply(): void {
    const [from, to] = ends;
    if (from === undefined || to === undefined) throw new InputError('', 'Name both routers.');
    if (kind === 'link') return connect(bench, [from, to]);
    const demands = [{ from, to, rate }, ...(bothWays ? [{ from: to, to: from, rate }] : [])];
    bench.editor.edit('Add demand', (now) => addDemands(now, demands), { selectNew: ['demands'] });
    bench.showTab('demands');
  }
</script>

<EditDialog {bench} title="Add a {kind}" confirm="Add {kind}" width={400} {apply}>
  <Pair>
    <Field
      label="From"
      placeholder="A router’s name"
      list={listId}
      codec={routerCodec}
      bind:value={ends[0]}
    />
    <Field
      label="To"
      placeholder="A router’s name"
      list={listId}
      codec={routerCodec}
      bind:value={ends[1]}
    />
  </Pair>
  <datalist id={listId}>
    {#each bench.routerChoices as { value, label } (value)}<option value={label}></option>{/each}
  </datalist>
  {#if kind === 'demand'}
    <Field label="Rate" codec={trafficCodec} bind:value={rate} />
    <Switch label="And the same back" bind:checked={bothWays} />
  {/if}
</EditDialog>
