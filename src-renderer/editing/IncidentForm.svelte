<script lang="ts">
  import Wrench from '@lucide/svelte/icons/wrench';
  import { inTimeOrder, settingsSetBy, type NetworkEvent } from '../../src-main/model/events.ts';
  import type { ParameterValue, ParameterValues } from '../../src-main/model/parameters.ts';
  import { demandIds } from '../../src-main/model/scenario.ts';
  import Button from '../ui/Button.svelte';
  import { numberCodec, optional, percentCodec, timeCodec, type Codec } from '../ui/codecs.ts';
  import Field from '../ui/Field.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import { tryTo } from '../ui/toasts.svelte.ts';
  import type { Choice } from '../ui/types.ts';
  import { scheduleRepair } from './schedule.ts';
  import { capacityCodec, clockCodec, factorCodec, metricCodec, trafficCodec } from './codecs.ts';
  import { editIncidents, movedTo } from './edits/incidents.ts';
  import { riskGroupNames } from './edits/links.ts';
  import { ACTIONS, inverseOf } from '../../src-main/operator/actions/catalogue.ts';
  import { retyped, whyUnavailable, INCIDENT_TYPES, type IncidentType } from './incident-kinds.ts';
  import { defaultStrategyOf } from '../../src-main/model/default-strategy.ts';
  import CommitForm from './CommitForm.svelte';
  import { writtenName } from './demand-parts.ts';
  import type { EditorView } from './editor-view.svelte.ts';
  import FieldRow from '../ui/FieldRow.svelte';
  import StrategySettings from './StrategySettings.svelte';

  let { view, onopen }: { view: EditorView; onopen?: (router: string) => void } = $props();

  const { scenario, network, settings = [] } = $derived(view);
  const indices = $derived(view.selection.events);
  const events = $derived(indices.map((index) => scenario.events[index]));
  const event = $derived(events[0]);
  const kind = $derived(ACTIONS[event.type]);
  const changeable = $derived(settings.filter(({ fixed }) => !fixed));
  const kinds = $derived(
    INCIDENT_TYPES.filter(
      (type) => ACTIONS[type].element === kind.element && !whyUnavailable(scenario, type),
    ).map((value) => ({
      value,
      label: ACTIONS[value].title,
    })),
  );

  function edit(change: (event: NetworkEvent) => object): void {
    view.editor.edit('Change incident', (now) => editIncidents(now, indices, change));
  }
  const set = (fields: object): void => edit((each) => ({ ...each, ...fields }));
  const retype = (type: IncidentType): unknown =>
    tryTo(() => edit((each) => retyped(scenario, each, type)));
  const routerName = (id: string): string => network.nodeName(network.node(id));

  function settingsAt(at: number): ParameterValues {
    const start = scenario.strategy?.parameters ?? {};
    const changes = inTimeOrder(scenario.events).flatMap((each) =>
      each.at <= at ? Object.entries(settingsSetBy(each)) : [],
    );
    const inForce = [...new Map(changes)].filter(([, value]) => value !== null);
    return { ...start, ...(Object.fromEntries(inForce) as ParameterValues) };
  }

  function prepare(_: string, value: ParameterValue): () => void {
    const [{ editor }, chosen] = [view, indices];
    return () =>
      editor.edit('Change incident', (now) =>
        editIncidents(now, chosen, (each) => ({ ...each, value })),
      );
  }
</script>

{#snippet amount(
  key: string,
  label: string,
  codec: Codec<number | undefined> | Codec<number>,
  placeholder?: string,
)}
  <Field
    {label}
    {placeholder}
    value={Reflect.get(event, key)}
    codec={codec as Codec<unknown>}
    onchange={(value) => set({ [key]: value })}
  />
{/snippet}

