<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { ListedDrill } from '../../../../src-main/app/drills/catalogue.ts';
  import type { Mode } from '../../../../src-main/drills/trainee-view.ts';
  import { HINT_POINTS, LEVELS, SKILLS } from '../../../../src-main/wording/drill-terms.ts';
  import { seedCodec } from '../../../editing/codecs.ts';
  import Badge from '../../../ui/Badge.svelte';
  import Button from '../../../ui/Button.svelte';
  import { optional } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import Section from '../../../ui/Section.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { start } from '../attempts.ts';
  import Objectives from '../Objectives.svelte';
  import Prose from '../Prose.svelte';
  import { records } from '../records.svelte.ts';
  import { formatLength, MODES } from '../wording.ts';

  let { drill }: { drill: ListedDrill } = $props();

  const RULES: Record<Mode, string> = {
    practice: `You can pause the clock, and take hints at ${HINT_POINTS} points each.`,
    assessment: 'The clock starts at once and does not stop. There are no hints.',
  };
  const modes = (['practice', 'assessment'] as const).map((value) => ({
    value,
    label: MODES[value],
  }));

  let mode = $state<Mode>('practice');
  let seed = $state<number>();
  let name = $state('');
  let nameMissing = $state(false);
  let starting = $state(false);

  async function onsubmit(event: SubmitEvent & { currentTarget: HTMLElement }): Promise<void> {
    event.preventDefault();
    nameMissing = !records.trainee && name.trim() === '';
    const faulty = event.currentTarget.querySelector<HTMLElement>(
      nameMissing ? 'input' : '.seed [aria-invalid=true]',
    );
    if (faulty) return faulty.focus();
    if (starting) return;
    starting = true;
    const { id } = drill;
    await tryTo(async () =>
      start(id, records.trainee?.id ?? (await records.enrol(name)), mode, seed),
    );
    starting = false;
  }
</script>

{#key drill.id}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="fill scroll" tabindex="0" role="group" aria-label={drill.title}>
    <Section>
      <div>
        <p class="eyebrow">{LEVELS[drill.level]}</p>
        <h2>{drill.title}</h2>
        <p class="small muted">
          {drill.networkName} · {formatLength(drill.duration)} · pass mark {drill.passMark}
        </p>
      </div>
      <div class="row wrap skills">
        {#each drill.skills as skill, index (index)}<Badge>{SKILLS[skill]}</Badge>{/each}
      </div>
      <Prose text={drill.briefing} />
    </Section>
    <Section title="Objectives"><Objectives objectives={drill.objectives} /></Section>
  </div>
{/key}
<form class="stack" {onsubmit}>
  {#if !records.trainee}
    <div>
      <label class="small muted" for="trainee-name">Your name</label>
      <input
        id="trainee-name"
        class="input"
        maxlength="200"
        placeholder="Your scores are kept under it, on this computer"
        aria-invalid={nameMissing}
        bind:value={name}
        oninput={() => (nameMissing = false)}
      />
      {#if nameMissing}<p class="small bad" role="alert">Enter a name to start.</p>{/if}
    </div>
  {/if}
  <div class="choices">
    <Segmented label="Mode" choices={modes} bind:value={mode} />
    <div class="seed grow" title="With the same seed, everyone meets the same incident.">
      <Field
        hideLabel
        label="Seed from your instructor"
        placeholder="Seed, if you were given one"
        codec={optional(seedCodec)}
        bind:value={seed}
      />
    </div>
  </div>
  <p class="small muted">{RULES[mode]}</p>
  <Button type="submit" variant="primary" icon={Play} disabled={starting}>Start {mode}</Button>
</form>

<style>
  h2 {
    font-size: var(--text-xl);
    overflow-wrap: anywhere;
  }
  .skills {
    gap: 4px;
  }
  form {
    flex: none;
    gap: 8px;
    padding: 12px 14px 14px;
    border-top: 1px solid var(--border);
  }
  form :global([type='submit']) {
    height: 34px;
  }
  .choices {
    display: flex;
    align-items: start;
    gap: 8px;
  }
</style>
