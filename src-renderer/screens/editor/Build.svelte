<!-- The Build screen. It follows the open scenario, and gives each one its own state. -->
<script lang="ts" module>
  /** Kept while the user is on other screens, so that they come back to the same tab. */
  let build = $state.raw<BuildState>();
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../../api.ts';
  import { workspace } from '../../frame/workspace.svelte.ts';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import BuildPanes from './BuildPanes.svelte';
  import { openEditor } from '../../frame/editors.ts';
  import { BuildState } from './build-state.svelte.ts';

  let ready = $state(false);

  async function follow(): Promise<void> {
    const strategies = await call('strategies.list');
    const editor = await openEditor();
    if (editor !== build?.editor) build = new BuildState(editor, strategies);
    ready = true;
  }

  $effect(() => {
    const { scenario } = workspace.current;
    untrack(() => (ready && scenario === build?.scenario) || tryTo(follow));
  });
</script>

{#if ready && build}
  {#key build}<BuildPanes {build} />{/key}
{/if}
