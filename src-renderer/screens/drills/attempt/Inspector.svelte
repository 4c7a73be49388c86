<!-- What the counters say of the selection, what can be asked about it, and what can be done to it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { formatRate } from '../../../../src-main/model/units.ts';
  import { linkStatus, routerStatus } from '../../../map/status.ts';
  import Badge from '../../../ui/Badge.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { provideCommands, type Command } from '../../../ui/commands.svelte.ts';
  import Section from '../../../ui/Section.svelte';
  import Buttons from './Buttons.svelte';
  import { flowsOf, focusCommands } from './element-commands.ts';
  import LinkCounters from './LinkCounters.svelte';
  import Sending from './Sending.svelte';
  import type { Focus, OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt, focus }: { attempt: OpenAttempt; focus: Focus } = $props();

  const { network, state: known } = $derived(attempt);
  const { index } = $derived(focus);
  const to = $derived(focus.kind === 'node' ? focus.to : undefined);
  const { looks, changes, blame } = $derived(focusCommands(attempt, focus));
  const [name, status] = $derived.by(() => {
    if (focus.kind === 'link') return [network.linkName(index), linkStatus(network, known, index)];
    if (to === undefined) return [network.nodeName(index), routerStatus(known, index)];
    return [`${network.nodeName(index)} → ${network.nodeName(to)}`, undefined];
  });
  const deselect: Command = {
    id: 'map.deselect',
    group: 'Map',
    label: 'Back to the objectives',
    icon: X,
    shortcut: 'Escape',
    run: () => (attempt.focus = undefined),
  };

  provideCommands(() => [deselect]);
</script>

<div class="fill scroll">
  <Section>
    <div class="row">
      <h2 class="grow">{name}</h2>
      {#if status && status.kind !== 'up'}<Badge tone={status.tone}>{status.label}</Badge>{/if}
      <CommandButton size="sm" command={deselect} />
    </div>
    <Buttons commands={[...changes, ...blame]} />
    <Buttons commands={looks} />
  </Section>
  {#if focus.kind === 'link'}<LinkCounters {attempt} link={index} />
  {:else if to !== undefined}
    <Section title="Under contract">
      {#each flowsOf(attempt, index, to) as demand (demand)}
        {@const { rate, priority } = network.scenario.demands[demand]}
        {@const limitBps = known.demands.limitBps[demand]}
        <p class="row small num">
          {formatRate(rate)}
          {#if priority}<Badge tone="accent">Priority</Badge>{/if}
          {#if limitBps < Infinity}<Badge tone="warn">Limited to {formatRate(limitBps)}</Badge>{/if}
        </p>
      {:else}<p class="small muted">No customer sends this way.</p>{/each}
    </Section>
  {:else}
    <Section title="Sending"><Sending {attempt} dirs={[...network.dirsFrom(index)]} /></Section>
  {/if}
</div>

<style>
  h2 {
    font-size: 14px;
    overflow-wrap: anywhere;
  }
</style>
