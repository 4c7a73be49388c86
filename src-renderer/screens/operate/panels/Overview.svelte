<!-- The inspector while nothing is selected: what to try, what is broken, and what is to come. -->
<script lang="ts">
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { bothDirs } from '../../../../src-main/graph/direction.ts';
  import { describeEvent } from '../../../../src-main/wording/describe-event.ts';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import { navigate } from '../../../frame/navigation.svelte.ts';
  import UtilizationBar from '../../../map/UtilizationBar.svelte';
  import Badge from '../../../ui/Badge.svelte';
  import Button from '../../../ui/Button.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import Section from '../../../ui/Section.svelte';
  import { indices } from '../../../ui/table.ts';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { actionCommands } from '../../../workbench/actions/action-commands.ts';
  import { utilization } from '../../../workbench/counters.ts';
  import LogLine from '../LogLine.svelte';
  import { allRepairs } from '../../../../src-main/operator/actions/repairs.ts';
  import type { RunCommands } from '../run-commands.ts';
  import type { RunSource } from '../run-source.svelte.ts';
  import { LEAD_IN_SECONDS } from '../../../workbench/transport/clock.ts';
  import { openRun } from '../open-run.svelte.ts';
  import { view } from '../view.ts';
  import LosingDemands from './LosingDemands.svelte';

  let { source, commands }: { source: RunSource; commands: RunCommands } = $props();

  const SHORT_LIST = 5;
  const LONG_LIST = 30;

  const { player } = $derived(source);
  const { run, state: now, eventCount, logCount } = $derived(player);
  const { network } = $derived(run);
  const { description, tryThis } = $derived(network.scenario);
  const repairs = $derived(allRepairs(now));
  const surge = $derived(
    actionCommands(source, { kind: 'network' }).find(({ action }) => action === 'demand-scale'),
  );
  const coming = $derived(
    run.events
      .slice(eventCount, eventCount + SHORT_LIST)
      .filter(({ at }) => at <= run.settings.duration),
  );
  const latest = $derived(run.log.slice(Math.max(0, logCount - 4), logCount).reverse());
  const busiest = $derived.by(() => {
    return indices(network.linkCount)
      .filter((link) => now.linkUp(link))
      .map((link) => ({
        link,
        value: Math.max(...bothDirs(link).map((dir) => utilization(source, dir))),
      }))
      .sort((a, b) => b.value - a.value)
      .slice(0, SHORT_LIST);
  });
</script>

{#if network.demandCount === 0}
  <Section>
    <Notice tone="warn">
      This network has no traffic yet. <button class="link" onclick={() => navigate('build')}>
        Add some in Build.
      </button>
    </Notice>
  </Section>
{:else if tryThis}
  <Section><Notice icon={Lightbulb}><span class="small">{tryThis}</span></Notice></Section>
{/if}

{#if repairs.length > 0}
  <Section title="Faults and changes">
    {#snippet tools()}<CommandButton
        size="sm"
        command={commands.repair}
        text="Repair all"
      />{/snippet}
    {#each repairs.slice(0, LONG_LIST) as { name, condition, tone, focus, actions }, index (index)}
      <div class="row small">
        <button
          class="link plain grow truncate"
          disabled={!focus}
          onclick={() => view.select(focus)}
        >
          {name}
        </button>
        <Badge {tone}>{condition}</Badge>
        <Button
          size="sm"
          variant="ghost"
          icon={Wrench}
          label="Repair: {name}"
          onclick={() => tryTo(() => openRun.act(actions))}
        />
      </div>
    {/each}
  </Section>
{/if}

{#if coming.length > 0}
  <Section title="Coming up">
    {#each coming as event, index (index)}
      <div class="row small">
        <span class="num muted">{formatClock(event.at)}</span>
        <span class="grow">{describeEvent(network, event)}</span>
        <Button
          size="sm"
          variant="ghost"
          icon={SkipForward}
          label="Skip to just before {formatClock(event.at)}"
          onclick={() =>
            tryTo(() => player.skipTo(Math.max(player.at, event.at - LEAD_IN_SECONDS)))}
        />
      </div>
    {/each}
  </Section>
{/if}

<Section title="Busiest links">
  {#each busiest as { link, value }, index (index)}
    <div class="busy small">
      <button
        class="link plain truncate"
        onclick={() => view.select({ kind: 'link', index: link })}
      >
        {network.linkName(link)}
      </button>
      <UtilizationBar {value} />
    </div>
  {:else}
    <p class="small muted">No link is up.</p>
  {/each}
  {#if surge}<div class="row"><CommandButton size="sm" command={surge} text /></div>{/if}
</Section>

<LosingDemands {player} />

{#if latest.length > 0}
  <Section title="Latest events">
    {#snippet tools()}<button class="link small" onclick={() => (view.dock = 'events')}>
        Show all
      </button>{/snippet}
    {#each latest as entry (entry)}<p class="entry small"><LogLine {entry} /></p>{/each}
  </Section>
{/if}

{#if network.riskGroups.size > 0}
  <Section title="Risk groups">
    {#each [...network.riskGroups].slice(0, LONG_LIST) as [group, links] (group)}
      <div class="row small">
        <span class="grow truncate" title={links.map((link) => network.linkName(link)).join(', ')}>
          {group}
          <span class="muted">· {links.length} {links.length === 1 ? 'link' : 'links'}</span>
        </span>
        <CommandButton
          size="sm"
          command={actionCommands(source, { kind: 'group', name: group })[0]}
          text={now.groupsDown.has(group) ? 'Repair' : 'Fail'}
        />
      </div>
    {/each}
  </Section>
{/if}

{#if description}
  <Section title="About this network"><p class="small muted">{description}</p></Section>
{/if}

<style>
  .busy {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 116px;
    gap: 10px;
  }
  .entry {
    padding-left: 19px;
  }
  .entry > :global(:first-child) {
    margin-left: -19px;
  }
</style>
