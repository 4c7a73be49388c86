<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import { generateTraffic, type TrafficPattern } from '../../../../src-main/generators/traffic.ts';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import { percentCodec } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import Select from '../../../ui/Select.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import { peakCodec, seedCodec } from '../../../editing/codecs.ts';
  import { addDemands, replaceDemands } from '../../../editing/edits/demands.ts';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import type { BuildState } from '../build-state.svelte.ts';
  import EditDialog from './EditDialog.svelte';

  let { build }: { build: BuildState } = $props();

  const PATTERNS = [
    {
      value: 'gravity',
      label: 'Gravity',
      description:
        'Big sites exchange more than small ones, as in a real backbone. A router’s size follows its capacity, varied by the seed.',
    },
    {
      value: 'uniform',
      label: 'Uniform',
      description: 'Every router sends the same to every other.',
    },
    {
      value: 'hot-spot',
      label: 'Hot spot',
      description:
        'One router, such as a data centre, has a large share of the traffic. The rest is uniform.',
    },
  ] as const;

  const { scenario, selection } = untrack(() => build);
  const selected = selection.nodes.map((node) => scenario.nodes[node].id);

  let kind = $state<TrafficPattern['kind']>('gravity');
  let spot = $state({
    router: selected[0] ?? scenario.nodes[0].id,
    share: 0.5,
    direction: 'to' as 'to' | 'from',
  });
  let peakUtilization = $state(0.6);
  let seed = $state(1);
  let onlySelected = $state(selected.length > 1);
  let replace = $state(true);

  function apply(): void {
    const pattern = kind === 'hot-spot' ? { kind, ...spot } : { kind };
    const demands = generateTraffic(scenario, {
      pattern,
      peakUtilization,
      seed,
      among: onlySelected ? selected : undefined,
    });
    if (demands.length === 0) throw new InputError('', 'No path joins any two of these routers.');
    build.editor.edit(
      'Generate traffic',
      (now) => (replace ? replaceDemands : addDemands)(now, demands),
      { selectNew: [] },
    );
    build.showTab('demands');
  }
</script>

<EditDialog {build} title="Generate traffic" confirm="Generate" {apply}>
  <Segmented label="Pattern" bind:value={kind} choices={PATTERNS} />
  <p class="small muted">{PATTERNS.find(({ value }) => value === kind)?.description}</p>
  {#if kind === 'hot-spot'}
    <FieldRow>
      <Select showLabel label="Hot spot" bind:value={spot.router} choices={build.routerChoices} />
      <Select
        showLabel
        label="Which way"
        bind:value={spot.direction}
        choices={[
          { value: 'to', label: 'It receives' },
          { value: 'from', label: 'It sends' },
        ]}
      />
      <Field
        label="Its share"
        codec={percentCodec({ positive: true, max: 1 })}
        bind:value={spot.share}
      />
    </FieldRow>
  {/if}
  <FieldRow>
    <Field
      label="Peak utilization"
      hint="Of the busiest link, on shortest paths.{build.configured
        ? ' The configured routes may differ.'
        : ''}"
      codec={peakCodec}
      bind:value={peakUtilization}
    />
    {#if kind === 'gravity'}<Field
        label="Seed"
        hint="Another seed gives other sizes."
        codec={seedCodec}
        bind:value={seed}
      />{/if}
  </FieldRow>
  {#if selected.length > 1}
    <Switch label="Only among the {selected.length} selected routers" bind:checked={onlySelected} />
  {/if}
  {#if scenario.demands.length > 0}
    <Switch
      label="Replace the present {count(scenario.demands.length, 'demand')}"
      bind:checked={replace}
    />
  {/if}
</EditDialog>
