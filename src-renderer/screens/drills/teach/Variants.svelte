<!-- One variant at a time: its network on the left, and all that happens in it on the right. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { Variant } from '../../../../src-main/drills/drill.ts';
  import { ecmpLoads } from '../../../../src-main/graph/ecmp.ts';
  import { NetworkState } from '../../../../src-main/graph/network-state.ts';
  import { only } from '../../../editing/edits/selection.ts';
  import { afterIncident } from '../../../editing/preview.ts';
  import NetworkMap from '../../../map/NetworkMap.svelte';
  import type { MapTarget } from '../../../map/types.ts';
  import Button from '../../../ui/Button.svelte';
  import type { MenuEntry } from '../../../ui/commands.svelte.ts';
  import Menu from '../../../ui/Menu.svelte';
  import Select from '../../../ui/Select.svelte';
  import Split from '../../../ui/Split.svelte';
  import Tabs from '../../../ui/Tabs.svelte';
  import CauseForm from './CauseForm.svelte';
  import type { Draft } from './draft.svelte.ts';
  import { MAX_ITEMS } from './fields.ts';
  import HiddenIncident from './HiddenIncident.svelte';
  import SolutionSteps from './SolutionSteps.svelte';
  import { EMPTY_VARIANT, incidentMenu, newWork } from './variant-edits.ts';
  import WorkForm from './WorkForm.svelte';

  let { draft }: { draft: Draft } = $props();

  const FORMS = {
    incident: HiddenIncident,
    maintenance: WorkForm,
    cause: CauseForm,
    solution: SolutionSteps,
  };

  const { view, index, variant } = $derived(draft);
  const { variants } = $derived(draft.drill);
  const parts = $derived([
    { value: 'incident', label: 'Incident', count: variant.incident.length },
    { value: 'maintenance', label: 'Planned work', count: variant.maintenance.length },
    { value: 'cause', label: 'Answer' },
    { value: 'solution', label: 'Solution', count: variant.solution.length },
  ] as const);
  const chosen = $derived(view.selection.events.at(0));
  const preview = $derived.by(() => {
    if (chosen !== undefined) return afterIncident(view.network, chosen);
    const atRest = new NetworkState(view.network);
    return { state: atRest, loadBps: ecmpLoads(atRest) };
  });

  function add(made: Variant): void {
    draft.edit('Add variant', { variants: [...variants, made] }, variants.length);
  }

  function menu(target: MapTarget): MenuEntry[] {
    if (target.kind === 'background') return incidentMenu(draft, only({}), ['traffic', 'strategy']);
    const at = [view.network[target.kind](target.id)];
    const aim = only(target.kind === 'link' ? { links: at } : { nodes: at });
    const { maintenance } = variant;
    return [
      {
        id: 'plan',
        label: 'Plan work here',
        disabled: maintenance.length >= MAX_ITEMS.maintenance,
        run() {
          draft.editVariant('Add work', { maintenance: [...maintenance, newWork(draft, aim)] });
          draft.part = 'maintenance';
        },
      },
      ...incidentMenu(
        draft,
        aim,
        target.kind === 'link' ? ['link', 'group'] : ['router', 'traffic'],
      ),
    ];
  }
</script>

<Split label="Variant" side="right" size={420} min={400}>
  <p class="caption small muted">
    {chosen === undefined
      ? 'Right-click a link or a router to hide a fault there.'
      : 'Loads on shortest paths, once this incident has struck.'}
  </p>
  <NetworkMap
    network={view.network}
    viewKey={draft.id}
    condition={preview.state}
    loadBps={view.network.domains.configured ? undefined : preview.loadBps}
    selection={view.mapSelection}
    onselect={(picked) => view.selectOnMap(picked)}
    {menu}
  />
  {#snippet pane()}
    <div class="head row">
      <div class="grow">
        <Select
          label="Variant"
          value={String(index)}
          choices={variants.map((_, each) => ({
            value: String(each),
            label: `Variant ${each + 1} of ${variants.length}`,
          }))}
          onchange={(next) => draft.show(Number(next))}
        />
      </div>
      <Menu
        label="Add a variant"
        text="Add variant"
        icon={Plus}
        disabled={variants.length >= MAX_ITEMS.variants}
        entries={[
          { id: 'copy', label: 'A copy of this one', run: () => add({ ...variant }) },
          { id: 'empty', label: 'An empty one', run: () => add(EMPTY_VARIANT) },
        ]}
      />
      <Button
        variant="ghost"
        icon={Trash2}
        label="Delete this variant"
        disabled={variants.length === 1}
        onclick={() =>
          draft.edit(
            'Delete variant',
            { variants: variants.toSpliced(index, 1) },
            Math.max(0, index - 1),
          )}
      />
    </div>
    <Tabs label="Parts of the variant" tabs={parts} bind:value={draft.part}>
      {#snippet children(part)}
        {@const Form = FORMS[part]}
        {#key index}<div class="fill scroll"><Form {draft} /></div>{/key}
      {/snippet}
    </Tabs>
  {/snippet}
</Split>

<style>
  .caption {
    flex: none;
    padding: 5px 14px;
    border-bottom: 1px solid var(--border);
  }
  .head {
    flex: none;
    gap: 6px;
    padding: 10px 14px 2px;
  }
</style>
