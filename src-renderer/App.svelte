<script lang="ts">
  import Unplug from '@lucide/svelte/icons/unplug';
  import { Tooltip } from 'bits-ui';
  import { onClosing } from './api.ts';
  import Frame from './frame/Frame.svelte';
  import Recovery from './frame/Recovery.svelte';
  import { start } from './frame/start.ts';
  import Button from './ui/Button.svelte';
  import { ignoreRepeatedPresses } from './ui/double-click.ts';
  import EmptyState from './ui/EmptyState.svelte';
  import Overlays from './ui/Overlays.svelte';
  import { applyTheme } from './ui/theme.svelte.ts';
  import { errorText } from './ui/toasts.svelte.ts';
  import { saveAll, saveBeforeUnload } from './ui/unsaved.svelte.ts';

  $effect.pre(applyTheme);
  $effect(ignoreRepeatedPresses);
  onClosing(saveAll);
</script>

<svelte:window onbeforeunload={saveBeforeUnload} />

<Tooltip.Provider delayDuration={450} ignoreNonKeyboardFocus>
  {#await start() then}
    <Frame />
    <Recovery />
  {:catch error}
    <main class="fill">
      <EmptyState tone="bad" icon={Unplug} title="Backhoe could not start" text={errorText(error)}>
        <Button onclick={() => location.reload()}>Try again</Button>
      </EmptyState>
    </main>
  {/await}
  <Overlays />
</Tooltip.Provider>
