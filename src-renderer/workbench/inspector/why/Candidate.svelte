<!-- One of the routes that a protocol chose among. -->
<script lang="ts">
  import type { CandidateView } from '../../../../src-main/router/labelled.ts';
  import { CANDIDATE_VERDICTS } from '../../../../src-main/wording/describe-why.ts';
  import Badge from '../../../ui/Badge.svelte';
  import PolicyLines from './PolicyLines.svelte';

  let { candidate }: { candidate: CandidateView } = $props();

  const TONES = { best: 'good', shared: 'good', lost: 'neutral', dropped: 'bad' } as const;

  const { title, verdict, reason, facts, policy } = $derived(candidate);
</script>

<div class="candidate stack" data-tone={TONES[verdict]}>
  <div class="row">
    <b class="grow">{title}</b>
    <Badge tone={TONES[verdict]}>{CANDIDATE_VERDICTS[verdict]}</Badge>
  </div>
  {#if reason}<p>{reason}</p>{/if}
  <p class="attributes num">
    {#each facts as { label, hint, value }, index (index)}
      <span title={hint}><span class="muted">{label}</span> {value}</span>
    {/each}
  </p>
  <PolicyLines {policy} />
</div>

<style>
  .candidate {
    gap: 3px;
    padding: 6px 8px;
    border-left: 3px solid var(--tone);
    border-radius: 3px var(--radius) var(--radius) 3px;
    background: var(--sunken);
  }
  b {
    font-weight: 600;
  }
  .attributes {
    display: flex;
    flex-wrap: wrap;
    gap: 0 10px;
    font-size: var(--text-xs);
  }
</style>
