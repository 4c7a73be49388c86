<!-- What each member of a bundle carries, and how each priority's queue fares. -->
<script lang="ts">
  import type { LinkView } from '../../../src-main/analysis/inspect/link.ts';
  import { bothDirs } from '../../../src-main/graph/direction.ts';
  import { formatPercent, formatRate, formatTime } from '../../../src-main/model/units.ts';
  import UtilizationBar from '../../map/UtilizationBar.svelte';
  import Section from '../../ui/Section.svelte';
  import { MIN_DISCARDS } from '../counters.ts';
  import type { WorkbenchSource } from '../source.ts';

  let { source, view }: { source: WorkbenchSource; view: LinkView } = $props();

  const { network, state: now } = $derived(source);
  const dirs = $derived(bothDirs(view.link));
  const { members, queues } = $derived(view.directions[0]);
  const toward = (side: number): string => `To ${network.nodeName(network.head[dirs[side]])}`;

  function className(place: number): string {
    if (queues.length === 2) return place === 0 ? 'Priority' : 'Normal';
    return `Priority ${queues[place].priority}`;
  }
</script>

{#snippet head(first: string)}
  <thead>
    <tr class="muted">
      <th>{first}</th>
      {#each view.directions.keys() as side (side)}<th class="truncate">{toward(side)}</th>{/each}
    </tr>
  </thead>
{/snippet}

{#if members.length > 0}
  <Section title="Bundle">
    <table class="small num" aria-label="Members">
      {@render head('Member')}
      <tbody>
        {#each members as { up }, member (member)}
          <tr>
            <td>{member + 1}</td>
            {#if up}
              {#each view.directions as direction, side (side)}
                {@const memberBps = now.fullCapacityBps[dirs[side]] / members.length}
                <td><UtilizationBar value={direction.members[member].loadBps / memberBps} /></td>
              {/each}
            {:else}<td class="bad" colspan="2">Down</td>{/if}
          </tr>
        {/each}
      </tbody>
    </table>
  </Section>
{/if}

{#if queues.length > 0 && now.linkUp(view.link)}
  <Section title="Queues">
    <table class="small num" aria-label="Queues">
      {@render head('Class')}
      <tbody>
        {#each queues.keys() as place (place)}
          <tr>
            <td>{className(place)}</td>
            {#each view.directions as direction, side (side)}
              {@const { loadBps, passFraction, hopSeconds } = direction.queues[place]}
              <td>
                {#if loadBps > 0}
                  {formatRate(loadBps)}
                  <span class="note muted">{formatTime(hopSeconds)} to cross</span>
                  {#if 1 - passFraction >= MIN_DISCARDS}
                    <span class="note bad">{formatPercent(1 - passFraction, 1)} dropped</span>
                  {/if}
                {:else}<span class="muted">Idle</span>{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Section>
{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 2px 0 2px 10px;
    font-weight: 400;
    text-align: left;
    vertical-align: top;
  }
  th:first-child,
  td:first-child {
    width: 62px;
    padding-left: 0;
  }
  .note {
    display: block;
    font-size: var(--text-xs);
  }
</style>
