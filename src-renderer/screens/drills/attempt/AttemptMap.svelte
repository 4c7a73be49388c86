<!-- The map as the latest poll has it, with discards and planned work marked. -->
<script lang="ts">
  import { formatPercent } from '../../../../src-main/model/units.ts';
  import type { MapMark } from '../../../map/types.ts';
  import { indices } from '../../../ui/table.ts';
  import Term from '../../../ui/Term.svelte';
  import { MIN_DISCARDS, worstDiscards } from '../../../workbench/counters.ts';
  import WorkbenchMap from '../../../workbench/WorkbenchMap.svelte';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt }: { attempt: OpenAttempt } = $props();

  const { network, poll, board, clock } = $derived(attempt);
  const age = $derived(Math.floor(clock.at - poll.at));
  const marks: MapMark[] = $derived([
    ...indices(network.linkCount).flatMap((link): MapMark[] => {
      const share = worstDiscards(attempt, link);
      const text = `Discards ${formatPercent(share, share < 0.1 ? 1 : 0)}`;
      return share < MIN_DISCARDS || !attempt.state.linkUp(link)
        ? []
        : [{ link, kind: 'alarm', text }];
    }),
    ...board.maintenance.flatMap(({ id, link, node = '', status }): MapMark[] => {
      if (status === 'done' || status === 'postponed') return [];
      const where =
        link === undefined ? { node: network.node(node) } : { link: network.link(link) };
      return [{ ...where, kind: 'note', text: id }];
    }),
  ]);
</script>

<WorkbenchMap source={attempt} {marks}>
  <p class="age muted num">
    <Term
      explanation="The map shows what the routers’ counters said at the last poll, and your own changes. They are polled every {attempt
        .briefing.pollSeconds} s; the console asks a router now."
    >
      Polled
    </Term>
    {age < 1 ? 'just now' : `${age} s ago`}
  </p>
</WorkbenchMap>

<style>
  .age {
    position: absolute;
    top: 4px;
    left: 4px;
    min-width: 102px;
    padding: 2px 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-xs);
  }
</style>
