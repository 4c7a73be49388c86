<!-- Where traffic that comes by itself goes, and what becomes of the traffic that is there. -->
<script lang="ts">
  import { call } from '../api.ts';
  import { flushEdits } from '../screens/editor/editing.svelte.ts';
  import Select from '../ui/Select.svelte';
  import Switch from '../ui/Switch.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import type { Choice } from '../ui/types.ts';
  import type { ImportSession } from './import-session.svelte.ts';

  let { session }: { session: ImportSession } = $props();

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
    session.setTarget(await call('scenarios.get', { id }));
  }

  $effect(() => void (session.paste || attempt(list)));
</script>

{#if !session.paste}
  <Select
    showLabel
    label="Add to"
    placeholder={session.target.scenario.name}
    value={session.target.id}
    choices={scenarios}
    onchange={(id) => attempt(() => choose(id))}
  />
{/if}
{#if session.target.scenario.demands.length > 0}
  <Switch label="Delete all other traffic" bind:checked={session.replace} />
{/if}
