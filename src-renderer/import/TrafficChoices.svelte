<!-- Where traffic that comes by itself goes, and what becomes of the traffic that is there. -->
<script lang="ts">
  import { call } from '../api.ts';
  import { flushEdits } from '../frame/editors.ts';
  import Select from '../ui/Select.svelte';
  import Switch from '../ui/Switch.svelte';
  import { tryTo } from '../ui/toasts.svelte.ts';
  import type { Choice } from '../ui/types.ts';
  import type { PendingImport } from './pending-import.svelte.ts';

  let { pending }: { pending: PendingImport } = $props();

  let scenarios = $state.raw<Choice[]>([]);

  async function list(): Promise<void> {
    const kept = (await call('scenarios.list')).filter(({ binnedMs }) => binnedMs === null);
    scenarios = kept
      .toSorted((a, b) => Number(a.builtIn) - Number(b.builtIn))
      .map(({ id, name, builtIn }) => ({
        value: id,
        label: name,
        group: builtIn ? 'Built in' : 'Yours',
      }));
  }

  async function choose(id: string): Promise<void> {
    await flushEdits();
    pending.setTarget(await call('scenarios.get', { id }));
  }

  $effect(() => void (pending.paste || tryTo(list)));
</script>

{#if !pending.paste}
  <Select
    showLabel
    label="Add to"
    placeholder={pending.target.scenario.name}
    value={pending.target.id}
    choices={scenarios}
    onchange={(id) => tryTo(() => choose(id))}
  />
{/if}
{#if pending.target.scenario.demands.length > 0}
  <Switch label="Delete all other traffic" bind:checked={pending.replace} />
{/if}
