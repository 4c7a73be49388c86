<script lang="ts">
  import { forwardDir } from '../../../../src-main/graph/direction.ts';
  import { formatRate } from '../../../../src-main/model/units.ts';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Section from '../../../ui/Section.svelte';
  import type { Commands } from '../commands.ts';
  import { indicesOf, only } from '../edit/selection.ts';
  import { ROUTER } from '../properties.ts';
  import type { Workbench } from '../workbench.svelte.ts';
  import Pair from './Pair.svelte';
  import PropertyField from './PropertyField.svelte';

  let { bench, commands }: { bench: Workbench; commands: Commands } = $props();

  const indices = $derived(bench.selection.nodes);
  const { network, scenario } = $derived(bench);
  const chosen = $derived(new Set(indices));
  const links = $derived(
    indicesOf(scenario.links).filter(
      (link) =>
        chosen.has(network.tail[forwardDir(link)]) || chosen.has(network.head[forwardDir(link)]),
    ),
  );
  const sides = $derived(
    [
      { verb: 'Sends', end: network.demandFrom },
      { verb: 'Receives', end: network.demandTo },
    ].map(({ verb, end }) => {
      const demands = indicesOf(scenario.demands).filter((demand) => chosen.has(end[demand]));
      return {
        verb,
        demands,
        bps: demands.reduce((sum, demand) => sum + scenario.demands[demand].rate, 0),
      };
    }),
  );

  function leadTo(list: 'links' | 'demands', elements: number[]): void {
    bench.showTab(list);
    bench.trafficView = 'list';
    bench.editor.select(only({ [list]: elements }));
  }
</script>

{#if indices.length === 1}
  <Section>
    <PropertyField {bench} {indices} property={ROUTER.name} />
    <Pair>
      <PropertyField {bench} {indices} property={ROUTER.id} />
      <PropertyField {bench} {indices} property={ROUTER.position} placeholder="x, y" />
    </Pair>
    <PropertyField
      {bench}
      {indices}
      property={ROUTER.coordinates}
      placeholder="Not on the globe"
      hint="With coordinates, the network is drawn on a map and new links get the delay of fibre."
    />
  </Section>
{/if}
<Section
  title={bench.selection.links.length === 0 ? 'Connections' : count(indices.length, 'router')}
>
  <dl class="facts">
    <dt>Links</dt>
    <dd>
      {#if links.length === 0}None{:else}
        <button class="link" onclick={() => leadTo('links', links)}>
          {count(links.length, 'link')}
        </button>
      {/if}
    </dd>
    {#each sides as { verb, demands, bps } (verb)}
      <dt>{verb}</dt>
      <dd>
        {#if demands.length === 0}Nothing{:else}
          <button class="link" onclick={() => leadTo('demands', demands)}>
            {formatRate(bps)} in {count(demands.length, 'demand')}
          </button>
        {/if}
      </dd>
    {/each}
  </dl>
  <div class="row wrap">
    <CommandButton command={commands.connect} size="sm" text />
    <CommandButton command={commands.addDemand} size="sm" text />
  </div>
</Section>
