<!-- The top of an inspector: what is selected, its condition, and what can be done to it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Badge from '../../../ui/Badge.svelte';
  import Button from '../../../ui/Button.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Menu from '../../../ui/Menu.svelte';
  import Section from '../../../ui/Section.svelte';
  import type { Tone } from '../../../ui/types.ts';
  import { focusCommands, focusName } from '../run-commands.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { view, type Focus } from '../view.svelte.ts';

  interface Props {
    player: Player;
    focus: Focus;
    status: { label: string; tone: Tone };
    /** A few words after the condition. */
    children?: Snippet;
  }
  let { player, focus, status, children }: Props = $props();

  const [first, second, ...others] = $derived(focusCommands(player, focus));
</script>

<Section>
  <div>
    <div class="row">
      <h2 class="grow">{focusName(player, focus)}</h2>
      <Button
        size="sm"
        variant="ghost"
        icon={X}
        label="Select nothing"
        shortcut="Escape"
        onclick={() => view.inspect(undefined)}
      />
    </div>
    <p class="row small">
      <Badge tone={status.tone}>{status.label}</Badge>
      <span class="muted truncate">{@render children?.()}</span>
    </p>
  </div>
  <div class="row wrap buttons">
    <CommandButton command={first} text />
    <CommandButton command={second} text />
    <Menu label="More actions" text="More" entries={others} />
  </div>
</Section>

<style>
  h2 {
    overflow-wrap: anywhere;
  }
  p {
    margin: 2px 0;
  }
  .buttons {
    gap: 6px;
  }
</style>
