<script lang="ts">
  import type { Trace } from '../../../src-main/analysis/inspect/trace.ts';
  import type { Selection } from '../selection.ts';
  import type { WorkbenchSource } from '../source.ts';
  import LinkInspector from './LinkInspector.svelte';
  import RouterInspector from './RouterInspector.svelte';
  import TrafficInspector from './TrafficInspector.svelte';

  interface Props {
    source: WorkbenchSource;
    selection: Selection;
    trace: Trace | undefined;
  }
  let { source, selection, trace }: Props = $props();
</script>

{#if selection.kind === 'link'}<LinkInspector {source} link={selection.index} />
{:else if selection.kind === 'node'}<RouterInspector {source} node={selection.index} {trace} />
{:else}<TrafficInspector {source} {selection} {trace} />{/if}
