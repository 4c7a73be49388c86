<!-- Chooses the moment to look at, where the scenario's incidents make one differ from another. -->
<script lang="ts">
  import { formatClock } from '../../../src-main/model/units.ts';
  import { timeCodec } from '../../ui/codecs.ts';
  import Field from '../../ui/Field.svelte';
  import Term from '../../ui/Term.svelte';
  import { whatIfState } from './what-if-state.svelte.ts';

  const { scenario, at } = $derived(whatIfState.basis);
  const past = $derived(scenario.events.filter((event) => event.at <= at).length);
  const codec = $derived({
    ...timeCodec({ max: scenario.duration }),
    format: (seconds: number) => formatClock(seconds, Number.isInteger(seconds) ? 0 : 3),
  });
</script>

{#if scenario.events.length > 0}
  <span class="muted label">
    <Term explanation="The links, metrics and traffic are those of this moment of the scenario.">
      As at
    </Term>
  </span>
  <div class="field">
    <Field
      label="Moment"
      hideLabel
      value={at}
      {codec}
      onchange={(seconds) => whatIfState.chooseMoment(seconds)}
    />
  </div>
  <span class="small muted truncate">Incidents so far: {past} of {scenario.events.length}</span>
{/if}

<style>
  .label {
    margin-left: 10px;
    white-space: nowrap;
  }
  .field {
    flex: none;
    width: 84px;
  }
  /* A refusal hangs below the bar, which has no room for it. */
  .field :global([role='alert']) {
    position: absolute;
    z-index: 6;
    width: max-content;
    margin-top: 34px;
    padding: 4px 8px;
    border-radius: var(--radius);
    background: var(--bad-soft);
  }
</style>
