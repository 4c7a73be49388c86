<!-- One strategy of the plan: what it is, and the settings that it will run with. -->
<script lang="ts">
  import CopyPlus from '@lucide/svelte/icons/copy-plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import type { ParameterValue } from '../../../../src-main/model/parameters.ts';
  import { call } from '../../../api.ts';
  import Button from '../../../ui/Button.svelte';
  import ParameterForm from '../../../ui/ParameterForm.svelte';
  import Section from '../../../ui/Section.svelte';
  import StrategyCard from '../../../ui/StrategyCard.svelte';
  import type { Entry, Plan } from './plan.svelte.ts';

  let { plan, entry }: { plan: Plan; entry: Entry } = $props();

  const strategy = $derived(plan.infoOf(entry));

  async function change(key: string, value: ParameterValue): Promise<void> {
    const [changed, { id, parameters: specs }] = [entry, strategy];
    try {
      await call('strategies.check', {
        id,
        parameters: { ...plan.parametersOf(changed), [key]: value },
      });
    } catch (error) {
      // The refusal shows under the field that was edited, but it may be about another.
      const other = specs.find((spec) => error instanceof InputError && spec.key === error.place);
      if (!(error instanceof InputError) || !other || other.key === key) throw error;
      throw new InputError('', `${other.label} ${error.reason}`);
    }
    changed.parameters[key] = value;
    changed.chosen = true;
  }
</script>

<Section>
  <StrategyCard {strategy} />
  <div class="row">
    <Button
      size="sm"
      icon={CopyPlus}
      label="Set this strategy against itself, with other settings"
      onclick={() => plan.addVariant(entry)}
    >
      Add a variant
    </Button>
    {#if entry.variant}
      <Button size="sm" icon={Trash2} onclick={() => plan.removeVariant(entry)}>
        Remove this variant
      </Button>
    {/if}
  </div>
</Section>
<Section title="Settings">
  <ParameterForm specs={strategy.parameters} values={plan.parametersOf(entry)} onchange={change} />
</Section>
