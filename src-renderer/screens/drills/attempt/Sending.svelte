<!-- What some directions sent, by the latest poll. -->
<script lang="ts">
  import { linkOf, type Dir } from '../../../../src-main/graph/direction.ts';
  import { formatPercent, formatRate } from '../../../../src-main/model/units.ts';
  import { linkStatus } from '../../../map/status.ts';
  import UtilizationBar from '../../../map/UtilizationBar.svelte';
  import { discardShare, MIN_DISCARDS } from './observed.ts';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt, dirs }: { attempt: OpenAttempt; dirs: readonly Dir[] } = $props();

  const { network, poll, state: known } = $derived(attempt);
</script>

<div class="small">
  {#each dirs as dir (dir)}
    {@const discards = discardShare(poll, dir)}
    <button
      class="link truncate"
      onclick={() => (attempt.focus = { kind: 'link', index: linkOf(dir) })}
    >
      To {network.farEndName(dir)}
    </button>
    {#if known.linkUp(linkOf(dir))}
      <span class="num muted">{formatRate(poll.sentBps[dir])}</span>
      <UtilizationBar value={poll.sentBps[dir] / poll.capacityBps[dir]} />
      {#if discards >= MIN_DISCARDS}
        <span class="discards bad">and discarding {formatPercent(discards, 1)}</span>
      {/if}
    {:else}
      {@const { label, tone } = linkStatus(network, known, linkOf(dir))}
      <span class={['state', tone]}>{label}</span>
    {/if}
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 84px;
    gap: 3px 8px;
  }
  span {
    text-align: right;
  }
  .state {
    grid-column: span 2;
  }
  .discards {
    grid-column: span 3;
  }
</style>
