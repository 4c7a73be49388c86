<!-- What every strategy will meet: where it comes from, on the map, and as a list. -->
<script lang="ts">
  import Scissors from '@lucide/svelte/icons/scissors';
  import X from '@lucide/svelte/icons/x';
  import { describeEvent } from '../../../../src-main/wording/describe-event.ts';
  import type { NetworkEvent } from '../../../../src-main/model/events.ts';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import { formatWhen } from '../../../ui/dates.ts';
  import { routersOf } from '../../../editing/incident-kinds.ts';
  import NetworkMap from '../../../map/NetworkMap.svelte';
  import type { MapMark, MapTarget } from '../../../map/types.ts';
  import { eventTone } from '../../../workbench/run/series.ts';
  import Button from '../../../ui/Button.svelte';
  import { timeCodec } from '../../../ui/codecs.ts';
  import type { MenuEntry } from '../../../ui/commands.svelte.ts';
  import Field from '../../../ui/Field.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import Select from '../../../ui/Select.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import type { Plan } from './plan.svelte.ts';

  let { plan }: { plan: Plan } = $props();

  const MAX_RUNS = 50;
  const MAX_LISTED = 200;

  const { network } = $derived(plan);
  const sources = $derived([
    { value: '', label: 'The scenario' },
    ...plan.runs
      .filter(({ id, result }) => id === plan.recorded?.id || result?.incidents)
      .filter(({ id }, place) => id === plan.recorded?.id || place < MAX_RUNS)
      .map(({ id, name, createdMs }) => ({
        value: id,
        label: name,
        description: formatWhen(createdMs),
        group: 'A recorded run',
      })),
  ]);
  const uncut = $derived(
    network.scenario.links
      .map(({ id }, link) => ({ value: id, label: network.linkName(link) }))
      .filter(({ value }) => !plan.cuts.some(({ link }) => link === value)),
  );
  const marks = $derived([...plan.given, ...plan.added].flatMap(markOf));

  function menu(target: MapTarget): MenuEntry[] {
    if (target.kind !== 'link') return [];
    const label = plan.cuts.some(({ link }) => link === target.id)
      ? 'Take the cut back'
      : 'Cut link';
    const heading = network.linkName(network.link(target.id));
    return [
      { heading },
      { id: 'cut', label, icon: Scissors, run: () => plan.toggleCut(target.id) },
    ];
  }

  function markOf(event: NetworkEvent): MapMark[] {
    if (eventTone(event) === 'good' || event.at > plan.duration) return [];
    const kind = eventTone(event) === 'bad' ? 'alarm' : 'note';
    const mark = { kind, text: formatClock(event.at) } as const;
    if ('link' in event) return [{ ...mark, link: network.link(event.link) }];
    if (!('group' in event))
      return routersOf(event).map((id) => ({ ...mark, node: network.node(id) }));
    return network.scenario.links.flatMap(({ riskGroups }, link) =>
      riskGroups?.includes(event.group) ? { ...mark, link } : [],
    );
  }
</script>

<div class="head row">
  <h2 class="eyebrow">Incidents from</h2>
  <div class="source">
    <Select
      label="Incidents from"
      width="100%"
      value={plan.recorded?.id ?? ''}
      choices={sources}
      onchange={(id) => tryTo(() => plan.borrow(id || undefined))}
    />
  </div>
  <Select
    label="Add a cut"
    placeholder="Add a cut…"
    width="130px"
    value={undefined}
    choices={uncut}
    onchange={(link) => plan.toggleCut(link)}
  />
</div>
<div class="fill">
  <NetworkMap
    {network}
    {marks}
    viewKey={network}
    linkLabels="none"
    {menu}
    onopen={(target) => target.kind === 'link' && plan.toggleCut(target.id)}
  />
</div>
<!-- A list that scrolls has to be within reach of the keyboard. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="list scroll" role="group" tabindex="0" aria-label="What will happen">
  {#each plan.cuts as cut, index (cut.link)}
    {@const text = describeEvent(network, plan.added[index])}
    <div class="incident row" data-tone="bad">
      <div class="time">
        <Field
          label="When {text}"
          hideLabel
          bind:value={cut.at}
          codec={{
            ...timeCodec({ max: plan.duration }),
            format: (at) => formatClock(at, at % 1 && 3),
          }}
        />
      </div>
      <i></i>
      <span class="grow">{text}</span>
      {#if cut.at > plan.duration}<span class="small warn">after the end</span>{/if}
      <Button
        size="sm"
        variant="ghost"
        icon={X}
        label="Take this cut back"
        onclick={() => plan.toggleCut(cut.link)}
      />
    </div>
  {/each}
  {#each plan.given.slice(0, MAX_LISTED) as event, index (index)}
    <div class="incident row" data-tone={eventTone(event)}>
      <span class="time given num muted">{formatClock(event.at)}</span>
      <i></i>
      <span class="grow">{describeEvent(network, event)}</span>
      {#if event.at > plan.duration}<span class="small warn">after the end</span>
      {:else if plan.leavesOut(event)}<span class="small warn">
          {event.type === 'configure' ? 'in part ' : ''}left out: your settings hold
        </span>{/if}
    </div>
  {/each}
  {#if plan.given.length > MAX_LISTED}
    <p class="muted">…and {plan.given.length - MAX_LISTED} more.</p>
  {:else if plan.given.length + plan.cuts.length === 0}
    <Notice>
      Nothing goes wrong here, so the strategies would be compared at rest. Right-click a link to
      cut it, or take the incidents from a run of yours.
    </Notice>
  {/if}
</div>

<style>
  .head {
    flex: none;
    flex-wrap: wrap;
    min-height: 44px;
    padding: 7px 14px;
    border-bottom: 1px solid var(--border);
  }
  h2 {
    flex: none;
  }
  .source {
    flex: 1 1 150px;
    min-width: 0;
    max-width: 300px;
    margin-right: auto;
  }
  @container (width < 440px) {
    h2 {
      flex-basis: 100%;
    }
  }
  .list {
    flex: 0 0 auto;
    min-height: 84px;
    max-height: 30%;
    padding: 10px 14px;
    border-top: 1px solid var(--border);
  }
  .incident {
    min-height: 26px;
    overflow-wrap: anywhere;
    margin-bottom: 2px;
  }
  .time {
    flex: 0 0 84px;
  }
  .given {
    padding-left: 9px;
  }
  i {
    flex: 0 0 7px;
    height: 7px;
    border-radius: 50%;
    background: var(--tone);
  }
</style>
