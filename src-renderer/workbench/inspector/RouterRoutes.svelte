<!-- A router's routes, and the box that asks why it sends an address where it does. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Route from '@lucide/svelte/icons/route';
  import type { RouterView } from '../../../src-main/analysis/inspect/router.ts';
  import type { RecordedRoute } from '../../../src-main/operator/rewind/route-journal.ts';
  import Button from '../../ui/Button.svelte';
  import type { WorkbenchSource } from '../source.ts';
  import RouterPrefixes from './RouterPrefixes.svelte';
  import RouterWays from './RouterWays.svelte';
  import RoutingTableDialog from './RoutingTableDialog.svelte';
  import WhyPanel from './why/WhyPanel.svelte';

  interface Props {
    source: WorkbenchSource;
    node: number;
    router: RouterView | undefined;
    /** Shown in place of the router's own, until those of this moment come with their distances. */
    recorded: RecordedRoute[] | null;
    empty: string;
  }
  let { source, node, router, recorded, empty }: Props = $props();

  const { network, view } = $derived(source);
  let enlarged = $state(false);
  let typed = $derived(view.why?.to ?? '');

  function ask(event: SubmitEvent): void {
    event.preventDefault();
    if (typed.trim() === '') view.stopAskingWhy();
    else view.askWhy(typed.trim(), [{ router: node }]);
  }
</script>

<form class="row" onsubmit={ask}>
  {#if view.why}
    <Button
      size="sm"
      variant="ghost"
      icon={ArrowLeft}
      label="Back to the routes"
      onclick={() => view.stopAskingWhy()}
    />
  {/if}
  <input
    class="input grow small"
    aria-label="An address, a prefix or a router"
    placeholder="Address, prefix or router"
    maxlength="500"
    spellcheck="false"
    bind:value={typed}
  />
  <Button size="sm" type="submit" disabled={typed.trim() === ''}>Why this way?</Button>
</form>

{#if view.why}<WhyPanel {source} question={view.why} />
{:else}
  {#if network.domains.configured}
    <RouterPrefixes {source} {node} table={router?.table ?? []} search={typed} {empty} />
  {:else}<RouterWays {source} {node} {router} {recorded} search={typed} {empty} />{/if}
  <div class="row">
    <Button
      size="sm"
      variant="ghost"
      icon={Route}
      label="Show every router’s paths to this one"
      shortcut="P"
      onclick={() => view.showPathsTo(node)}
    >
      Paths here
    </Button>
    <Button size="sm" variant="ghost" icon={Maximize2} onclick={() => (enlarged = true)}>
      Full table
    </Button>
  </div>
{/if}

{#if enlarged}<RoutingTableDialog {source} {node} {empty} onclose={() => (enlarged = false)} />{/if}

<style>
  form {
    flex: none;
    gap: 6px;
    padding: 4px 14px 6px;
  }
  input {
    min-height: 24px;
    padding-block: 0;
  }
  div {
    flex: none;
    justify-content: space-between;
    padding: 3px 8px;
    border-top: 1px solid var(--border);
  }
</style>
