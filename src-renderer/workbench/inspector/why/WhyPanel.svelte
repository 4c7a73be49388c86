<!-- Why a router sends the traffic for an address where it does, and the way on to the next router. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { formatPercent } from '../../../../src-main/model/units.ts';
  import { describeResolution } from '../../../../src-main/wording/describe-why.ts';
  import Badge from '../../../ui/Badge.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import Section from '../../../ui/Section.svelte';
  import { RunQuery } from '../../run/run-query.svelte.ts';
  import type { WhyQuestion } from '../../selection.ts';
  import type { WorkbenchSource } from '../../source.ts';
  import PrefixAccount from './PrefixAccount.svelte';

  let { source, question }: { source: WorkbenchSource; question: WhyQuestion } = $props();

  const { network, view, player } = $derived(source);
  const { to, trail } = $derived(question);
  const query = new RunQuery(
    () => player,
    () => ({ why: { to, ...trail[trail.length - 1] } }),
  );
  const why = $derived(query.answer?.why);
  const nameOf = (id: string): string => network.nodeName(network.node(id));
</script>

{#if trail.length > 1}
  <nav class="small" aria-label="The routers followed so far">
    {#each trail as { router }, place (place)}
      {#if place < trail.length - 1}
        <button class="link" onclick={() => view.askWhy(to, trail.slice(0, place + 1))}>
          {network.nodeName(router)}
        </button>
        <span class="muted">›</span>
      {:else}<b>{network.nodeName(router)}</b>{/if}
    {/each}
  </nav>
{/if}

{#if query.error}
  <Section><Notice tone="warn"><span class="small">{query.error}</span></Notice></Section>
{:else if !why}
  <Section><p class="small muted">Asking the router…</p></Section>
{:else}
  <Section>
    <p
      class="summary"
      class:bad={why.fate !== 'forwarded' && why.fate !== 'delivered'}
      role="status"
    >
      {why.summary}
    </p>
    {#each why.resolution as step, index (index)}
      <p class="small muted">
        {index === 0 ? 'The next hop' : ''}
        {describeResolution(step, step.router && nameOf(step.router))}
      </p>
    {/each}
    {#each why.nextHops as hop (hop.link)}
      {@const router = network.node(hop.router)}
      {@const tunnel = hop.tunnel === undefined ? undefined : network.node(hop.tunnel)}
      <button class="hop row small" onclick={() => view.askWhy(to, [...trail, { router, tunnel }])}>
        <ArrowRight size={13} />
        <span class="grow truncate">
          <b>Follow to {nameOf(hop.router)}</b>
          <span class="muted">{hop.interface}</span>
        </span>
        {#if hop.dead}<Badge tone="bad">Link down</Badge>{/if}
        {#if why.nextHops.length > 1}<span class="num">{formatPercent(hop.share)}</span>{/if}
      </button>
    {/each}
  </Section>
  {#each why.prefixes as account (account.prefix)}<PrefixAccount {network} {account} />{/each}
{/if}

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 5px;
    padding: 6px 14px 0;
  }
  b {
    font-weight: 600;
  }
  .summary {
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .hop {
    padding: 5px 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    color: var(--map-path);
    text-align: left;
  }
  .hop:hover {
    background: var(--hover);
  }
</style>
