<!-- The trainee's view: what comes in on the left, the map in the middle, the console below. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { provideCommands } from '../../../ui/commands.svelte.ts';
  import Split from '../../../ui/Split.svelte';
  import { attempt } from '../../../ui/toasts.svelte.ts';
  import { narrow } from '../../../ui/narrow.ts';
  import { deskCommands, networkCommands } from './desk-commands.ts';
  import DeskBar from './DeskBar.svelte';
  import DeskMap from './DeskMap.svelte';
  import Dock from './Dock.svelte';
  import { focusCommands } from './element-commands.ts';
  import GuideLine from './GuideLine.svelte';
  import Inbox from './Inbox.svelte';
  import Inspector from './Inspector.svelte';
  import MoveDialog from './MoveDialog.svelte';
  import Shift from './Shift.svelte';
  import type { Sitting } from './sitting.svelte.ts';

  let { sitting }: { sitting: Sitting } = $props();

  const commands = $derived(deskCommands(sitting));

  provideCommands(() => {
    const { focus } = sitting;
    const { looks, changes } = focus ? focusCommands(sitting, focus) : networkCommands(sitting);
    return [...Object.values(commands), ...changes, ...looks];
  });
  onDestroy(() => void attempt(() => sitting.lookAway()));
</script>

<DeskBar {sitting} {commands} />
<Split label="Alarms and complaints" side="left" size={narrow.current ? 276 : 304} min={250}>
  <GuideLine {sitting} {commands} />
  <Split label="Console and counters" side="bottom" size={narrow.current ? 200 : 232} min={130}>
    <Split label="Shift and selection" side="right" size={narrow.current ? 256 : 296} min={250}>
      <DeskMap {sitting} />
      {#snippet pane()}
        {#if sitting.focus}
          {#each [sitting.focus] as focus (focus)}<Inspector {sitting} {focus} />{/each}
        {:else}<Shift {sitting} />{/if}
      {/snippet}
    </Split>
    {#snippet pane()}<Dock {sitting} />{/snippet}
  </Split>
  {#snippet pane()}<Inbox {sitting} {commands} />{/snippet}
</Split>

{#if sitting.form}<MoveDialog {sitting} form={sitting.form} />{/if}
