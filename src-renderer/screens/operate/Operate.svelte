<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { onDestroy } from 'svelte';
  import { navigate, onRequest } from '../../frame/navigation.svelte.ts';
  import ScenarioPicker from '../../frame/ScenarioPicker.svelte';
  import Toolbar from '../../frame/Toolbar.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import RunScreen from './RunScreen.svelte';
  import Opening from './Opening.svelte';
  import { openRun } from './open-run.svelte.ts';

  let asked = $state(false);
  const { source } = $derived(openRun);

  onRequest('operate', (request) => openRun.enter(request).finally(() => (asked = true)));
  onDestroy(() => openRun.leave());
</script>

{#if source}
  <RunScreen {source} />
{:else}
  <Toolbar title="Operate" hideTitle><ScenarioPicker onpick={() => openRun.startNew()} /></Toolbar>
  {#if openRun.opening}
    <div class="waiting"><Opening /></div>
  {:else if asked}
    <EmptyState
      icon={CircleAlert}
      tone={openRun.problem ? 'bad' : 'neutral'}
      title={openRun.problem ? 'The run could not be opened' : 'No run is open'}
      text={openRun.problem}
    >
      <Button variant="primary" onclick={() => openRun.startNew()}>Start a run</Button>
      <Button onclick={() => navigate('build')}>Open in Build</Button>
    </EmptyState>
  {/if}
{/if}

<style>
  .waiting {
    display: grid;
    flex: 1;
    place-items: center;
  }
</style>
