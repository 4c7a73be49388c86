<!-- The two routers of a link or a demand. -->
<script lang="ts">
  import Select from '../../../ui/Select.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import type { Choice } from '../../../ui/types.ts';
  import { common, type Property } from '../properties.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import FieldRow from '../../../ui/FieldRow.svelte';

  interface Props {
    build: BuildState;
    ends: [Property<string>, Property<string>];
    indices: readonly number[];
    /** What either end can be, and what the second can be besides. */
    choices?: readonly Choice[];
    addresses?: readonly Choice[];
  }
  let { build, ends, indices, choices, addresses = [] }: Props = $props();

  const routers = $derived(ends.map((end) => common(end, build.scenario, indices).value));
</script>

<FieldRow>
  {#each ends as end, side (side)}
    <Select
      showLabel
      label={end.label}
      placeholder="Mixed"
      value={routers[side]}
      choices={[
        ...(choices ?? build.routerChoices).filter(({ value }) => value !== routers[1 - side]),
        ...(side === 1 ? addresses : []),
      ]}
      onchange={(router) => tryTo(() => build.set(end, indices, router))}
    />
  {/each}
</FieldRow>
