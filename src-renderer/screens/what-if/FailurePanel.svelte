<!-- The chosen failure, or else the sweep as a whole. -->
<script lang="ts">
  import { formatNumber, formatPercent, formatRate } from '../../../src-main/model/units.ts';
  import { unsettledNotes } from '../../../src-main/wording/assumptions.ts';
  import { some } from '../../../src-main/wording/phrases.ts';
  import { loadTone } from '../../map/load-scale.ts';
  import CommandButton from '../../ui/CommandButton.svelte';
  import Section from '../../ui/Section.svelte';
  import Stat from '../../ui/Stat.svelte';
  import Assumptions from './Assumptions.svelte';
  import type { WhatIfCommands } from './commands.ts';
  import Diagnosis from './Diagnosis.svelte';
  import { failures, KIND_NAMES } from './failures.svelte.ts';
  import { routerName, whatIfState } from './what-if-state.svelte.ts';

  let { commands }: { commands: WhatIfCommands } = $props();

  const MAX_SITES_NAMED = 40;

  const { sweep, selected } = $derived(failures);
  const worstOfEachKind = $derived(
    Object.keys(KIND_NAMES).flatMap(
      (kind) => sweep?.failures.find((each) => each.kind === kind) ?? [],
    ),
  );
</script>

{#if selected}
  <Section>
    <div>
      <div class="row">
        <h2 class="grow">{selected.name}</h2>
        <CommandButton command={commands.deselect} variant="ghost" size="sm" />
      </div>
      <p class="small muted">
        {KIND_NAMES[selected.kind]} down, and routing {selected.settled === false
          ? 'never settles'
          : 'settled again'}
      </p>
    </div>
    <Assumptions />
    <CommandButton command={commands.operate} variant="primary" text />
  </Section>
  {#if selected.cutOff.length > 0}
    <Section title="Sites cut off">
      <p class="sites">{some(selected.cutOff.map(routerName), MAX_SITES_NAMED)}</p>
    </Section>
  {/if}
  <Section title="Routing or capacity?"><Diagnosis /></Section>
{:else}
  <Section>
    <div>
      <h2>Which failure hurts most?</h2>
      <p class="small muted">
        Each is tried in turn{whatIfState.configured ? '' : ', under OSPF once it has settled'}.
        Choose one in the table or on the map.
      </p>
    </div>
    <Assumptions />
    {#if sweep}
      {@const { examined, cuttingOff, overloading } = sweep.counts}
      <div class="counts">
        <Stat label="Tried" value={formatNumber(examined)} />
        <Stat
          label="Cut sites off"
          value={formatNumber(cuttingOff)}
          tone={cuttingOff > 0 ? 'bad' : 'good'}
        />
        <Stat
          label="Overload a link"
          value={formatNumber(overloading)}
          tone={overloading > 0 ? 'bad' : 'good'}
        />
      </div>
      {#if sweep.baseline.overload > 0}
        <p class="small bad">A link is overloaded even with nothing failed.</p>
      {/if}
      {#each unsettledNotes(sweep) as note (note)}<p class="small bad">{note}</p>{/each}
      {#if examined > sweep.failures.length}
        <p class="small muted">Every pair was tried, and only the worst are listed.</p>
      {/if}
    {/if}
  </Section>
  {#if worstOfEachKind.length > 0}
    <Section title="The worst of each kind">
      {#each worstOfEachKind as failure (failure.kind)}
        <button class="worst" onclick={() => (failures.chosen = failure)}>
          <span class="link truncate">{failure.name}</span>
          <span class="small muted num">
            {KIND_NAMES[failure.kind]} ·
            {#if failure.unroutable > 0}{formatRate(failure.unroutable)} with no path ·{/if}
            <span class={loadTone(failure.maxUtilization)}>
              peak {formatPercent(failure.maxUtilization)}
            </span>
          </span>
        </button>
      {/each}
    </Section>
  {/if}
  {#if sweep}<Section title="With nothing failed"><Diagnosis /></Section>{/if}
{/if}

<style>
  h2,
  .sites {
    overflow-wrap: anywhere;
  }
  .counts {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
  }
  .worst {
    display: grid;
    text-align: left;
  }
  .link {
    font-weight: 500;
  }
</style>
