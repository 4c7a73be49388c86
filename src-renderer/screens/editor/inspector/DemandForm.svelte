<script lang="ts">
  import { DEFAULT_FLOWS } from '../../../../src-main/model/equipment.ts';
  import { formatRate } from '../../../../src-main/model/units.ts';
  import Field from '../../../ui/Field.svelte';
  import Section from '../../../ui/Section.svelte';
  import { factorCodec } from '../../../editing/codecs.ts';
  import { multiplyDemands } from '../../../editing/edits/demands.ts';
  import { destinationChoices } from '../config/addresses.ts';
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
    choices={build.endChoices}
    addresses={destinationChoices(build.network, indices[0])}
  />
  <PropertyField
    {build}
    {indices}
    property={DEMAND.priority}
    placeholder="0"
    hint="Above 0, it is traffic to protect: {build.scenario.version > 1
      ? 'it goes first in a queue, and '
      : ''}losing it counts for more in drills."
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
{#if build.scenario.hashing}
  <Section title="Flows">
    <FieldRow>
      <PropertyField
        {build}
        {indices}
        property={DEMAND.flows}
        placeholder={String(DEFAULT_FLOWS)}
      />
      <PropertyField
        {build}
        {indices}
        property={DEMAND.largeFlows}
        placeholder="Such as 30%, 10%"
      />
    </FieldRow>
    <p class="small muted">
      Each flow keeps to one path. The equal ones share what the large ones leave of the rate.
    </p>
  </Section>
{/if}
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
