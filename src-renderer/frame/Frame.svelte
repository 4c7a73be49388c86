<script lang="ts">
  import Bug from '@lucide/svelte/icons/bug';
  import { isDesktop, onConnection, onMenuAction, setMenu } from '../api.ts';
  import Transfer from '../import/Transfer.svelte';
  import Tour from '../tour/Tour.svelte';
  import Button from '../ui/Button.svelte';
  import {
    allCommands,
    handleShortcut,
    provideCommands,
    runCommand,
  } from '../ui/commands.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import { errorText } from '../ui/toasts.svelte.ts';
  import { appCommands, nativeMenu, type FrameDialog } from './app-commands.ts';
  import Help from './Help.svelte';
  import { navigation } from './navigation.svelte.ts';
  import Palette from './Palette.svelte';
  import Rail from './Rail.svelte';
  import { SCREENS } from './screens.ts';

  let dialog = $state<FrameDialog>();
  let lost = $state(false);
  const screen = $derived(SCREENS.find(({ id }) => id === navigation.screen) ?? SCREENS[0]);
  // As text, so that the native menu is rebuilt only when something in it differs.
  const menu = $derived(isDesktop ? JSON.stringify(nativeMenu(allCommands())) : undefined);

  provideCommands(() => appCommands((which) => (dialog = which)));
  $effect(() => onConnection((state) => (lost = state === 'lost')));
  $effect(() => onMenuAction(runCommand));
  $effect(() => {
    if (menu) setMenu(JSON.parse(menu));
  });
</script>

<svelte:window onkeydown={handleShortcut} />
<svelte:head><title>{screen.label} · Backhoe</title></svelte:head>

{#snippet broken(error: unknown, retry: () => void)}
  <EmptyState
    tone="bad"
    icon={Bug}
    title="This screen ran into a fault"
    text="Your work is saved. {errorText(error)}"
  >
    <Button onclick={retry}>Open it again</Button>
  </EmptyState>
{/snippet}

<div class="frame">
  <Rail />
  <main class="fill" aria-label={screen.label}>
    {#if lost}
      <Notice tone="bad">
        The connection to Backhoe is lost. If it has stopped, start it again and open the address
        that it prints.
      </Notice>
    {/if}
    <Tour />
    {#key screen}
      <svelte:boundary failed={broken} onerror={(error) => console.error(error)}>
        {#await screen.load() then { default: Screen }}
          <Screen />
        {:catch error}
          {@render broken(error, () => location.reload())}
        {/await}
      </svelte:boundary>
    {/key}
  </main>
</div>

<Transfer />

{#if dialog === 'palette'}
  <Palette onclose={() => (dialog = undefined)} />
{:else if dialog}
  <Help topic={dialog} onclose={() => (dialog = undefined)} />
{/if}

<style>
  .frame {
    display: flex;
    height: 100%;
  }
</style>
