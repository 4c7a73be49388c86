<!-- The trainee's view: the workbench, with what comes in on its left. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { provideCommands } from '../../../ui/commands.svelte.ts';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import Workbench from '../../../workbench/Workbench.svelte';
  import { attemptCommands } from './attempt-commands.ts';
  import AttemptBar from './AttemptBar.svelte';
  import AttemptMap from './AttemptMap.svelte';
  import BriefingPanel from './BriefingPanel.svelte';
  import GuideLine from './GuideLine.svelte';
  import Inbox from './Inbox.svelte';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt }: { attempt: OpenAttempt } = $props();

  const commands = $derived(attemptCommands(attempt));

  provideCommands(() => Object.values(commands));
  onDestroy(() => void tryTo(() => attempt.lookAway()));
</script>

<AttemptBar {attempt} {commands} />
<Workbench source={attempt}>
  {#snippet inbox()}<Inbox {attempt} {commands} />{/snippet}
  {#snippet banner()}<GuideLine {attempt} {commands} />{/snippet}
  {#snippet map()}<AttemptMap {attempt} />{/snippet}
  {#snippet overview()}<BriefingPanel {attempt} />{/snippet}
</Workbench>
