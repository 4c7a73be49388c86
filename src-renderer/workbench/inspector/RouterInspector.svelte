<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { RouterPart } from '../../../src-main/analysis/inspect/router.ts';
  import type { Trace } from '../../../src-main/analysis/inspect/trace.ts';
  import { networkOf } from '../../map/layers/neighbours.ts';
  import { routerStatus } from '../../map/status.ts';
  import Button from '../../ui/Button.svelte';
  import Section from '../../ui/Section.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { upDirs } from '../counters.ts';
  import { RecordedRoutes } from '../run/recorded-routes.svelte.ts';
  import { RunQuery } from '../run/run-query.svelte.ts';
  import type { WorkbenchSource } from '../source.ts';
  import Heading from './Heading.svelte';
  import ProtocolState from './ProtocolState.svelte';
  import RouterConfig from './RouterConfig.svelte';
  import RouterInterfaces from './RouterInterfaces.svelte';
  import RouterRoutes from './RouterRoutes.svelte';
  import TraceSummary from './TraceSummary.svelte';

  let { source, node, trace }: { source: WorkbenchSource; node: number; trace: Trace | undefined } =
    $props();

  /** A trainee asks for these at the console. */
  const SIMULATED_TABS = [
    { value: 'routes', label: 'Routes' },
    { value: 'protocol', label: 'Protocol' },
  ] as const;
  const DOCUMENTED_TABS = [
    { value: 'interfaces', label: 'Interfaces' },
    { value: 'config', label: 'Config' },
  ] as const;

  const { network, view, player } = $derived(source);
  const tabs = $derived(player ? [...SIMULATED_TABS, ...DOCUMENTED_TABS] : DOCUMENTED_TABS);
  const tab = $derived((tabs.find(({ value }) => value === view.routerTab) ?? tabs[0]).value);
  const asking = $derived(tab === 'routes' && view.why !== undefined);
  const part = $derived.by((): RouterPart | undefined => {
    if (tab === 'protocol') return 'sections';
    if (tab !== 'routes' || asking) return undefined;
    return network.domains.configured ? 'table' : 'routes';
  });
  const query = new RunQuery(
    () => player,
    () => part && { router: node, routerParts: [part] },
  );
  const recorded = new RecordedRoutes(
    () => (part === 'routes' ? player : undefined),
    () => node,
    () => query.answer?.at,
  );
  const whereabouts = $derived(
    [network.scenario.nodes[node].site, networkOf(network, source.state, node)].filter(Boolean),
  );
  const router = $derived(query.answer?.router);
  const empty = $derived.by(() => {
    if (!router) return query.error ?? 'Asking the router…';
    return router.up ? 'Nothing yet.' : 'The router is down, and has forgotten everything.';
  });
</script>

<Heading
  {source}
  selection={{ kind: 'node', index: node }}
  status={routerStatus(source.state, node)}
>
  {upDirs(source, node).length} of {network.dirsFrom(node).length} links up{whereabouts
    .map((word) => ` · ${word}`)
    .join('')}
</Heading>

<div class="tabs row">
  <Segmented
    label="What to show of the router"
    size="sm"
    choices={tabs}
    value={tab}
    onchange={(next) => (view.routerTab = next)}
  />
</div>
{#if query.answer?.faithful === false}
  <p class="note small warn">
    This version simulates the run differently, so these tables may not be the recorded run’s.
  </p>
{/if}

{#if tab === 'config'}<RouterConfig {source} {node} />
{:else}
  <div class="body" class:asking>
    {#if tab === 'routes'}<RouterRoutes
        {source}
        {node}
        {router}
        recorded={recorded.routes}
        {empty}
      />
    {:else if tab === 'interfaces'}<RouterInterfaces {source} {node} />
    {:else if router?.sections.length}
      <ProtocolState
        name={network.nodeName(node)}
        sections={router.sections}
        bind:protocol={view.protocolTab}
      />
    {:else}<p class="note muted small">{empty}</p>{/if}
  </div>
{/if}

{#if trace && !view.why}
  <div class="trace">
    <Section title="Paths to {network.nodeName(trace.to)}">
      {#snippet tools()}
        <Button
          size="sm"
          variant="ghost"
          icon={X}
          label="Hide the paths"
          onclick={() => (view.trace = undefined)}
        />
      {/snippet}
      <TraceSummary {network} {trace} />
    </Section>
  </div>
{/if}

<style>
  .tabs {
    padding: 10px 8px 4px 14px;
  }
  .note {
    padding: 8px 14px;
  }
  .body {
    display: flex;
    flex: 1 0 160px;
    flex-direction: column;
    min-height: 0;
  }
  .asking {
    flex: none;
  }
  .trace {
    border-top: 1px solid var(--border);
  }
</style>
