<script lang="ts">
  import { withValue } from '../../../../src-main/model/link-values.ts';
  import { DEFAULT_BUFFER_PACKETS } from '../../../../src-main/model/scenario.ts';
  import { formatRate, formatTime } from '../../../../src-main/model/units.ts';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import UtilizationBar from '../../../map/UtilizationBar.svelte';
  import Section from '../../../ui/Section.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import Term from '../../../ui/Term.svelte';
  import { editLinks, fibreDelay } from '../../../editing/edits/links.ts';
  import { patched } from '../../../editing/edits/records.ts';
  import { directed, DIRECTED, eitherWay, LINK, linkEnd } from '../link-properties.ts';
  import { common } from '../properties.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import type { Commands } from '../commands.ts';
  import Folded from './Folded.svelte';
  import LinkEquipment from './LinkEquipment.svelte';
  import Ends from './Ends.svelte';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import PropertyField from './PropertyField.svelte';
  import RiskGroups from './RiskGroups.svelte';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const FIELDS = ['capacity', 'delay', 'metric'] as const;
  const TERMS = { capacity: 'capacity', delay: 'propagation', metric: 'metric' } as const;

  let apartByChoice = $state(false);

  const indices = $derived(build.selection.links);
  const { network, scenario, analysis } = $derived(build);
  const links = $derived(indices.map((index) => scenario.links[index]));
  const ids = $derived(links.map(({ id }) => id));
  const single = $derived(links.length === 1);
  const apart = $derived(
    apartByChoice ||
      indices.some((link) =>
        FIELDS.some((field) => new Set(eitherWay(field).get(scenario, link)).size > 1),
      ),
  );
  const dirs = $derived([2 * indices[0], 2 * indices[0] + 1]);
  const ways = $derived(
    single
      ? dirs.map((dir) => `from ${network.nodeName(network.tail[dir])}`)
      : ['forward', 'reverse'],
  );
  const fibre = $derived(
    new Map(links.map(({ id, from, to }) => [id, fibreDelay(scenario, from, to)])),
  );
  const unlikeFibre = $derived(
    links.some(({ id, delay }) => Math.abs((fibre.get(id) ?? delay) - delay) > delay / 100),
  );

  function setApart(wanted: boolean): void {
    apartByChoice = wanted;
    if (wanted) return;
    build.editor.edit('Make both directions alike', (now) =>
      editLinks(now, ids, (link) => patched(link, { reverse: undefined })),
    );
  }

  function useFibre(): void {
    build.editor.edit('Set delay from distance', (now) =>
      editLinks(now, ids, (link) => {
        const delay = fibre.get(link.id);
        return delay === undefined ? link : withValue(link, 'delay', 'both', delay);
      }),
    );
  }
</script>

<Section title={build.selection.nodes.length > 0 ? count(links.length, 'link') : undefined}>
  <div class="values" class:apart>
    {#if apart}
      <span></span>
      {#each ways as way, side (side)}<span class="way small muted truncate">{way}</span>{/each}
    {/if}
    {#each FIELDS as field (field)}
      <span class="name small muted"><Term id={TERMS[field]}>{DIRECTED[field].label}</Term></span>
      {#if apart}
        {#each ['forward', 'reverse'] as const as way, side (way)}
          <PropertyField
            {build}
            {indices}
            property={directed(field, way)}
            label="{DIRECTED[field].label} {ways[side]}"
            hideLabel
          />
        {/each}
      {:else}
        <PropertyField {build} {indices} property={directed(field, 'both')} hideLabel />
      {/if}
    {/each}
  </div>
  {#if unlikeFibre}
    <button class="link small" onclick={useFibre}>
      Set delay from distance{single ? ` (${formatTime(fibre.get(ids[0]) ?? 0)})` : ''}
    </button>
  {/if}
  <Switch label="Different in each direction" checked={apart} onchange={setApart} />
  <Switch
    label="Standby: idle until activated"
    checked={common(LINK.standby, scenario, indices).value === true}
    onchange={(standby) => build.set(LINK.standby, indices, standby)}
  />
</Section>
<RiskGroups {build} />
{#if single && scenario.demands.length > 0 && analysis.loadBps}
  <Section title={build.configured ? 'Load as configured' : 'Load on shortest paths'}>
    {#each dirs as dir, side (side)}
      <div class="load small">
        <span class="way muted truncate">{ways[side]}</span>
        <span class="num">{formatRate(analysis.loadBps[dir])}</span>
        <UtilizationBar value={analysis.loadBps[dir] / analysis.state.capacityBps[dir]} />
      </div>
    {/each}
  </Section>
{/if}
<Section title="Details">
  {#if single}<Ends {build} {indices} ends={[linkEnd('from'), linkEnd('to')]} />{/if}
  <FieldRow>
    {#if single}<PropertyField {build} {indices} property={LINK.id} />{/if}
    <PropertyField
      {build}
      {indices}
      property={LINK.buffer}
      label="Buffer, in packets"
      placeholder={scenario.version === 1 ? String(DEFAULT_BUFFER_PACKETS) : 'By time'}
    />
  </FieldRow>
</Section>
<Folded {build} title="Equipment and routing"><LinkEquipment {build} {commands} /></Folded>

<style>
  .values {
    display: grid;
    grid-template-columns: 56px minmax(0, 1fr);
    align-items: start;
    gap: 6px;
  }
  .values.apart {
    grid-template-columns: 56px repeat(2, minmax(0, 1fr));
  }
  .name {
    line-height: var(--control);
  }
  .way::first-letter {
    text-transform: uppercase;
  }
  .load {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 84px;
    gap: 8px;
  }
</style>
