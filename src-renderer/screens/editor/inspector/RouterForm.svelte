<script lang="ts">
  import { forwardDir } from '../../../../src-main/graph/direction.ts';
  import { formatRate } from '../../../../src-main/model/units.ts';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Section from '../../../ui/Section.svelte';
  import type { Commands } from '../commands.ts';
  import { indicesOf, only } from '../../../editing/edits/selection.ts';
  import { ROUTER } from '../properties.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import PropertyField from './PropertyField.svelte';
  import RouterRouting from './RouterRouting.svelte';
  import Folded from './Folded.svelte';
  import { canReceive, wholeDemands } from '../../../editing/demand-parts.ts';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const indices = $derived(build.selection.nodes);
  const { network, scenario, analysis } = $derived(build);
  const chosen = $derived(new Set(indices));
  const links = $derived(
    indicesOf(scenario.links).filter(
      (link) =>
        chosen.has(network.tail[forwardDir(link)]) || chosen.has(network.head[forwardDir(link)]),
    ),
  );
  const sides = $derived(
    [
      {
        verb: 'Sends',
        totals: analysis.sentBps,
        isOwn: (part: number) => chosen.has(network.demandFrom[part]),
      },
      {
        verb: 'Receives',
        totals: analysis.receivedBps,
        isOwn: (part: number) => canReceive(network, chosen, part),
      },
    ].map(({ verb, totals, isOwn }) => {
      const whole = wholeDemands(network);
      return {
        verb,
        demands: [...new Set(whole.filter((_, part) => isOwn(part)))],
        bps: indices.reduce((sum, node) => sum + totals[node], 0),
      };
    }),
  );

  function leadTo(list: 'links' | 'demands', elements: number[]): void {
    build.showTab(list);
    build.trafficView = 'list';
    build.editor.select(only({ [list]: elements }));
  }
</script>

{#if indices.length === 1}
  <Section>
    <PropertyField {build} {indices} property={ROUTER.name} />
    <FieldRow>
      <PropertyField {build} {indices} property={ROUTER.id} />
      <PropertyField {build} {indices} property={ROUTER.position} placeholder="x, y" />
    </FieldRow>
    <PropertyField
      {build}
      {indices}
      property={ROUTER.coordinates}
      placeholder="Not on the globe"
      hint="With coordinates, the network is drawn on a map and new links get the delay of fibre."
    />
  </Section>
{/if}
<Folded {build} title="Configuration"><RouterRouting {build} {commands} /></Folded>
<Section
  title={build.selection.links.length === 0 ? 'Connections' : count(indices.length, 'router')}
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
