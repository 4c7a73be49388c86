<script lang="ts">
  import type { ParameterValue } from '../../../../src-main/model/parameters.ts';
  import { DEFAULT_DETECTION_SECONDS, type Scenario } from '../../../../src-main/model/scenario.ts';
  import { delayCodec } from '../../../editing/codecs.ts';
  import StrategySettings from '../../../editing/StrategySettings.svelte';
  import { defaultStrategyOf } from '../../../../src-main/model/default-strategy.ts';
  import { optional } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import { GLOSSARY } from '../../../ui/glossary.ts';
  import Section from '../../../ui/Section.svelte';
  import Select from '../../../ui/Select.svelte';
  import StrategyCard from '../../../ui/StrategyCard.svelte';
  import type { Draft } from './draft.svelte.ts';

  let { draft }: { draft: Draft } = $props();

  const { scenario } = $derived(draft.drill);
  const { id, parameters = {} } = $derived(
    scenario.strategy ?? { id: defaultStrategyOf(scenario), parameters: {} },
  );
  const strategy = $derived(draft.strategies.find((each) => each.id === id));

  function edit(label: string, fields: Partial<Scenario>): void {
    draft.edit(label, { scenario: { ...scenario, ...fields } });
  }

  const prepare = (key: string, value: ParameterValue) => (): void =>
    edit('Change a routing setting', {
      strategy: { id, parameters: { ...parameters, [key]: value } },
    });
</script>

<div>
  <Section>
    <Select
      showLabel
      label="The protocol that the routers run"
      placeholder={id}
      value={id}
      choices={draft.strategies.map((each) => ({
        value: each.id,
        label: each.name,
        group: each.family,
      }))}
      onchange={(next) => next === id || edit('Change the protocol', { strategy: { id: next } })}
    />
    <Field
      label="Detection delay"
      value={scenario.detectionDelay}
      codec={optional(delayCodec)}
      placeholder={delayCodec.format(DEFAULT_DETECTION_SECONDS)}
      hint={GLOSSARY.detection.explanation}
      onchange={(detectionDelay) => edit('Change the detection delay', { detectionDelay })}
    />
  </Section>
  {#if strategy}<Section><StrategyCard {strategy} /></Section>{/if}
</div>
<div>
  <Section title="Its settings at the start">
    <StrategySettings
      strategy={id}
      specs={strategy?.parameters ?? []}
      values={parameters}
      {prepare}
    />
  </Section>
</div>
