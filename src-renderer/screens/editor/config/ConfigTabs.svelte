<!-- All of one router's configuration. -->
<script lang="ts">
  import { POLICY_KINDS, policyNames } from '../../../editing/edits/policies.ts';
  import Tabs from '../../../ui/Tabs.svelte';
  import type { ConfigTab } from '../build-state.svelte.ts';
  import type { ConfigEditor } from './config-editor.svelte.ts';
  import General from './General.svelte';
  import Interfaces from './Interfaces.svelte';
  import Part from './Part.svelte';
  import Protocol from './Protocol.svelte';
  import StaticRoutes from './StaticRoutes.svelte';

  let { editor }: { editor: ConfigEditor } = $props();

  const { build, config } = $derived(editor);
  // A commit cannot bring the first protocol to a network that is only drawn.
  const disabled = $derived(editor.scheduled && !build.configured);
  const tabs: { value: ConfigTab; label: string; count?: number; disabled?: boolean }[] = $derived([
    { value: 'interfaces', label: 'Interfaces' },
    {
      value: 'staticRoutes',
      label: 'Static routes',
      count: Object.keys(config.staticRoutes ?? {}).length,
    },
    { value: 'ospf', label: 'OSPF', disabled },
    { value: 'isis', label: 'IS-IS', disabled },
    {
      value: 'bgp',
      label: 'BGP',
      disabled,
      count: Object.keys(config.bgp?.neighbors ?? {}).length,
    },
    {
      value: 'policy',
      label: 'Policy',
      disabled,
      count: POLICY_KINDS.flatMap((kind) => policyNames(config, kind)).length,
    },
    { value: 'general', label: 'Router' },
  ]);
  const shown = $derived(
    tabs.find(({ value }) => value === build.configTab)?.disabled ? 'interfaces' : build.configTab,
  );
</script>

<div class="tabs">
  <Tabs
    label="Parts of the configuration"
    {tabs}
    bind:value={() => shown, (tab) => (build.configTab = tab)}
  >
    {#snippet children(tab)}
      <div class="panel stack scroll">
        {#if tab === 'interfaces'}<Interfaces {editor} />
        {:else if tab === 'staticRoutes'}<StaticRoutes {editor} />
        {:else if tab === 'policy'}<Part {editor} section="policy" />
        {:else if tab === 'general'}<General {editor} />
        {:else}<Protocol {editor} protocol={tab} />{/if}
      </div>
    {/snippet}
  </Tabs>
</div>

<style>
  .tabs {
    height: 640px;
    min-height: 0;
    margin: -6px -18px -18px;
  }
  .tabs :global(.strip) {
    padding-left: 8px;
  }
  .panel {
    flex: 1;
    gap: 14px;
    padding: 14px 18px;
  }
</style>
