<!-- A protocol's settings on a router, or on one interface. One that is not changed here is inherited. -->
<script lang="ts">
  import type { ParameterSpec, ParameterValue } from '../../../../src-main/model/parameters.ts';
  import type { StrategyInfo } from '../../../../src-main/router/protocol.ts';
  import { call } from '../../../api.ts';
  import { valueIn, withValueIn } from '../../../editing/edits/tree.ts';
  import ParameterForm from '../../../ui/ParameterForm.svelte';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import Fold from './Fold.svelte';
  import { settingsInForce, type ShownConfig } from './settings.ts';

  let { editor, protocol, name }: { editor: ConfigEditor; protocol: StrategyInfo; name?: string } =
    $props();

  const { config, network } = $derived(editor);
  const { scenario } = $derived(network);
  const within = $derived([
    ...(name === undefined ? [] : ['interfaces', name]),
    'protocols',
    protocol.id,
  ]);
  const inherited = $derived(
    settingsInForce(scenario, protocol, name === undefined ? undefined : config),
  );
  const specs = $derived(
    protocol.parameters
      .filter(({ scope }) => scope === 'interface' || (scope && name === undefined))
      .filter(({ fixed }) => !fixed || !editor.scheduled)
      .map((spec) => ({ ...spec, default: inherited[spec.key] }) as ParameterSpec),
  );

  async function change(key: string, given: ParameterValue): Promise<void> {
    const [path, value] = [[...within, key], given === inherited[key] ? undefined : given];
    const after = (withValueIn(config, path, value) ?? {}) as ShownConfig;
    const tuned = Object.entries(after.interfaces ?? {}).filter(([, entry]) => entry.protocols);
    for (const each of [undefined, ...tuned.map(([own]) => own)]) {
      const parameters = settingsInForce(scenario, protocol, after, each);
      await call('strategies.check', { id: protocol.id, parameters });
    }
    editor.set('Change a setting', path, value);
  }
</script>

{#if specs.length > 0}
  <Fold title="{protocol.name} timers and settings" open={valueIn(config, within) !== undefined}>
    <div>
      <ParameterForm
        {specs}
        values={settingsInForce(scenario, protocol, config, name)}
        onchange={change}
      />
    </div>
  </Fold>
{/if}

<style>
  div {
    max-width: 560px;
  }
</style>
