<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { describeEvent } from '../../../../src-main/wording/describe-event.ts';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import { NOTHING, only } from '../../../editing/edits/selection.ts';
  import IncidentForm from '../../../editing/IncidentForm.svelte';
  import Menu from '../../../ui/Menu.svelte';
  import type { Draft } from './draft.svelte.ts';
  import { offsetCodec } from './fields.ts';
  import Rows from './Rows.svelte';
  import { incidentMenu } from './variant-edits.ts';

  let { draft }: { draft: Draft } = $props();

  const { view } = $derived(draft);
  const shared = $derived(draft.drill.scenario.events.length);
</script>

<Rows
  title="Hidden incident"
  noun="incident"
  about="Times count from the strike.{shared > 0
    ? ` The network also has ${count(shared, 'event')} of its own, in every variant.`
    : ''}"
  items={draft.variant.incident}
  onchange={(label, incident) => draft.editVariant(label, { incident })}
>
  {#snippet tools()}
    <Menu
      label="Add an incident"
      text="Add incident"
      size="sm"
      icon={Plus}
      entries={incidentMenu(draft, view.selection)}
    />
  {/snippet}
  {#snippet children(event, number)}
    {@const open = view.selection.events[0] === number - 1}
    <div class="incident" class:open>
      <button
        class="row"
        aria-expanded={open}
        onclick={() => view.editor.select(open ? NOTHING : only({ events: [number - 1] }))}
      >
        <span class="num muted">{offsetCodec.format(event.at)}</span>
        {describeEvent(view.network, event)}
      </button>
      {#if open}<IncidentForm {view} />{/if}
    </div>
  {/snippet}
</Rows>

<style>
  .incident {
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  button {
    width: 100%;
    padding: 4px 8px;
    border-radius: inherit;
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  .open > button {
    background: var(--accent-soft);
  }
</style>
