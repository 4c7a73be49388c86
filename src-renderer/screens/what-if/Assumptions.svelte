<!-- What the figures take for granted about the scenario at the chosen moment. -->
<script lang="ts">
  import { whatIfRunsOspf } from '../../../src-main/graph/what-if-strategy.ts';
  import { assumptionsOf } from '../../../src-main/wording/assumptions.ts';
  import { scenarioMetricWarning } from '../../../src-main/wording/ospf-metric.ts';
  import Notice from '../../ui/Notice.svelte';
  import { whatIfState } from './what-if-state.svelte.ts';

  const assumptions = $derived(assumptionsOf(whatIfState.intact.state));
  const warning = $derived(
    whatIfRunsOspf(whatIfState.intact.state.network) &&
      scenarioMetricWarning(whatIfState.basis.scenario),
  );
</script>

{#if assumptions.length > 0}<p class="small">{assumptions.join(' ')}</p>{/if}
{#if warning}<Notice tone="warn"><p class="small">{warning}</p></Notice>{/if}
