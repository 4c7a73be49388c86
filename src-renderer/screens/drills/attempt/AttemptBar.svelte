<script lang="ts">
  import { HINT_POINTS } from '../../../../src-main/wording/drill-terms.ts';
  import Badge from '../../../ui/Badge.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { narrow } from '../../../ui/narrow.ts';
  import TransportBar from '../../../workbench/transport/TransportBar.svelte';
  import PageBar from '../PageBar.svelte';
  import { MODES } from '../wording.ts';
  import type { AttemptCommands } from './attempt-commands.ts';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt, commands }: { attempt: OpenAttempt; commands: AttemptCommands } = $props();

  const { briefing, rehearsal, clock } = $derived(attempt);
</script>

<PageBar
  title={briefing.title}
  back={rehearsal && { label: 'Discard this recording', run: rehearsal.discard }}
>
  {#if !narrow.current}<Badge tone={rehearsal ? 'bad' : clock.pausable ? 'neutral' : 'accent'}>
      {rehearsal ? 'Recording' : MODES[briefing.mode]}
    </Badge>{/if}
  <TransportBar {clock} />
  {#snippet end()}
    {#if attempt.board.hintsLeft + attempt.board.hints.length > 0 && !rehearsal}
      <CommandButton command={commands.hint} text="Hint (−{HINT_POINTS})" />
    {/if}
    {#if briefing.asksCause}<CommandButton
        command={commands.cause}
        text={narrow.current ? 'Cause…' : true}
      />{/if}
    <CommandButton command={commands.finish} text variant={rehearsal ? 'primary' : 'default'} />
  {/snippet}
</PageBar>