<!-- Choosing the empty value leaves the field out. `also` is changed along with it. -->
{#snippet choice(key: string, label: string, choices: readonly Choice[], also: object = {})}
  <Select
    showLabel
    {label}
    {choices}
    value={Reflect.get(event, key) ?? ''}
    onchange={(value) => set({ ...also, [key]: value || undefined })}
  />
{/snippet}

<Section>
  <Field
    label="At"
    placeholder="Mixed"
    value={events.every(({ at }) => at === event.at) ? event.at : undefined}
    codec={clockCodec}
    onchange={(at) => edit((each) => movedTo(each, at))}
  />
  {#if events.length === 1 && event.type === 'configure'}
    <CommitForm {network} {onopen} commit={event} onchange={(next) => edit(() => next)} />
  {:else if events.length === 1 && event.type !== 'configure'}
    <Select showLabel label="What happens" value={event.type} choices={kinds} onchange={retype} />
    <p class="small muted">{kind.description}</p>
    {#if 'link' in event}
      {@const choices = scenario.links.flatMap(({ id, bundle }, link) =>
        'member' in event && !bundle ? [] : { value: id, label: network.linkName(link) },
      )}
      {@render choice(
        'link',
        'Link',
        choices,
        'member' in event ? { member: 1 } : { from: undefined },
      )}
    {:else if 'node' in event}
      {@render choice('node', 'Router', view.routerChoices)}
    {:else if 'group' in event}
      {@render choice(
        'group',
        'Risk group',
        riskGroupNames(scenario.links).map((value) => ({ value, label: value })),
      )}
    {:else if event.type === 'strategy-set'}
      <Select
        showLabel
        label="Setting"
        placeholder={event.key}
        value={event.key}
        choices={changeable.map(({ key, label }) => ({ value: key, label }))}
        onchange={(key) =>
          set({ key, value: changeable.find((spec) => spec.key === key)?.default })}
      />
      {@const specs = changeable.filter(({ key }) => key === event.key)}
      {#if specs.length > 0}
        <StrategySettings
          strategy={defaultStrategyOf(scenario)}
          {specs}
          values={{ ...settingsAt(event.at), [event.key]: event.value }}
          {prepare}
        />
      {/if}
    {:else if 'demand' in event && event.demand !== undefined}
      {@const written = demandIds(scenario.demands).indexOf(event.demand)}
      {@const demand = written < 0 ? network.demand(event.demand) : written}
      {@const ends = (written < 0 ? network : scenario).demands[demand]}
      {@const from = ends.from}
      {@const to = network.addressedTo.has(demand)
        ? scenario.nodes[network.demandTo[demand]].id
        : ends.to}
      <p>
        Only the demand {written < 0 ? network.demandName(demand) : writtenName(network, demand)}.
      </p>
      <button class="link small" onclick={() => set({ demand: undefined, from, to })}>
        Choose by routers instead
      </button>
    {:else}
      {@const routers = [{ value: '', label: 'Any router' }, ...view.endChoices]}
      <FieldRow>
        {@render choice('from', 'From', routers)}{@render choice('to', 'To', routers)}
      </FieldRow>
    {/if}

    {#if event.type === 'link-capacity'}
      {@const { from, to } = scenario.links[network.link(event.link)]}
      <FieldRow>
        {@render amount('capacity', 'New capacity', capacityCodec)}
        {@render choice('from', 'Direction', [
          { value: '', label: 'Both ways' },
          ...[from, to].map((value) => ({ value, label: `From ${routerName(value)}` })),
        ])}
      </FieldRow>
    {:else if 'member' in event}
      {@render amount('member', 'Member, from 1', numberCodec({ integer: true, min: 1 }))}
    {:else if event.type === 'link-loss'}
      {@render amount('fraction', 'Packets dropped', percentCodec())}
    {:else if event.type === 'link-metric'}
      {@const { from, to } = scenario.links[network.link(event.link)]}
      <FieldRow>
        {@render amount('metric', 'New metric', metricCodec)}
        {@render choice('from', 'At which end', [
          { value: '', label: 'Both ends' },
          ...[from, to].map((value) => ({ value, label: routerName(value) })),
        ])}
      </FieldRow>
    {:else if event.type === 'link-flap'}
      <FieldRow>
        {@render amount('period', 'Period', timeCodec({ positive: true }))}
        {@render amount('until', 'Until', clockCodec)}
      </FieldRow>
    {:else if event.type === 'demand-scale'}
      <FieldRow>
        {@render amount('factor', 'Times the normal rate', factorCodec)}
        {@render amount('over', 'Ramp over', optional(timeCodec()), 'At once')}
      </FieldRow>
    {:else if event.type === 'demand-limit'}
      {@render amount('rate', 'Limit for each demand', trafficCodec)}
    {/if}
  {/if}
  {#if events.some((each) => inverseOf(scenario, each).length > 0)}
    <div class="row">
      <Button size="sm" icon={Wrench} onclick={() => tryTo(() => scheduleRepair(view.editor))}>
        Schedule the return to normal
      </Button>
    </div>
  {/if}
</Section>
