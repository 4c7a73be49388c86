<!-- Planned work, with each window drawn on the length of the drill. -->
<script lang="ts">
  import type { WorkStatus } from '../../../../src-main/drills/maintenance.ts';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import Button from '../../../ui/Button.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import type { Tone } from '../../../ui/types.ts';
  import type { OpenAttempt } from './open-attempt.svelte.ts';
  import InboxList from './InboxList.svelte';

  let { attempt }: { attempt: OpenAttempt } = $props();

  const TONES: Record<WorkStatus['status'], Tone> = {
    planned: 'accent',
    'under way': 'warn',
    'backing out': 'warn',
    done: 'good',
    postponed: 'neutral',
  };

  const { network, briefing, board } = $derived(attempt);
  const along = (seconds: number): string => `${100 * Math.min(1, seconds / briefing.duration)}%`;

  function show({ link, node = '' }: WorkStatus): void {
    attempt.view.select(
      link === undefined
        ? { kind: 'node', index: network.node(node) }
        : { kind: 'link', index: network.link(link) },
    );
  }
</script>

<InboxList title="Planned work" fitted>
  {#each board.maintenance as work (work.id)}
    {@const { id, start, end, status } = work}
    <li data-tone={TONES[status]}>
      <button class="grow" onclick={() => show(work)}>
        <span class="about muted num">
          {id} · {formatClock(start)}–{formatClock(end)} ·
          <b>
            {status === 'planned'
              ? `in ${formatClock(Math.ceil(start - attempt.clock.at))}`
              : status}
          </b>
        </span>
        {work.title}
        <span class="track">
          <i class="window" style:left={along(start)} style:right="calc(100% - {along(end)})"></i>
          <i class="now" style:left={along(Math.floor(attempt.clock.at))}></i>
        </span>
      </button>
      {#if briefing.tools.includes('postpone')}
        <Button
          size="sm"
          aria-label="Postpone {id}"
          disabled={attempt.finished || (status !== 'planned' && status !== 'under way')}
          onclick={() => tryTo(() => attempt.make({ type: 'postpone', work: id }))}
        >
          Postpone
        </Button>
      {/if}
    </li>
  {/each}
</InboxList>

<style>
  .about {
    display: block;
    font-size: var(--text-xs);
  }
  b {
    color: var(--tone);
    font-weight: 600;
  }
  .track {
    position: relative;
    display: block;
    height: 5px;
    margin: 4px 6px 3px 0;
    border-radius: 3px;
    background: var(--border);
  }
  i {
    position: absolute;
    inset-block: 0;
  }
  .window {
    border-radius: 3px;
    background: var(--tone);
  }
  .now {
    inset-block: -2px;
    border-left: 2px solid var(--text);
  }
</style>
