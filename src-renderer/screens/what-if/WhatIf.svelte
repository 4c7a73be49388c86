<!-- The What if screen: one map, with either the failures or the tuning below and beside it. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { untrack } from 'svelte';
  import { navigate, onRequest } from '../../frame/navigation.svelte.ts';
  import ScenarioPicker from '../../frame/ScenarioPicker.svelte';
  import Toolbar from '../../frame/Toolbar.svelte';
  import { workspace } from '../../frame/workspace.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { provideCommands } from '../../ui/commands.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Split from '../../ui/Split.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import ChangeTable from './ChangeTable.svelte';
  import { whatIfCommands } from './commands.ts';
  import FailureDock from './FailureDock.svelte';
  import FailurePanel from './FailurePanel.svelte';
  import Moment from './Moment.svelte';
  import { whatIfState } from './what-if-state.svelte.ts';
  import { tuning } from './tuning.svelte.ts';
  import TuningPanel from './TuningPanel.svelte';
  import WhatIfMap from './WhatIfMap.svelte';

  const TABS = [
    { value: 'failures', label: 'Failures' },
    { value: 'tuning', label: 'Tuning' },
  ] as const;

  const commands = $derived(whatIfCommands());
  const hasLinks = $derived(workspace.network.linkCount > 0);

  onRequest('whatIf', (request) => (whatIfState.tab = request?.tab ?? whatIfState.tab));
  provideCommands(() => (hasLinks ? Object.values(commands) : []));
  $effect(() => {
    void whatIfState.basis;
    untrack(() => {
      tuning.dropStaleSearch();
      void whatIfState.findLoads();
      void tryTo(() => tuning.followScenario());
    });
  });
</script>

<Toolbar title="What if" hideTitle>
  <ScenarioPicker />
  <Segmented label="Question" choices={TABS} bind:value={whatIfState.tab} />
  <Moment />
  {#snippet end()}
    <Menu
      label="Export"
      text="Export"
      icon={Download}
      entries={[commands.exportFailures, commands.exportLinks, commands.exportChanges]}
    />
  {/snippet}
</Toolbar>

{#if hasLinks}
  <Split label="Findings" side="right" size={340} min={300}>
    <Split label="Ranking" side="bottom" size={236} min={120}>
      <WhatIfMap />
      {#snippet pane()}
        {#if whatIfState.tab === 'failures'}<FailureDock />{:else}<ChangeTable />{/if}
      {/snippet}
    </Split>
    {#snippet pane()}
      <div class="fill scroll">
        {#if whatIfState.tab === 'failures'}<FailurePanel {commands} />
        {:else}<TuningPanel {commands} />{/if}
      </div>
    {/snippet}
  </Split>
{:else}
  <EmptyState
    icon={Waypoints}
    title="This network has no links"
    text="Draw some, and come back to see which failure hurts most."
  >
    <Button variant="primary" onclick={() => navigate('build')}>Open in Build</Button>
  </EmptyState>
{/if}
