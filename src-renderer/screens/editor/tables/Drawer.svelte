<!-- The tabs under the map: everything in the scenario as tables, the timeline, and the problems. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Menu from '../../../ui/Menu.svelte';
  import SearchBox from '../../../ui/SearchBox.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import Tabs from '../../../ui/Tabs.svelte';
  import { incidentEntries, type Commands } from '../commands.ts';
  import Timeline from '../timeline/Timeline.svelte';
  import type { BuildState } from '../build-state.svelte.ts';
  import ElementTable from './ElementTable.svelte';
  import GroupTable from './GroupTable.svelte';
  import ProblemList from './ProblemList.svelte';
  import Traffic from './Traffic.svelte';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const { scenario, tab } = $derived(build);
  const tabs = $derived([
    { value: 'nodes', label: 'Routers', count: scenario.nodes.length },
    { value: 'links', label: 'Links', count: scenario.links.length },
    { value: 'groups', label: 'Risk groups', count: build.network.riskGroups.size },
    { value: 'demands', label: 'Traffic', count: scenario.demands.length },
    { value: 'events', label: 'Incidents', count: scenario.events.length },
    { value: 'problems', label: 'Problems', count: build.analysis.problems.length },
  ] as const);
</script>

<Tabs label="Parts of the scenario" {tabs} bind:value={() => tab, (next) => build.showTab(next)}>
  {#snippet tools()}
    {#if tab === 'nodes' || tab === 'links'}
      <SearchBox label="Filter" size="sm" width="130px" bind:value={build.filter} />
    {/if}
    {#if tab === 'nodes'}
      <CommandButton command={commands.addRouter} size="sm" text="Add router" />
    {:else if tab === 'links'}
      <CommandButton command={commands.connect} size="sm" text="Add link" />
    {:else if tab === 'events'}
      <Segmented
        label="View of the incidents"
        size="sm"
        bind:value={build.incidentView}
        choices={[
          { value: 'timeline', label: 'Timeline' },
          { value: 'list', label: 'List' },
        ]}
      />
      <Menu
        label="Kinds of incident"
        text="Add incident"
        icon={Plus}
        size="sm"
        entries={incidentEntries(build)}
      />
    {/if}
  {/snippet}
  {#if tab === 'nodes'}
    <ElementTable
      {build}
      list="nodes"
      label="Routers"
      empty="No routers yet. Draw them on the map, or press N."
    />
  {:else if tab === 'links'}
    <ElementTable
      {build}
      list="links"
      label="Links"
      empty="No links yet. With the Link tool, drag from one router to another."
    />
  {:else if tab === 'groups'}
    <GroupTable {build} />
  {:else if tab === 'demands'}
    <Traffic {build} {commands} />
  {:else if tab === 'problems'}
    <ProblemList {build} />
  {:else if build.incidentView === 'timeline'}
    <Timeline {build} />
  {:else}
    <ElementTable {build} list="events" label="Incidents" empty="Nothing is scheduled." />
  {/if}
</Tabs>
