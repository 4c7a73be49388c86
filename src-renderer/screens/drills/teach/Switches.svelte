<!-- Any number of a closed set of terms. -->
<script lang="ts" generics="Key extends string">
  import { keysOf } from '../../../../src-main/wording/drill-terms.ts';
  import Switch from '../../../ui/Switch.svelte';

  interface Props {
    label: string;
    terms: Record<Key, string>;
    value: readonly Key[];
    onchange: (value: Key[]) => void;
  }
  let { label, terms, value, onchange }: Props = $props();

  function set(key: Key, on: boolean): void {
    onchange(keysOf(terms).filter((each) => (each === key ? on : value.includes(each))));
  }
</script>

<div role="group" aria-label={label}>
  {#each keysOf(terms) as key (key)}
    <Switch label={terms[key]} checked={value.includes(key)} onchange={(on) => set(key, on)} />
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
    gap: 8px;
  }
</style>
