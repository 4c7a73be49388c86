<script lang="ts">
  import { untrack } from 'svelte';
  import { generateTopology, type Shape } from '../../../../src-main/generators/topology.ts';
  import { generateTraffic } from '../../../../src-main/generators/traffic.ts';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import Thumbnail from '../../../map/Thumbnail.svelte';
  import { numberCodec } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import { fitMap, withShownPositions } from '../actions.ts';
  import { clipOf, pasteClip } from '../arrange.ts';
  import { capacityCodec, seedCodec } from '../../../editing/codecs.ts';
  import { deleteSelection, indicesOf, only } from '../../../editing/edits/selection.ts';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import type { BuildState } from '../build-state.svelte.ts';
  import EditDialog from './EditDialog.svelte';

  let { build }: { build: BuildState } = $props();

  const KINDS = [
    {
      value: 'backbone',
      label: 'Random backbone',
      description:
        'Sites joined to their neighbours, with delays and metrics by distance. No single failure splits it.',
    },
    {
      value: 'ring',
      label: 'Ring',
      description: 'Two ways round, so one cut sends everything the long way.',
    },
    {
      value: 'grid',
      label: 'Grid',
      description: 'Many paths of equal length between most routers.',
    },
    {
      value: 'leaf-spine',
      label: 'Leaf-spine',
      description:
        'A data centre’s fabric: each leaf is linked to every spine, and only leaves have traffic.',
    },
  ] as const;
  const PEAK_UTILIZATION = 0.5;
  const whole = (min: number, max: number): ReturnType<typeof numberCodec> =>
    numberCodec({ integer: true, min, max });

  const occupied = untrack(() => build.scenario.nodes.length > 0);
  let kind = $state<Shape['kind']>('backbone');
  let backbone = $state({ routers: 14, degree: 3, seed: 1 });
  let ring = $state({ routers: 8 });
  let grid = $state({ rows: 3, columns: 4 });
  let fabric = $state({ spines: 3, leaves: 6 });
  let capacityBps = $state(10e9);
  let withTraffic = $state(true);
  let replace = $state(false);

  const shape = $derived({
    kind,
    ...{ backbone, ring, grid, 'leaf-spine': fabric }[kind],
  } as Shape);
  const { nodes, links, edgeRouters } = $derived(generateTopology(shape, capacityBps));
  const preview = $derived.by(() => {
    const place = new Map(nodes.map(({ id }, node) => [id, node]));
    return {
      points: nodes.map(({ x = 0, y = 0 }): [number, number] => [x, y]),
      lines: links.map(({ from, to }): [number, number] => [
        place.get(from) ?? 0,
        place.get(to) ?? 0,
      ]),
    };
  });

  function apply(): void {
    const present = withShownPositions(build);
    const options = {
      pattern: { kind: kind === 'backbone' ? 'gravity' : 'uniform' },
      peakUtilization: PEAK_UTILIZATION,
      seed: backbone.seed,
      among: edgeRouters,
    } as const;
    const demands = withTraffic ? generateTraffic({ ...present, nodes, links }, options) : [];
    const base = replace
      ? deleteSelection(present, only({ nodes: indicesOf(present.nodes) }))
      : present;
    build.editor.edit(
      'Generate network',
      () => pasteClip(base, clipOf({ nodes, links, demands }, nodes)),
      {
        selectNew: base.nodes.length > 0 ? ['nodes'] : [],
      },
    );
    build.tool = 'select';
    void fitMap(build);
  }
</script>

<EditDialog {build} title="Generate a network" confirm="Generate" width={520} {apply}>
  <Segmented label="Shape" bind:value={kind} choices={KINDS} />
  <div class="preview">
    <Thumbnail {preview} />
    <p class="small muted">{count(nodes.length, 'router')}, {count(links.length, 'link')}</p>
  </div>
  <p class="about small muted">{KINDS.find(({ value }) => value === kind)?.description}</p>
  <FieldRow>
    {#if kind === 'backbone'}
      <Field label="Routers" codec={whole(3, 400)} bind:value={backbone.routers} />
      <Field
        label="Links per router"
        codec={numberCodec({ min: 2, max: 5 })}
        bind:value={backbone.degree}
      />
      <Field label="Seed" codec={seedCodec} bind:value={backbone.seed} />
    {:else if kind === 'ring'}
      <Field label="Routers" codec={whole(3, 200)} bind:value={ring.routers} />
    {:else if kind === 'grid'}
      <Field label="Rows" codec={whole(1, 20)} bind:value={grid.rows} />
      <Field label="Columns" codec={whole(2, 20)} bind:value={grid.columns} />
    {:else}
      <Field label="Spines" codec={whole(1, 16)} bind:value={fabric.spines} />
      <Field label="Leaves" codec={whole(2, 128)} bind:value={fabric.leaves} />
    {/if}
    <Field label="Link capacity" codec={capacityCodec} bind:value={capacityBps} />
  </FieldRow>
  <Switch
    label="With traffic that fills the busiest link to {PEAK_UTILIZATION * 100}%"
    bind:checked={withTraffic}
  />
  {#if occupied}<Switch
      label="Replace the present network, instead of adding beside it"
      bind:checked={replace}
    />{/if}
</EditDialog>

<style>
  .preview {
    position: relative;
    flex: none;
    height: 200px;
    padding-bottom: 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .preview p {
    position: absolute;
    right: 8px;
    bottom: 4px;
  }
  .about {
    min-height: 2lh;
  }
</style>
