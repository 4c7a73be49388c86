<!-- One property of every selected element. Where they differ it is blank, and typing sets them all. -->
<script lang="ts" generics="T">
  import Field from '../../../ui/Field.svelte';
  import { common, type Property } from '../properties.ts';
  import type { BuildState } from '../build-state.svelte.ts';

  interface Props {
    build: BuildState;
    property: Property<T>;
    indices: readonly number[];
    label?: string;
    hint?: string;
    placeholder?: string;
    hideLabel?: boolean;
    list?: string;
  }
  let { build, property, indices, label, placeholder, ...rest }: Props = $props();

  const { value, mixed } = $derived(common(property, build.scenario, indices));
</script>

<Field
  {...rest}
  {value}
  label={label ?? property.label}
  codec={property.codec}
  placeholder={mixed ? 'Mixed' : placeholder}
  onchange={(next) => build.set(property, indices, next)}
/>
