<script lang="ts">
  import { formatRate } from '../../../../src-main/model/units.ts';
  import Field from '../../../ui/Field.svelte';
  import Section from '../../../ui/Section.svelte';
  import { factorCodec } from '../codecs.ts';
  import { multiplyDemands } from '../edit/demands.ts';
  import { DEMAND } from '../properties.ts';
  import type { Workbench } from '../workbench.svelte.ts';
  import Ends from './Ends.svelte';
  import Pair from './Pair.svelte';
  import PropertyField from './PropertyField.svelte';

  let { bench }: { bench: Workbench } = $props();

  const indices = $derived(bench.selection.demands);
  const totalBps = $derived(
    indices.reduce((sum, index) => sum + bench.scenario.demands[index].rate, 0),
  );
</script>

<Section>
  <Pair>
    <PropertyField {bench} {indices} property={DEMAND.rate} />
    <Field
      label="Multiply by"
      placeholder="1×"
      value={undefined}
      codec={factorCodec}
      onchange={(factor) =>
        bench.editor.edit('Scale traffic', (now) => multiplyDemands(now, indices, factor))}
    />
  </Pair>
  {#if indices.length > 1}<p class="small muted">{formatRate(totalBps)} in all.</p>{/if}
  <Ends {bench} {indices} ends={[DEMAND.from, DEMAND.to]} />
  <PropertyField
    {bench}
    {indices}
    property={DEMAND.priority}
    placeholder="0"
    hint="Above 0, it is traffic to protect: losing it counts for more in drills."
  />
  {#if indices.length === 1}
    <PropertyField
      {bench}
      {indices}
      property={DEMAND.id}
      placeholder="Optional, such as a customer’s"
    />
  {/if}
</Section>
<Section title="Circuits">
  <Pair>
    <PropertyField
      {bench}
      {indices}
      property={DEMAND.circuits}
      label="Mean number open"
      placeholder="Default"
    />
    <PropertyField {bench} {indices} property={DEMAND.holdingTime} placeholder="Default" />
  </Pair>
  <p class="small muted">
    For the virtual-circuit strategies: the rate is shared among circuits, and each keeps its path
    until it closes.
  </p>
</Section>
