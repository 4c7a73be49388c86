<script lang="ts">
  import { untrack } from 'svelte';
  import type { Answer, Answers } from '../../../src-main/operator/actions/form.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Select from '../../ui/Select.svelte';
  import { answersTo, codecOf, type Form } from './form.ts';

  let { form: asked, onclose }: { form: Form; onclose: () => void } = $props();

  const form = untrack(() => asked);
  const given: Partial<Answers> = $state({});
  const fields = $derived(form.fields(given));
  const sideBySide = $derived(fields.every(({ kind }) => kind !== 'choice'));

  async function onsubmit(): Promise<void> {
    await form.submit(answersTo(fields, given));
    onclose();
  }
</script>

<Dialog open title={form.title} description={form.text} width={440} {onclose} {onsubmit}>
  <div class:side-by-side={sideBySide}>
    {#each fields as field (field.key)}
      {@const { key, label, hint } = field}
      {@const value = given[key] ?? field.initial}
      {@const onchange = (answer: Answer): void => void (given[key] = answer)}
      {#if field.kind === 'choice'}
        <Select showLabel {label} choices={field.choices} value={value?.toString()} {onchange} />
        {#if hint}<p class="small muted">{hint}</p>{/if}
      {:else}
        <Field {label} {hint} codec={codecOf(field)} {value} {onchange} />
      {/if}
    {/each}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">{form.confirm}</Button>
  {/snippet}
</Dialog>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px 12px;
  }
  .side-by-side {
    grid-template-columns: 1fr 1fr;
  }
</style>
