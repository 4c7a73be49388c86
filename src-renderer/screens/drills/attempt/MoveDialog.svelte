<script lang="ts">
  import { untrack } from 'svelte';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Field from '../../../ui/Field.svelte';
  import Select from '../../../ui/Select.svelte';
  import type { Answer, MoveForm } from './forms.ts';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt, form: asked }: { attempt: OpenAttempt; form: MoveForm } = $props();

  const form = untrack(() => asked);
  const given: Record<string, Answer | undefined> = $state({});
  const fields = $derived(form.fields(given));
  const answers = $derived(fields.map(({ key, initial }) => given[key] ?? initial));

  function answer(key: string, value: Answer): void {
    given[key] = value;
  }

  const onclose = (): void => (attempt.form = undefined);

  async function onsubmit(): Promise<void> {
    const missing = fields[answers.indexOf(undefined)];
    if (missing) throw new Error(`“${missing.label}” needs an answer.`);
    await attempt.make(form.move(answers as Answer[]));
    onclose();
  }
</script>

<Dialog open title={form.title} description={form.text} width={420} {onclose} {onsubmit}>
  {#each fields as field, index (field.key)}
    {@const { key, label, hint } = field}
    {#if 'choices' in field}
      <Select
        showLabel
        {label}
        choices={field.choices}
        value={answers[index] as string | undefined}
        onchange={(value) => answer(key, value)}
      />
      {#if hint}<p class="small muted">{hint}</p>{/if}
    {:else}
      <Field
        {label}
        {hint}
        codec={field.codec}
        value={answers[index] as number | undefined}
        onchange={(value) => answer(key, value)}
      />
    {/if}
  {/each}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">{form.confirm}</Button>
  {/snippet}
</Dialog>
