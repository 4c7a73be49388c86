<!-- One prefix that holds the address: what each source offers for it, and how the choice fell. -->
<script lang="ts">
  import type { Why } from '../../../../src-main/analysis/inspect/why.ts';
  import type { Network } from '../../../../src-main/graph/network.ts';
  import {
    describeRanking,
    PREFIX_VERDICTS,
    SOURCE_VERDICTS,
  } from '../../../../src-main/wording/describe-why.ts';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import Badge from '../../../ui/Badge.svelte';
  import Candidate from './Candidate.svelte';
  import PolicyLines from './PolicyLines.svelte';

  let { network, account }: { network: Network; account: Why['prefixes'][number] } = $props();

  const TONES = { used: 'good', unrouted: 'warn', shorter: 'neutral' } as const;

  const { prefix, verdict, decision, sources, withheld } = $derived(account);
  let chosen = $state<boolean>();
  const open = $derived(chosen ?? verdict !== 'shorter');
</script>

<details class="small" bind:open={() => open, (now) => now !== open && (chosen = now)}>
  <summary>
    <b class="num">{prefix}</b>
    <Badge tone={TONES[verdict]}>{PREFIX_VERDICTS[verdict]}</Badge>
  </summary>
  <div class="stack">
    {#if decision}<p>{decision}</p>{/if}
    {#each sources as source, index (index)}
      {@const kept = source.advertised?.filter(({ sent }) => !sent) ?? []}
      <p class="source">
        <b>{source.name}</b>
        <span class="muted">{describeRanking(source)}</span>
        {#if sources.length > 1}<Badge>{SOURCE_VERDICTS[source.verdict]}</Badge>{/if}
      </p>
      <p>{source.decision}</p>
      {#each source.candidates as candidate, place (place)}<Candidate {candidate} />{/each}
      {#if source.advertised?.length}
        <details>
          <summary class="muted">
            Advertised to {source.advertised.length - kept.length} of
            {count(source.advertised.length, 'neighbour')}
          </summary>
          {#each source.advertised as { title, sent, reason, policy }, place (place)}
            <p class="sent">
              {title}: {sent ? 'sent.' : 'not sent.'} <span class="muted">{reason}</span>
            </p>
            <PolicyLines {policy} />
          {/each}
        </details>
      {/if}
    {/each}
    {#each withheld as { router, reason, policy }, index (index)}
      <p>
        <b>{network.nodeName(network.node(router))}</b>
        has a route, and does not advertise it here. {reason}
      </p>
      <PolicyLines {policy} />
    {/each}
  </div>
</details>

<style>
  details:not(details details) {
    flex: none;
    padding: 10px 14px;
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  summary {
    cursor: pointer;
  }
  summary b {
    margin-right: 4px;
    font-size: var(--text-md);
  }
  b {
    font-weight: 600;
  }
  .stack {
    gap: 6px;
    margin-top: 6px;
  }
  .source {
    margin-bottom: -4px;
  }
  .sent {
    margin: 4px 0 2px;
  }
</style>
