<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { provideCommands } from '../../../ui/commands.svelte.ts';
  import SearchBox from '../../../ui/SearchBox.svelte';
  import Tabs from '../../../ui/Tabs.svelte';
  import { narrow } from '../../../ui/narrow.ts';
  import Counters from './Counters.svelte';
  import type { OpenAttempt } from './open-attempt.svelte.ts';
  import Terminal from './Terminal.svelte';

  let { attempt }: { attempt: OpenAttempt } = $props();

  const TABS = [
    { value: 'console', label: 'Console' },
    { value: 'links', label: 'Links' },
    { value: 'routers', label: 'Routers' },
    { value: 'traffic', label: 'Flows' },
  ] as const;

  let terminal = $state<Terminal>();
  let search = $state('');

  async function toConsole(): Promise<void> {
    attempt.dock = 'console';
    await tick();
    terminal?.focus();
  }

  provideCommands(() => [
    {
      id: 'drill.console',
      group: 'Drill',
      label: 'Type at the console',
      shortcut: 'C',
      run: toConsole,
    },
  ]);
  onMount(() => terminal?.focus());
</script>

<Tabs label="Console and counters" tabs={TABS} bind:value={attempt.dock}>
  {#snippet tools()}
    {#if attempt.dock === 'console'}
      <span class="small muted truncate"><kbd>Tab</kbd> completes · <kbd>↑</kbd> recalls</span>
    {:else}
      {#if !narrow.current}<span class="small muted truncate">
          Right-click a row to act on it
        </span>{/if}
      <SearchBox size="sm" label="Filter" bind:value={search} />
    {/if}
  {/snippet}
  {#snippet children(tab)}
    {#if tab === 'console'}<Terminal bind:this={terminal} {attempt} />
    {:else}<Counters {attempt} of={tab} {search} />{/if}
  {/snippet}
</Tabs>
