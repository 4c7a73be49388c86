<script lang="ts">
  import { formatRate } from '../../../../src-main/model/units.ts';
  import Field from '../../../ui/Field.svelte';
  import Section from '../../../ui/Section.svelte';
  import { factorCodec } from '../../../editing/codecs.ts';
  import { multiplyDemands } from '../../../editing/edits/demands.ts';
  import { addressChoices } from '../config-forms.ts';
  import { DEMAND } from '../properties.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import Ends from './Ends.svelte';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import PropertyField from './PropertyField.svelte';

  let { build }: { build: BuildState } = $props();

  const indices = $derived(build.selection.demands);
  const totalBps = $derived(
    indices.reduce((sum, index) => sum + build.scenario.demands[index].rate, 0),
  );
</script>

<Section>
  <FieldRow>
    <PropertyField {build} {indices} property={DEMAND.rate} />
    <Field
      label="Multiply by"
      placeholder="1×"
      value={undefined}
      codec={factorCodec}
      onchange={(factor) =>
        build.editor.edit('Scale traffic', (now) => multiplyDemands(now, indices, factor))}
    />
  </FieldRow>
  {#if indices.length > 1}<p class="small muted">{formatRate(totalBps)} in all.</p>{/if}
  <Ends
    {build}
    {indices}
    ends={[DEMAND.from, DEMAND.to]}
    addresses={addressChoices(build.network, indices[0])}
  />
  <PropertyField
    {build}
    {indices}
    property={DEMAND.priority}
    placeholder="0"
    hint="Above 0, it is traffic to protect: losing it counts for more in drills."
  />
  {#if indices.length === 1}
    <PropertyField
      {build}
      {indices}
      property={DEMAND.id}
      placeholder="Optional, such as a customer’s"
    />
  {/if}
</Section>
<Section title="Circuits">
  <FieldRow>
    <PropertyField
      {build}
      {indices}
      property={DEMAND.circuits}
      label="Mean number open"
      placeholder="Default"
    />
    <PropertyField {build} {indices} property={DEMAND.holdingTime} placeholder="Default" />
  </FieldRow>
  <p class="small muted">
    For the virtual-circuit strategies: the rate is shared among circuits, and each keeps its path
    until it closes.
  </p>
</Section>
