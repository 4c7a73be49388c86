<!-- What sets a run apart from one that simply ran and ended. -->
<script lang="ts">
  import GitBranch from '@lucide/svelte/icons/git-branch';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { libraryHealth } from '../../frame/library-health.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { ListedRun } from './catalogue.svelte.ts';

  let { run }: { run: ListedRun } = $props();
</script>

{#if run.branchSeconds !== null}<Badge icon={GitBranch}>Branch</Badge>{/if}
{#if libraryHealth.damaged.some(({ id }) => id === run.id)}<Badge tone="warn">Damaged</Badge>{/if}
{#if run.unsaved}<Badge tone="bad" icon={TriangleAlert}>Not saved</Badge>
{:else if run.status === 'running'}<Badge tone="good">Live</Badge>{/if}
{#if run.status === 'interrupted'}<Badge tone="warn" icon={TriangleAlert}>Interrupted</Badge>{/if}
