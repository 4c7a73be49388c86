<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { onDestroy } from 'svelte';
  import { navigate, onRequest } from '../../frame/navigation.svelte.ts';
  import ScenarioPicker from '../../frame/ScenarioPicker.svelte';
  import Toolbar from '../../frame/Toolbar.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Console from './Console.svelte';
  import Opening from './Opening.svelte';
  import { session } from './session.svelte.ts';

  let asked = $state(false);
  const { player } = $derived(session);

  onRequest('operate', (request) => session.enter(request).finally(() => (asked = true)));
  onDestroy(() => session.leave());
</script>

{#if player}
  <Console {player} />
{:else}
  <Toolbar title="Operate" hideTitle><ScenarioPicker onpick={() => session.startNew()} /></Toolbar>
  {#if session.opening}
    <div class="waiting"><Opening /></div>
  {:else if asked}
    <EmptyState
      icon={CircleAlert}
      tone={session.problem ? 'bad' : 'neutral'}
      title={session.problem ? 'The run could not be opened' : 'No run is open'}
      text={session.problem}
    >
      <Button variant="primary" onclick={() => session.startNew()}>Start a run</Button>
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
