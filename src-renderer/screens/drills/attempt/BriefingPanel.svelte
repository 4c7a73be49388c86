<!-- The side pane while nothing is selected: the job in hand, and help with it. -->
<script lang="ts">
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import { CAUSES, TOOLS } from '../../../../src-main/wording/drill-terms.ts';
  import Notice from '../../../ui/Notice.svelte';
  import Section from '../../../ui/Section.svelte';
  import Objectives from '../Objectives.svelte';
  import Prose from '../Prose.svelte';
  import { placeName } from '../wording.ts';
  import CommandRow from '../../../ui/CommandRow.svelte';
  import { selectionCommands } from '../../../workbench/selection-commands.ts';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt }: { attempt: OpenAttempt } = $props();

  const { briefing, board, network } = $derived(attempt);
  const { probes, actions } = $derived(selectionCommands(attempt, undefined));
  const named = $derived.by(() => {
    if (!board.diagnosis) return undefined;
    const { cause, place = '' } = board.diagnosis;
    const { label, place: sort } = CAUSES[cause];
    return sort === 'none' ? label : `${label}: ${placeName(network, sort, place)}`;
  });
</script>

<div class="small">
  {#if named}<Section title="The cause you named"><p>{named}</p></Section>{/if}
  {#if board.hints.length > 0}
    <Section title="Hints">
      {#each board.hints as hint, index (index)}
        <Notice tone="warn" icon={Lightbulb}>{hint}</Notice>
      {/each}
    </Section>
  {/if}
  <Section title="Objectives"><Objectives objectives={briefing.objectives} /></Section>
  <Section title="Investigate">
    <CommandRow commands={[...probes, ...actions]} />
    <p class="muted">
      Click a link, a router, an alarm or a complaint to look closer and act on it.
    </p>
  </Section>
  {#if board.guide.length > 0 && !attempt.rehearsal}
    <Section title="Steps">
      <Objectives
        label="Steps"
        objectives={board.guide.map(({ text, done }) => ({ text, met: done || undefined }))}
      />
    </Section>
  {/if}
  <Section title="Briefing"><Prose text={briefing.briefing} /></Section>
  <Section title="What you may change">
    <p>{briefing.tools.map((tool) => TOOLS[tool]).join(' · ') || 'Nothing.'}</p>
  </Section>
  <Section title={briefing.strategy.name}><p>{briefing.strategy.howItWorks}</p></Section>
</div>
