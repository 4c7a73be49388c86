<!-- One protocol's part of a router's configuration, or its policy. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { sessionSwitch } from '../../../src-main/operator/actions/bgp.ts';
  import { count } from '../../../src-main/wording/phrases.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import Section from '../../ui/Section.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import type { ActionCommand } from '../actions/action-commands.ts';
  import type { WorkbenchSource } from '../source.ts';
  import type { RoutingSection } from './routing-config.ts';

  interface Props {
    source: WorkbenchSource;
    node: number;
    section: RoutingSection;
    /** What can be done to the router. */
    commands: readonly ActionCommand[];
  }
  let { source, node, section, commands }: Props = $props();

  const FIRST_LINES = 24;
  const MORE_LINES = 200;

  let shown = $state(FIRST_LINES);
  const { title, lines } = $derived(section);
  // Whoever may change a neighbour's policy may also shut its session.
  const prefer = $derived(commands.find(({ action }) => action === 'bgp-local-preference'));
</script>

<Section {title}>
  {#snippet tools()}
    {#if prefer && lines.some(({ session }) => session)}
      <CommandButton size="sm" command={prefer} text="Local preference" />
    {/if}
  {/snippet}
  <div class="stack lines">
    {#each lines.slice(0, shown) as { name, value, note, session }, index (index)}
      <div class="row small">
        <p class="grow" class:entry={!name}>
          {#if name}<b>{name}</b>{/if}
          {value}
          {#if session?.shut}<Badge tone="warn">Shut</Badge>{/if}
          {#if note}<span class="note muted">{note}</span>{/if}
        </p>
        {#if session && prefer}
          {@const { address, shut } = session}
          <Button
            size="sm"
            variant="ghost"
            icon={shut ? Wrench : Ban}
            label="{shut ? 'Restore' : 'Shut'} the session with {address}"
            disabled={source.finished}
            onclick={() =>
              tryTo(() => source.act([sessionSwitch(source.network, node, address, !shut)]))}
          />
        {/if}
      </div>
    {/each}
  </div>
  {#if lines.length > shown}
    <button class="link small" onclick={() => (shown += MORE_LINES)}>
      Show more of its {count(lines.length, 'line')}
    </button>
  {/if}
</Section>

<style>
  .lines {
    gap: 4px;
  }
  p {
    overflow-wrap: anywhere;
  }
  b {
    margin-right: 4px;
    font-weight: 600;
  }
  .entry {
    margin-top: -3px;
    padding-left: 22px;
    text-indent: -12px;
  }
  .note {
    display: block;
    font-size: var(--text-xs);
  }
</style>
