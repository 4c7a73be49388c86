<!-- The settings of the scenario as a whole, shown while nothing is selected. -->
<script lang="ts">
  import { defaultStrategyOf } from '../../../../src-main/model/default-strategy.ts';
  import type { ParameterValue } from '../../../../src-main/model/parameters.ts';
  import { DEFAULT_DETECTION_SECONDS, type Scenario } from '../../../../src-main/model/scenario.ts';
  import { optional, textCodec, timeCodec } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import { GLOSSARY } from '../../../ui/glossary.ts';
  import Section from '../../../ui/Section.svelte';
  import Select from '../../../ui/Select.svelte';
  import { delayCodec, packetSizeCodec, seedCodec } from '../../../editing/codecs.ts';
  import { patched } from '../../../editing/edits/records.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import type { Commands } from '../commands.ts';
  import Folded from './Folded.svelte';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import StrategySettings from '../../../editing/StrategySettings.svelte';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const { scenario, settings } = $derived(build);
  const strategy = $derived(scenario.strategy ?? { id: defaultStrategyOf(scenario) });

  /** The props of a control for one field of the scenario. */
  function bound<K extends keyof Scenario>(
    key: K,
    label: string,
  ): { label: string; value: Scenario[K]; onchange(value: Scenario[K]): void } {
    return {
      label,
      value: scenario[key],
      onchange: (value) =>
        build.editor.edit(`Change ${label.toLowerCase()}`, (now) => patched(now, { [key]: value })),
    };
  }

  const prepare = (key: string, value: ParameterValue) => (): void =>
    build.editor.edit('Change a routing setting', (now) => {
      const { id, parameters } = now.strategy ?? { id: defaultStrategyOf(now) };
      return { ...now, strategy: { id, parameters: { ...parameters, [key]: value } } };
    });
</script>

<Section>
  <Field {...bound('name', 'Name')} codec={textCodec({ required: true })} />
  <Field {...bound('description', 'Description')} codec={optional(textCodec())} multiline />
  <Field
    {...bound('tryThis', 'What to try')}
    codec={optional(textCodec())}
    placeholder="A line for whoever opens it"
    multiline
  />
</Section>
<Section title="Run">
  <FieldRow>
    <Field {...bound('duration', 'Duration')} codec={timeCodec({ positive: true })} />
    <Field {...bound('seed', 'Seed')} codec={seedCodec} />
  </FieldRow>
  <Field
    {...bound('detectionDelay', 'Detection delay')}
    codec={optional(delayCodec)}
    placeholder={delayCodec.format(DEFAULT_DETECTION_SECONDS)}
    hint={GLOSSARY.detection.explanation}
  />
  <Select
    {...bound('objective', 'What the optimum minimizes')}
    showLabel
    value={scenario.objective ?? 'congestion'}
    choices={[
      { value: 'congestion', label: 'Congestion', description: 'Time spent in queues.' },
      { value: 'delay', label: 'Delay', description: 'Time in queues and along the links.' },
    ]}
  />
</Section>
<Section title="Routing">
  <Select
    showLabel
    label="Strategy to open with"
    placeholder={strategy.id}
    value={strategy.id}
    choices={build.strategies.map(({ id, name }) => ({ value: id, label: name }))}
    onchange={(id) => id === strategy.id || bound('strategy', 'Strategy').onchange({ id })}
  />
  {#if settings?.length}
    <details>
      <summary class="small muted">Settings of the strategy</summary>
      <StrategySettings
        strategy={strategy.id}
        specs={settings}
        values={strategy.parameters ?? {}}
        {prepare}
      />
    </details>
  {/if}
</Section>
<Folded {build} title="Protocols and hashing">
  <div class="row wrap">
    <span class="small muted">On all our routers, run</span>
    <div class="row">
      <CommandButton command={commands.ospf} size="sm" text="OSPF" />
      <CommandButton command={commands.isis} size="sm" text="IS-IS" />
      <CommandButton command={commands.bgp} size="sm" text="BGP" />
    </div>
  </div>
  <div class="row"><CommandButton command={commands.bfd} size="sm" text /></div>
  <Switch
    label="Hashing: each flow keeps to one path"
    checked={scenario.hashing === true}
    onchange={(on) => bound('hashing', 'Hashing').onchange(on || undefined)}
  />
</Folded>
<Section title="Packets">
  <Field {...bound('packetSize', 'Mean packet size')} codec={packetSizeCodec} />
  <FieldRow>
    <Select
      {...bound('packetSizes', 'Sizes')}
      showLabel
      value={scenario.packetSizes ?? 'exponential'}
      choices={[
        { value: 'exponential', label: 'Exponential', description: 'Random, around the mean.' },
        { value: 'fixed', label: 'Fixed', description: 'All of the mean size.' },
      ]}
    />
    <Select
      {...bound('arrivals', 'Arrivals')}
      showLabel
      value={scenario.arrivals ?? 'poisson'}
      choices={[
        { value: 'poisson', label: 'Poisson', description: 'At random moments.' },
        { value: 'even', label: 'Even', description: 'At regular intervals.' },
      ]}
    />
  </FieldRow>
</Section>

<style>
  summary {
    cursor: pointer;
  }
  details[open] summary {
    margin-bottom: 8px;
  }
</style>
