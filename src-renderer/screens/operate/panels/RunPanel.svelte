<!-- The run as a thing of its own: its name and notes, bookmarks, results, and how it is simulated. -->
<script lang="ts">
  import GitBranch from '@lucide/svelte/icons/git-branch';
  import Trash from '@lucide/svelte/icons/trash';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import Button from '../../../ui/Button.svelte';
  import { textCodec } from '../../../ui/codecs.ts';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Field from '../../../ui/Field.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import Section from '../../../ui/Section.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import type { RunCommands } from '../run-commands.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { openRun } from '../open-run.svelte.ts';
  import Results from './Results.svelte';
  import SimulationSettings from './SimulationSettings.svelte';

  let { player, commands }: { player: Player; commands: RunCommands } = $props();

  const { name, notes, bookmarks, parentId, branchSeconds } = $derived(player.run.summary);
</script>

<Section>
  <Field
    label="Name"
    value={name}
    codec={textCodec({ required: true })}
    onchange={(next) => openRun.label({ name: next })}
  />
  <Field
    label="Notes"
    multiline
    value={notes}
    codec={textCodec()}
    onchange={(next) => openRun.label({ notes: next })}
  />
  {#if parentId !== null}
    <Notice icon={GitBranch} tone="neutral">
      <span class="small">
        Branched at {formatClock(branchSeconds ?? 0, 3)} from
        <button
          class="link"
          onclick={() => tryTo(() => openRun.openStored(parentId, branchSeconds ?? 0))}
        >
          its parent
        </button>.
      </span>
    </Notice>
    <CommandButton command={commands.compareParent} text />
  {/if}
</Section>

<Section title="Bookmarks">
  {#snippet tools()}<CommandButton size="sm" command={commands.bookmark} text="Add" />{/snippet}
  {#each bookmarks as { at, label }, index (index)}
    <div class="row small">
      <span class="num muted">{formatClock(at, 3)}</span>
      <button class="link grow truncate" onclick={() => player.seek(at)}>{label}</button>
      <Button
        size="sm"
        variant="ghost"
        icon={Trash}
        label="Remove the bookmark {label}"
        onclick={() => tryTo(() => openRun.label({ bookmarks: bookmarks.toSpliced(index, 1) }))}
      />
    </div>
  {:else}
    <p class="small muted">Press B to mark a moment that you want to come back to.</p>
  {/each}
</Section>

<Results {player} />
<SimulationSettings run={player.run} />
