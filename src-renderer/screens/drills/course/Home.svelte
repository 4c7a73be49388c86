<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import Toolbar from '../../../frame/Toolbar.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { provideCommands, type Command } from '../../../ui/commands.svelte.ts';
  import Tabs from '../../../ui/Tabs.svelte';
  import type { Icon } from '../../../ui/types.ts';
  import { generateDrill, importAttempts, importDrills, makeDrill } from '../files.ts';
  import { drillsView } from '../drills-view.svelte.ts';
  import { records } from '../records.svelte.ts';
  import ClassTable from '../teach/ClassTable.svelte';
  import OwnDrills from '../teach/OwnDrills.svelte';
  import Course from './Course.svelte';
  import Record from './Record.svelte';
  import ScenarioDialog from './ScenarioDialog.svelte';
  import TraineeMenu from './TraineeMenu.svelte';

  const QUESTIONS = {
    generate: {
      title: 'Drill me on this network',
      text: 'Backhoe looks for the faults that hurt it most, and offers only those for which it has found a fix and played it through.',
      confirm: 'Find a drill',
      onchoose: generateDrill,
    },
    draft: {
      title: 'Make a drill from a scenario',
      text: 'The drill gets its own copy of the network and traffic. Any scheduled incidents become its hidden incident.',
      confirm: 'Make a drill',
      onchoose: makeDrill,
    },
  };

  let asking = $state<keyof typeof QUESTIONS>();

  function command(label: string, icon: Icon, run: () => unknown): Command {
    return { id: `drills.${label}`, group: 'Drills', label, icon, run };
  }
  const commands = {
    generate: command('Drill me on a network…', WandSparkles, () => (asking = 'generate')),
    draft: command('Make a drill…', Plus, () => (asking = 'draft')),
    importDrills: command('Import drills…', Upload, () => importDrills()),
    importAttempts: command('Import attempts…', Upload, () => importAttempts()),
  };

  provideCommands(() => Object.values(commands));
</script>

<Toolbar title="Drills">
  {#if records.trainee}<TraineeMenu trainee={records.trainee} />{/if}
  {#snippet end()}
    {#if drillsView.tab === 'class'}
      <CommandButton command={commands.importAttempts} text variant="primary" />
    {:else}
      <CommandButton command={commands.importDrills} text />
      {#if drillsView.tab === 'authoring'}
        <CommandButton command={commands.draft} text variant="primary" />
      {:else}<CommandButton command={commands.generate} text />{/if}
    {/if}
  {/snippet}
</Toolbar>
<div class="body fill">
  <Tabs
    label="Drills"
    bind:value={drillsView.tab}
    tabs={[
      { value: 'course', label: 'Course' },
      { value: 'record', label: 'Progress' },
      { value: 'class', label: 'Class', count: records.classRows.length },
      { value: 'authoring', label: 'Authoring' },
    ]}
  >
    {#snippet children(tab)}
      {#if records.loaded}
        {#if tab === 'course'}<Course />
        {:else if tab === 'record'}<Record />
        {:else if tab === 'class'}<ClassTable />
        {:else}<OwnDrills />{/if}
      {/if}
    {/snippet}
  </Tabs>
</div>

{#if asking}<ScenarioDialog {...QUESTIONS[asking]} onclose={() => (asking = undefined)} />{/if}

<style>
  .body {
    background: var(--surface);
  }
</style>
