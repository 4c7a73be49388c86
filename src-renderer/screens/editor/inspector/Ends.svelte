<!-- The two routers of a link or a demand. -->
<script lang="ts">
  import Select from '../../../ui/Select.svelte';
  import { attempt } from '../../../ui/toasts.svelte.ts';
  import { common, type Property } from '../properties.ts';
  import type { Workbench } from '../workbench.svelte.ts';
  import Pair from './Pair.svelte';

  interface Props {
    bench: Workbench;
    ends: [Property<string>, Property<string>];
    indices: readonly number[];
  }
  let { bench, ends, indices }: Props = $props();

  const routers = $derived(ends.map((end) => common(end, bench.scenario, indices).value));
</script>

<Pair>
  {#each ends as end, side (side)}
    <Select
      showLabel
      label={end.label}
      placeholder="Mixed"
      value={routers[side]}
      choices={bench.routerChoices.filter(({ value }) => value !== routers[1 - side])}
      onchange={(router) => attempt(() => bench.set(end, indices, router))}
    />
  {/each}
</Pair>
