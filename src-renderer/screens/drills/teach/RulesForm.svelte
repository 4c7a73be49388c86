<script lang="ts">
  import type { Drill } from '../../../../src-main/drills/drill.ts';
  import {
    keysOf,
    OBJECTIVES,
    TOOLS,
    type ObjectiveKind,
  } from '../../../../src-main/wording/drill-terms.ts';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import { numberCodec, timeCodec } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import Section from '../../../ui/Section.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import type { Draft } from './draft.svelte.ts';
  import { bound, textUpTo, wholeClock } from './fields.ts';
  import Switches from './Switches.svelte';

  let { draft }: { draft: Draft } = $props();

  type Objective = Drill['objectives'][number];

  const { strike, objectives } = $derived(draft.drill);

  /** Adds, changes or removes the objective of a kind. */
  function set(kind: ObjectiveKind, fields: Partial<Objective> | undefined): void {
    const at = objectives.findIndex((each) => each.kind === kind);
    const next = fields
      ? [{ kind, required: false, ...(at >= 0 && objectives[at]), ...fields }]
      : [];
    draft.edit('Change objectives', {
      objectives: at < 0 ? [...objectives, ...next] : objectives.toSpliced(at, 1, ...next),
    });
  }
</script>

<div>
  <Section title="Allowed actions">
    <Switches terms={TOOLS} {...bound(draft, 'tools', 'Allowed actions')} />
    <p class="small muted">Probing, undoing and naming the cause are always allowed.</p>
  </Section>
  <Section title="Timing and score">
    <FieldRow>
      <Field {...bound(draft, 'duration', 'Length')} codec={wholeClock({ min: 60, max: 3600 })} />
      <Field
        {...bound(draft, 'pollSeconds', 'Polling interval')}
        codec={timeCodec({ integer: true, min: 1, max: 300 })}
      />
    </FieldRow>
    <FieldRow>
      {#each ['Earliest strike', 'Latest strike'] as label, end (label)}
        <Field
          {label}
          value={strike[end]}
          codec={wholeClock({ min: 1, max: 3599 })}
          onchange={(at) =>
            draft.edit('Change the strike', {
              strike: end === 0 ? [at, strike[1]] : [strike[0], at],
            })}
        />
      {/each}
    </FieldRow>
    <p class="small muted">The seed picks a variant, and the second at which it strikes.</p>
    <FieldRow>
      <Field
        {...bound(draft, 'passMark', 'Pass mark')}
        codec={numberCodec({ integer: true, min: 1, max: 100 })}
      />
      <span></span>
    </FieldRow>
  </Section>
</div>
<div>
  <Section title="Objectives">
    <p class="small muted">Missing a required one fails the attempt, whatever its score.</p>
    {#each keysOf(OBJECTIVES) as kind (kind)}
      {@const own = objectives.find((each) => each.kind === kind)}
      <div class="row">
        <span class="grow" class:muted={!own}>{OBJECTIVES[kind]}</span>
        <Segmented
          size="sm"
          label={OBJECTIVES[kind]}
          value={own ? (own.required ? 'required' : 'set') : 'off'}
          choices={[
            { value: 'off', label: 'Off', disabled: own && objectives.length === 1 },
            { value: 'set', label: 'Set' },
            { value: 'required', label: 'Required' },
          ]}
          onchange={(choice) =>
            set(kind, choice === 'off' ? undefined : { required: choice === 'required' })}
        />
      </div>
      {#if own}
        <Field
          hideLabel
          label="Your wording of “{OBJECTIVES[kind]}”"
          placeholder="Your own wording, if you want one"
          value={own.text}
          codec={textUpTo(500)}
          onchange={(text) => set(kind, { text: text || undefined })}
        />
      {/if}
    {/each}
  </Section>
</div>
