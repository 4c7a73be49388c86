<!-- The Build screen. It follows the open scenario, and gives each one its own bench. -->
<script lang="ts" module>
  /** Kept while the user is on other screens, so that they come back to the same tab. */
  let bench = $state.raw<Workbench>();
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../../api.ts';
  import { workspace } from '../../frame/workspace.svelte.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import Bench from './Bench.svelte';
  import { openEditor } from './editing.svelte.ts';
  import { Workbench } from './workbench.svelte.ts';

  let ready = $state(false);

  async function follow(): Promise<void> {
    const strategies = await call('strategies.list');
    const editor = await openEditor();
    if (editor !== bench?.editor) bench = new Workbench(editor, strategies);
    ready = true;
  }

  $effect(() => {
    const { scenario } = workspace.current;
    untrack(() => (ready && scenario === bench?.scenario) || attempt(follow));
  });
</script>

{#if ready && bench}
  {#key bench}<Bench {bench} />{/key}
{/if}
