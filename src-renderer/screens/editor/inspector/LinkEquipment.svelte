<!-- What the selected links are made of, and how routing runs on them. -->
<script lang="ts">
  import { DEFAULT_BUFFER_SECONDS } from '../../../../src-main/model/equipment.ts';
  import { formatRate, formatTime } from '../../../../src-main/model/units.ts';
  import { hasBfd } from '../../../editing/design/igp.ts';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import type { Commands } from '../commands.ts';
  import { LINK } from '../link-properties.ts';
  import { common } from '../properties.ts';
  import PropertyField from './PropertyField.svelte';
  import { linkFacts } from './routing-facts.ts';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const { scenario } = $derived(build);
  const indices = $derived(build.selection.links);
  const links = $derived(indices.map((index) => scenario.links[index]));
  const members = $derived(links.length === 1 ? links[0].bundle?.members : undefined);
  const SWITCHES = [
    [LINK.autoMetric, 'Metric from the reference bandwidth'],
    [LINK.noSignal, 'A cut gives no loss of signal'],
  ] as const;
</script>

<FieldRow>
  <PropertyField
    {build}
    {indices}
    property={LINK.members}
    placeholder="Not a bundle"
    hint={members ? `Each of ${formatRate(links[0].capacity / members)}.` : undefined}
  />
  {#if links.every(({ bundle }) => bundle)}
    <PropertyField
      {build}
      {indices}
      property={LINK.minimum}
      placeholder="1"
      hint="Or the link is down."
    />
  {/if}
</FieldRow>
<PropertyField
  {build}
  {indices}
  property={LINK.bufferTime}
  label="Buffer, as a time"
  placeholder={scenario.version > 1 && !links[0].buffer
    ? formatTime(DEFAULT_BUFFER_SECONDS)
    : 'In packets'}
/>
{#each SWITCHES as [property, label] (label)}
  <Switch
    {label}
    checked={common(property, scenario, indices).value === true}
    onchange={(on) => build.set(property, indices, on)}
  />
{/each}
<Switch
  label="BFD: find a failure in under a second"
  checked={indices.every((link) => hasBfd(build.design, link))}
  onchange={() => tryTo(commands.bfd.run)}
/>
{#if indices.length === 1}
  <dl class="facts">
    {#each linkFacts(build.network, indices[0]) as [name, value], index (index)}
      <dt>{name}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
{/if}
<div class="row"><CommandButton command={commands.area} size="sm" text="Area or level…" /></div>
