<!-- Gives a router, or one of its interfaces, a setting of its own. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { parseParameter, type ParameterValue } from '../../../../src-main/model/parameters.ts';
  import { defaultStrategyOf } from '../../../../src-main/model/default-strategy.ts';
  import type { Scenario } from '../../../../src-main/model/scenario.ts';
  import { call } from '../../../api.ts';
  import { setStatement } from '../../../editing/edits/router-config.ts';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import ParameterForm from '../../../ui/ParameterForm.svelte';
  import Select from '../../../ui/Select.svelte';
  import type { BuildState } from '../build-state.svelte.ts';
  import { roleOf, settingChoices, settingsInForce } from '../config-forms.ts';
  import EditDialog from './EditDialog.svelte';

  let { build, node }: { build: BuildState; node: number } = $props();

  const { network, strategies } = untrack(() => build);
  const id = defaultStrategyOf(network.scenario);
  const strategy = strategies.find((each) => each.id === id);
  const onLinks = $derived(network.addresses.byNode[node].filter(({ kind }) => kind === 'link'));

  let place = $state('');
  let key = $state<string>();
  const name = $derived(place || undefined);
  const choices = $derived(settingChoices(strategy, name));
  const chosen = $derived(choices.find(({ spec }) => spec.key === key) ?? choices[0]);
  const { spec, path, protocol } = $derived(chosen);
  let typed = $state<Record<string, ParameterValue>>({});
  const value = $derived(
    typed[spec.key] ??
      (protocol
        ? parseParameter(
            [spec],
            spec.key,
            settingsInForce(network.scenario, node, id, name)[spec.key] ?? spec.default,
          )
        : true),
  );

  async function apply(): Promise<void> {
    const change = (now: Scenario): Scenario => setStatement(now, node, { path, value });
    if (protocol) {
      const after = change(build.scenario);
      for (const each of [undefined, ...onLinks.map((link) => link.name)]) {
        const parameters = settingsInForce(after, node, id, each);
        await call('strategies.check', { id, parameters });
      }
    }
    build.editor.edit('Change a setting', change);
  }
</script>

<EditDialog {build} title="Add a setting" confirm="Set" width={460} {apply}>
  <FieldRow>
    <Select
      showLabel
      label="Where"
      bind:value={place}
      choices={[
        { value: '', label: 'Whole router' },
        ...onLinks.map((each) => ({
          value: each.name,
          label: each.name,
          description: roleOf(network, each),
        })),
      ]}
    />
    <Select
      showLabel
      label="Setting"
      value={spec.key}
      choices={choices.map((each) => ({
        value: each.spec.key,
        label: each.spec.label,
        group: each.protocol ? strategy?.name : 'State',
      }))}
      onchange={(next) => (key = next)}
    />
  </FieldRow>
  <ParameterForm
    specs={[spec]}
    values={{ [spec.key]: value }}
    onchange={(each, next) => (typed[each] = next)}
  />
</EditDialog>
