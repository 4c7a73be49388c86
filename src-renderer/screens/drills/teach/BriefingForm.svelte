<script lang="ts">
  import type { Drill } from '../../../../src-main/drills/drill.ts';
  import {
    GUIDE_TRIGGERS,
    HINT_POINTS,
    keysOf,
    LEVELS,
    SKILLS,
  } from '../../../../src-main/wording/drill-terms.ts';
  import Field from '../../../ui/Field.svelte';
  import Section from '../../../ui/Section.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import Select from '../../../ui/Select.svelte';
  import type { Draft } from './draft.svelte.ts';
  import { bound, MAX_ITEMS, proseCodec, sentenceCodec, textUpTo } from './fields.ts';
  import Rows from './Rows.svelte';
  import Switches from './Switches.svelte';

  let { draft }: { draft: Draft } = $props();

  const { drill } = $derived(draft);
  const levels = Object.entries(LEVELS).map(([value, label]) => ({ value, label }));
  const triggers = keysOf(GUIDE_TRIGGERS).map((value) => ({
    value,
    label: `Done by: ${GUIDE_TRIGGERS[value].toLowerCase()}`,
  }));
</script>

<div>
  <Section>
    <Field {...bound(draft, 'title', 'Title')} codec={textUpTo(200, true)} />
    <Field
      {...bound(draft, 'summary', 'Summary')}
      codec={textUpTo(500)}
      placeholder="One line, for the list of drills"
    />
    <Field
      {...bound(draft, 'briefing', 'Briefing')}
      codec={proseCodec}
      multiline
      hint="What an operator would know at the start of the shift. Leave the answer out."
    />
    <Field
      {...bound(draft, 'lesson', 'Lesson')}
      codec={proseCodec}
      multiline
      hint="Shown in the debrief."
    />
  </Section>
  <Section title="Level and skills">
    <div class="row">
      <Segmented
        label="Level"
        choices={levels}
        value={String(drill.level)}
        onchange={(level) => draft.edit('Change level', { level: Number(level) as Drill['level'] })}
      />
    </div>
    <Switches terms={SKILLS} {...bound(draft, 'skills', 'Skills')} />
  </Section>
</div>
<div>
  <Rows
    title="Hints"
    noun="hint"
    about="Offered in practice, in this order, at {HINT_POINTS} points each."
    items={drill.hints}
    most={MAX_ITEMS.hints}
    fresh={() => 'Look at the alarms first.'}
    onchange={(label, hints) => draft.edit(label, { hints })}
  >
    {#snippet children(hint, number, onchange)}
      <Field
        hideLabel
        multiline
        label="Hint {number}"
        value={hint}
        codec={sentenceCodec}
        {onchange}
      />
    {/snippet}
  </Rows>
  <Rows
    title="Guide"
    noun="step"
    about="For beginners: steps shown one at a time in practice, free of charge."
    items={drill.guide}
    most={MAX_ITEMS.guide}
    fresh={() => ({ text: 'Watch the alarms.', until: 'alarm' as const })}
    onchange={(label, guide) => draft.edit(label, { guide })}
  >
    {#snippet children(step, number, replace)}
      <Field
        hideLabel
        label="Step {number}"
        value={step.text}
        codec={sentenceCodec}
        onchange={(text) => replace({ ...step, text })}
      />
      <Select
        size="sm"
        label="What ends step {number}"
        choices={triggers}
        value={step.until}
        onchange={(until) => replace({ ...step, until })}
      />
    {/snippet}
  </Rows>
</div>
