<!-- What reaches the operator unasked, and what they have changed. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { Alarm } from '../../../../src-main/operator/monitor/alarms.ts';
  import { describeChangeStatus } from '../../../../src-main/wording/drill-terms.ts';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import Button from '../../../ui/Button.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { openMenu } from '../../../ui/overlays.svelte.ts';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import type { AttemptCommands } from './attempt-commands.ts';
  import { selectionMenu } from '../../../workbench/selection-commands.ts';
  import type { Selection } from '../../../workbench/selection.ts';
  import { alarmPlace, SEVERITY_TONES } from './alarms.ts';
  import PlannedWork from './PlannedWork.svelte';
  import type { OpenAttempt } from './open-attempt.svelte.ts';
  import InboxList from './InboxList.svelte';

  let { attempt, commands }: { attempt: OpenAttempt; commands: AttemptCommands } = $props();

  const { board, finished } = $derived(attempt);
  const cleared = ({ clearedAt }: Alarm): boolean => clearedAt !== undefined;
  const rank = (alarm: Alarm): number =>
    cleared(alarm) ? 3 : Object.keys(SEVERITY_TONES).indexOf(alarm.severity);
  const alarms = $derived(board.alarms.toSorted((a, b) => rank(a) - rank(b) || b.at - a.at));
  const fresh = $derived(alarms.filter((alarm) => !alarm.acknowledged && !cleared(alarm)));
  const unresolved = $derived(
    board.complaints.filter(({ resolvedAt }) => resolvedAt === undefined),
  );
  const complaints = $derived([
    ...unresolved.toReversed(),
    ...board.complaints.filter((each) => !unresolved.includes(each)).reverse(),
  ]);

  /** The handlers of a line that leads to its place on the map. */
  function leadingTo(place: Selection): Record<string, (event: MouseEvent) => void> {
    return {
      onclick: () => attempt.view.select(place),
      oncontextmenu(event) {
        event.preventDefault();
        attempt.view.select(place);
        openMenu(event, selectionMenu(attempt, place));
      },
    };
  }
</script>

<div class="fill">
  {#if board.maintenance.length > 0}<PlannedWork {attempt} />{/if}
  <InboxList
    title="Alarms"
    news={fresh.length > 0 && `${fresh.length} new`}
    tone={fresh.every(({ severity }) => severity === 'minor') ? 'neutral' : 'bad'}
  >
    {#snippet tools()}
      <CommandButton size="sm" variant="ghost" command={commands.acknowledge} text="Ack all" />
    {/snippet}
    {#each alarms as alarm (alarm.number)}
      {@const { number, severity, clearedAt } = alarm}
      <li
        data-tone={cleared(alarm) ? 'neutral' : SEVERITY_TONES[severity]}
        class:open={!cleared(alarm) && severity !== 'minor'}
        class:urgent={fresh.includes(alarm)}
      >
        <button class="grow" class:muted={cleared(alarm)} {...leadingTo(alarmPlace(alarm))}>
          <span class="about num">
            <b>{severity}</b> · {formatClock(alarm.at)} · no. {number}
            {#if alarm.count > 1}· <strong>{alarm.count} times</strong>{/if}
            {#if clearedAt !== undefined}· cleared {formatClock(clearedAt)}{/if}
          </span>
          {alarm.text}
        </button>
        {#if !alarm.acknowledged}
          <Button
            size="sm"
            variant="ghost"
            icon={Check}
            label="Acknowledge alarm {number}"
            disabled={finished}
            onclick={() => tryTo(() => attempt.make({ type: 'acknowledge', alarm: number }))}
          />
        {/if}
      </li>
    {:else}<li><p class="grow muted">All quiet. Alarms take a few seconds to arrive.</p></li>{/each}
  </InboxList>
  <InboxList
    title="Complaints"
    tone="warn"
    news={unresolved.length > 0 && `${unresolved.length} open`}
  >
    {#each complaints as { at, from, to, priority, text, resolvedAt }, index (index)}
      {@const open = resolvedAt === undefined}
      <li data-tone={priority ? 'bad' : 'warn'} class:open>
        <button class="grow" class:muted={!open} {...leadingTo({ kind: 'traffic', from, to })}>
          <span class="about num">
            {formatClock(at)}{open ? '' : ` · fine again at ${formatClock(resolvedAt)}`}
          </span>
          {text}
        </button>
      </li>
    {:else}<li><p class="grow muted">No customer has called.</p></li>{/each}
  </InboxList>
  <InboxList title="Your changes" fitted>
    {#each board.changes.toReversed() as change (change.number)}
      {@const { number, at, text, undoneAt, inForce } = change}
      <li>
        <p class="grow" class:muted={!inForce}>
          <span class="about num">
            {formatClock(at)} · no. {number} · {describeChangeStatus(change)}
          </span>
          {text}
        </p>
        {#if undoneAt === undefined}
          <Button
            size="sm"
            icon={Undo2}
            aria-label="Undo change {number}"
            disabled={finished}
            onclick={() => tryTo(() => attempt.make({ type: 'undo', change: number }))}
          >
            Undo
          </Button>
        {/if}
      </li>
    {:else}<li><p class="grow muted">You have changed nothing.</p></li>{/each}
  </InboxList>
</div>

<style>
  .about {
    display: block;
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  b {
    color: var(--tone);
    font-weight: 600;
    text-transform: capitalize;
  }
  strong {
    font-weight: 600;
  }
</style>
