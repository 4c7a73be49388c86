<!-- The trainee's view: what comes in on the left, the map in the middle, the console below. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { provideCommands } from '../../../ui/commands.svelte.ts';
  import Split from '../../../ui/Split.svelte';
  import { attempt as tryTo } from '../../../ui/toasts.svelte.ts';
  import { narrow } from '../../../ui/narrow.ts';
  import { attemptCommands, networkCommands } from './attempt-commands.ts';
  import AttemptBar from './AttemptBar.svelte';
  import DeskMap from './DeskMap.svelte';
  import Dock from './Dock.svelte';
  import { focusCommands } from './element-commands.ts';
  import GuideLine from './GuideLine.svelte';
  import Inbox from './Inbox.svelte';
  import Inspector from './Inspector.svelte';
  import MoveDialog from './MoveDialog.svelte';
  import BriefingPanel from './BriefingPanel.svelte';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt }: { attempt: OpenAttempt } = $props();

  const commands = $derived(attemptCommands(attempt));

  provideCommands(() => {
    const { focus } = attempt;
    const { looks, changes } = focus ? focusCommands(attempt, focus) : networkCommands(attempt);
    return [...Object.values(commands), ...changes, ...looks];
  });
  onDestroy(() => void tryTo(() => attempt.lookAway()));
</script>

<AttemptBar {attempt} {commands} />
<Split label="Alarms and complaints" side="left" size={narrow.current ? 276 : 304} min={250}>
  <GuideLine {attempt} {commands} />
  <Split label="Console and counters" side="bottom" size={narrow.current ? 200 : 232} min={130}>
    <Split label="Shift and selection" side="right" size={narrow.current ? 256 : 296} min={250}>
      <DeskMap {attempt} />
      {#snippet pane()}
        {#if attempt.focus}
          {#each [attempt.focus] as focus (focus)}<Inspector {attempt} {focus} />{/each}
        {:else}<BriefingPanel {attempt} />{/if}
      {/snippet}
    </Split>
    {#snippet pane()}<Dock {attempt} />{/snippet}
  </Split>
  {#snippet pane()}<Inbox {attempt} {commands} />{/snippet}
</Split>

{#if attempt.form}<MoveDialog {attempt} form={attempt.form} />{/if}
