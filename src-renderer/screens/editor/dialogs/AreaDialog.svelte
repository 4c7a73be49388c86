<!-- Puts the selected links, or else routers, in an OSPF area or an IS-IS level. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { ospfSchema } from '../../../../src-main/model/config/ospf.ts';
  import { isisSchema } from '../../../../src-main/model/config/isis.ts';
  import type { Scenario } from '../../../../src-main/model/scenario.ts';
  import { valueName } from '../../../../src-main/wording/config-fields/index.ts';
  import { count, some } from '../../../../src-main/wording/phrases.ts';
  import { networkIgp, withIgp } from '../../../editing/design/igp.ts';
  import {
    freeIsisArea,
    putLinksInLevel,
    putRoutersInLevel,
    type Level,
  } from '../../../editing/design/isis.ts';
  import {
    areaType,
    freeArea,
    putLinksInArea,
    putRoutersInArea,
    type Area,
  } from '../../../editing/design/ospf.ts';
  import Field from '../../../ui/Field.svelte';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import Select from '../../../ui/Select.svelte';
  import type { BuildState } from '../build-state.svelte.ts';
  import { schemaCodec, withDottedAreas } from '../config/fields.ts';
  import EditDialog from './EditDialog.svelte';

  let { build }: { build: BuildState } = $props();

  const {
    design,
    network,
    selection: { nodes, links },
  } = untrack(() => build);
  const isOspf = networkIgp(design) === 'ospf';
  const byLinks = links.length > 0;
  const what = byLinks
    ? count(links.length, 'link')
    : some(
        nodes.map((node) => network.nodeName(node)),
        2,
      );
  const description = isOspf
    ? `${byLinks ? '' : 'Every link of a selected router goes in it. '}A router that is left with links in two areas is a border router.`
    : byLinks
      ? 'The routers at their ends take up the level, if they lack it.'
      : 'At level 1, those with a link out of the area keep level 2 as well.';

  let id = $state(freeArea(design));
  let type = $state<NonNullable<Area['type']> | ''>('');
  let level = $state<Level>('level-1');
  let isisArea = $state(freeIsisArea(design));

  function edit(now: Scenario): Scenario {
    const area = { id, type: type || undefined };
    if (isOspf)
      return byLinks ? putLinksInArea(now, links, area) : putRoutersInArea(now, nodes, area);
    return byLinks
      ? putLinksInLevel(now, links, level)
      : putRoutersInLevel(now, nodes, level, isisArea);
  }

  const place = $derived(isOspf ? `area ${id}` : valueName(level).toLowerCase());
</script>

<EditDialog
  {build}
  {description}
  title="Put {what} in {isOspf ? 'an OSPF area' : 'an IS-IS level'}"
  confirm="Apply"
  width={440}
  apply={() => build.change(`Put in ${place}`, (now) => edit(withIgp(now)))}
>
  <FieldRow>
    {#if isOspf}
      <Field
        label="Area"
        hint="Area 0 is the backbone."
        value={id}
        codec={withDottedAreas(schemaCodec(ospfSchema.shape.area.unwrap(), true))}
        onchange={(next) =>
          ([id, type] = [next, areaType(design, next) ?? (next === 0 ? '' : type)])}
      />
      <Select
        showLabel
        label="Type"
        bind:value={type}
        choices={[
          { value: '', label: 'Normal' },
          {
            value: 'stub',
            label: 'Stub',
            description: 'A default route in place of external ones.',
          },
          {
            value: 'nssa',
            label: 'NSSA',
            description: 'A stub that can have external routes of its own.',
          },
        ]}
      />
    {:else}
      <Select
        showLabel
        label="Level"
        bind:value={level}
        choices={(['level-1', 'level-2', 'level-1-2'] as const).map((value) => ({
          value,
          label: valueName(value),
        }))}
      />
      {#if !byLinks}
        <Field label="Area" codec={schemaCodec(isisSchema.shape.area)} bind:value={isisArea} />
      {/if}
    {/if}
  </FieldRow>
</EditDialog>
