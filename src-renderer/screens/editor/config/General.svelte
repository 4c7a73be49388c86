<!-- What is set for the router as a whole, and belongs to no one protocol's section. -->
<script lang="ts">
  import { configuresIgp } from '../../../../src-main/model/config/enabled.ts';
  import { configForm } from '../../../../src-main/wording/config-fields/index.ts';
  import { IGPS } from '../../../editing/design/igp.ts';
  import { valueIn } from '../../../editing/edits/tree.ts';
  import StatementList from '../../../editing/StatementList.svelte';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import Fields from './Fields.svelte';
  import Settings from './Settings.svelte';
  import { describeSetting, ownSettings, protocolsRun } from './settings.ts';

  let { editor }: { editor: ConfigEditor } = $props();

  const form = configForm('');
  const { build, config } = $derived(editor);
  const settings = $derived(ownSettings(config));
  // A configured IGP has its settings in its own tab.
  const protocols = $derived(
    protocolsRun(build.scenario, config, build.strategies).filter(
      ({ id }) => !IGPS.some((igp) => igp === id && configuresIgp(config, igp)),
    ),
  );
</script>

<Fields
  {editor}
  {form}
  value={config}
  applies={({ name }) => name !== 'noLoopback' || !editor.scheduled}
  onchange={(next, { label, path }) => editor.set(`Change “${label}”`, path, valueIn(next, path))}
/>
{#each protocols as protocol (protocol.id)}<Settings {editor} {protocol} />{/each}
{#if settings.length > 0}
  <div>
    <h3>Settings that differ here</h3>
    <StatementList
      lines={settings.map((each) => describeSetting(each, build.strategies))}
      onremove={(index) => editor.set('Remove setting', settings[index].path, undefined)}
    />
  </div>
{/if}
