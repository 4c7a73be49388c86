<script lang="ts">
  import { untrack } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import type { ActionForm } from './action-forms.ts';

  interface Props {
    form: ActionForm;
    onconfirm: (form: ActionForm, values: number[]) => unknown;
    onclose: () => void;
  }
  let { form: given, onconfirm, onclose }: Props = $props();

  const form = untrack(() => given);
  const values = $state(form.fields.map(({ value }) => value));

  async function onsubmit(): Promise<void> {
    await onconfirm(form, [...values]);
    onclose();
  }
</script>

<Dialog open title={form.title} description={form.text} width={440} {onclose} {onsubmit}>
  <div class="fields">
    {#each form.fields as { label, codec, hint }, index (index)}
      <Field {label} {codec} {hint} bind:value={values[index]} />
    {/each}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">{form.confirm}</Button>
  {/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }
</style>
