<!-- One line over the map that says what is going on, and what can be done about it. -->
<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import Scissors from '@lucide/svelte/icons/scissors';
  import Snail from '@lucide/svelte/icons/snail';
  import { formatClock } from '../../src-main/model/units.ts';
  import Button from '../ui/Button.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Opening from './Opening.svelte';
  import type { RunCommands } from './run-commands.ts';
  import type { Player } from './run/player.svelte.ts';
  import { session } from './session.svelte.ts';
  import { view } from './view.svelte.ts';

  let { player, commands }: { player: Player; commands: RunCommands } = $props();

  /** For this long after an entry of the log, a paused map still shows it. */
  const NEWS_SECONDS = 0.5;

  const { run } = $derived(player);
  const entry = $derived(run.log[player.logCount - 1]);
  const news = $derived(entry !== undefined && player.at - entry.at < NEWS_SECONDS);
</script>

<div class="banners">
  {#if session.opening}
    <Opening />
  {:else if session.problem}
    <div class="problem floating">
      <Notice tone="bad">
        {session.problem}
        {#snippet actions()}
          <CommandButton size="sm" command={commands.branch} text />
          <Button size="sm" variant="ghost" onclick={() => (session.problem = undefined)}>
            Dismiss
          </Button>
        {/snippet}
      </Notice>
    </div>
  {:else if player.slowed}
    <p class="pill row">
      <Snail size={14} /><strong>Slow motion</strong><span class="truncate">{entry?.text}</span>
    </p>
  {:else if player.cursor !== undefined}
    <p class="pill row">
      <History size={14} />
      <span class="truncate">
        {news && !player.playing ? entry.text : 'You are watching the recording.'}
      </span>
      <CommandButton size="sm" command={commands.branch} text />
      {#if run.running}<CommandButton size="sm" command={commands.present} text />{/if}
    </p>
  {:else if !run.running}
    <p class="pill row">
      <span class="truncate">The run ended at {formatClock(run.end)}, and is in the Library.</span>
      <CommandButton size="sm" command={commands.branch} text="Keep going" />
      <CommandButton size="sm" command={commands.afresh} text="New run" />
    </p>
  {:else if news && !player.playing}
    <p class="pill row"><span class="truncate">{entry.text}</span></p>
  {:else if !view.hasActed.value && !view.focus && run.network.linkCount > 0}
    <p class="pill row">
      <Scissors size={14} />Click a link and cut it, to see how routing reacts.
    </p>
  {/if}
</div>

<style>
  .banners {
    position: absolute;
    inset: 8px 12px auto;
    display: flex;
    justify-content: center;
    pointer-events: none;
  }
  .banners :global(button) {
    pointer-events: auto;
  }
  .pill {
    min-height: 32px;
    padding: 3px 12px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--raised);
    box-shadow: 0 1px 4px rgb(0 0 0 / 8%);
    font-size: var(--text-sm);
  }
  .pill:has(:global(button)) {
    padding-right: 3px;
  }
  .pill > :global(svg),
  strong {
    flex: none;
    color: var(--accent);
    font-weight: 600;
  }
  .problem {
    max-width: 720px;
  }
</style>
