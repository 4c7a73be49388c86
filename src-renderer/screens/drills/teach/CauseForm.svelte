<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Variant } from '../../../../src-main/drills/drill.ts';
  import { CAUSES, keysOf, type CauseKind } from '../../../../src-main/wording/drill-terms.ts';
  import { isSame } from '../../../editing/edits/same.ts';
  import Button from '../../../ui/Button.svelte';
  import Field from '../../../ui/Field.svelte';
  import Section from '../../../ui/Section.svelte';
  import Select from '../../../ui/Select.svelte';
  import { placeChoices } from '../wording.ts';
  import type { Draft } from './draft.svelte.ts';
  import { proseCodec } from './fields.ts';

  let { draft }: { draft: Draft } = $props();

  const KINDS = [
    { value: '' as const, label: 'Nothing to name' },
    ...keysOf(CAUSES).map((value) => ({ value, label: CAUSES[value].label })),
  ];

  const { cause, story } = $derived(draft.variant);
  const sort = $derived(cause ? CAUSES[cause.kind].place : 'none');
  const choices = $derived(sort === 'none' ? [] : placeChoices(draft.view.network, sort));
  const likely = $derived(draft.likelyCause());

  const set = (next: Variant['cause']): void =>
    draft.editVariant('Change the cause', { cause: next });

  function setKind(kind: CauseKind | ''): void {
    if (kind === '') return set(undefined);
    set({ kind, places: cause && CAUSES[kind].place === sort ? cause.places : [] });
  }
</script>

<Section title="The answer">
  {#snippet tools()}
    {#if likely && !isSame(likely, cause)}
      <Button size="sm" onclick={() => set(likely)}>Take it from the incident</Button>
    {/if}
  {/snippet}
  <Select
    showLabel
    label="The cause to name"
    choices={KINDS}
    value={cause?.kind ?? ''}
    onchange={setKind}
  />
  {#if cause && sort !== 'none'}
    {@const { kind, places } = cause}
    <div class="row wrap">
      {#each choices.filter(({ value }) => places.includes(value)) as { value, label } (value)}
        <Button
          size="sm"
          aria-label="Remove {label}"
          onclick={() => set({ kind, places: places.filter((each) => each !== value) })}
        >
          {label}<X size={12} />
        </Button>
      {/each}
      <Select
        size="sm"
        label="Add a right place"
        placeholder={places.length > 0 ? 'Or also…' : 'Where?'}
        value={undefined}
        choices={choices.filter(({ value }) => !places.includes(value))}
        onchange={(value) => set({ kind, places: [...places, value] })}
      />
    </div>
  {/if}
  <Field
    multiline
    label="What really happened"
    placeholder="Told in the debrief"
    value={story}
    codec={proseCodec}
    onchange={(text) => draft.editVariant('Change the story', { story: text })}
  />
</Section>
