<!-- How far the drill is from being playable, and what validation found. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { formatNumber } from '../../../../src-main/model/units.ts';
  import Badge from '../../../ui/Badge.svelte';
  import Button from '../../../ui/Button.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import Section from '../../../ui/Section.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import Objectives from '../Objectives.svelte';
  import { drillsView } from '../drills-view.svelte.ts';
  import { records } from '../records.svelte.ts';
  import { validate } from './authoring.ts';
  import type { Draft } from './draft.svelte.ts';
  import { whereabouts, type Whereabouts } from './findings.ts';

  let { draft }: { draft: Draft } = $props();

  const { drill, validation } = $derived(draft);
  const { problem } = $derived(draft.review);
  const ready = $derived(records.drills.some(({ id, ready }) => id === draft.id && ready));
  const steps = $derived(
    (
      [
        ['Write the briefing', drill.briefing !== ''],
        [
          'Hide an incident, or plan some work',
          drill.scenario.events.length > 0 ||
            drill.variants.every((each) => each.incident.length + each.maintenance.length > 0),
        ],
        [
          'Record each variant’s solution',
          drill.variants.every((each) => each.solution.length > 0),
        ],
        ['Pass validation', ready],
      ] as const
    ).map(([text, done]) => ({ text, met: done || undefined })),
  );

  function goTo({ tab, variant, part = 'incident' }: Omit<Whereabouts, 'label'>): void {
    draft.tab = tab;
    draft.part = part;
    if (variant !== undefined && variant < drill.variants.length) draft.show(variant);
  }
</script>

<div class="fill scroll small">
  <Section title="State">
    {#snippet tools()}<Badge tone={ready ? 'good' : 'warn'}>
        {ready ? 'Ready' : 'Draft'}
      </Badge>{/snippet}
    <Objectives label="What is left to do" objectives={steps} />
    {#if draft.saveState === 'failed'}
      <Notice tone="bad">The latest change is not saved. {draft.saveError}</Notice>
    {:else if problem}
      {@const where = whereabouts(problem.place)}
      <Notice tone="warn">
        <button class="link" onclick={() => goTo(where)}>{where.label}</button>: {problem.reason}
      </Notice>
    {/if}
    <div class="row">
      <Button
        variant={ready ? 'default' : 'primary'}
        icon={ShieldCheck}
        disabled={problem !== undefined}
        onclick={() => tryTo(() => validate(draft))}
      >
        Validate
      </Button>
      {#if ready}
        <Button variant="primary" icon={Play} onclick={() => drillsView.brief(draft.id)}>
          Try it
        </Button>
      {/if}
    </div>
    <p class="muted">
      Validation plays every variant. Its model solution must score 90 and meet every objective, and
      doing nothing must fail. Any edit makes the drill a draft again.
    </p>
  </Section>
  {#each validation?.variants ?? [] as check, variant (variant)}
    {@const sound = check.problems.length === 0}
    <Section>
      <div class="row">
        <button
          class="link grow"
          onclick={() => goTo({ tab: 'incident', variant, part: 'solution' })}
        >
          Variant {variant + 1}
        </button>
        <Badge tone={sound ? 'good' : 'bad'}>{sound ? 'Sound' : 'Not sound'}</Badge>
      </div>
      {#each check.problems as text, index (index)}<p>{text}</p>{/each}
      {#if check.solutionScore + check.idleScore > 0}
        <dl class="facts">
          <dt>Model solution scores</dt>
          <dd>{check.solutionScore}</dd>
          <dt>Doing nothing scores</dt>
          <dd>{check.idleScore}</dd>
          <dt>Outage prevented</dt>
          <dd>{formatNumber(check.savedSeconds)} s</dd>
        </dl>
      {/if}
    </Section>
  {/each}
</div>
