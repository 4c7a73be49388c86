<!-- One property of every selected element. Where they differ it is blank, and typing sets them all. -->
<script lang="ts" generics="T">
  import Field from '../../../ui/Field.svelte';
  import { common, type Property } from '../properties.ts';
  import type { Workbench } from '../workbench.svelte.ts';

  interface Props {
    bench: Workbench;
    property: Property<T>;
    indices: readonly number[];
    label?: string;
    hint?: string;
    placeholder?: string;
    hideLabel?: boolean;
  }
  let { bench, property, indices, label, placeholder, ...rest }: Props = $props();

  const { value, mixed } = $derived(common(property, bench.scenario, indices));
</script>

<Field
  {...rest}
  {value}
  label={label ?? property.label}
  codec={property.codec}
  placeholder={mixed ? 'Mixed' : placeholder}
  onchange={(next) => bench.set(property, indices, next)}
/>
