<script lang="ts">
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import Button from '../../../ui/Button.svelte';
  import Field from '../../../ui/Field.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import { recordSolution } from './authoring.ts';
  import type { Draft } from './draft.svelte.ts';
  import { offsetCodec } from './fields.ts';
  import Rows from './Rows.svelte';

  let { draft }: { draft: Draft } = $props();

  const { solution } = $derived(draft.variant);
  const texts = $derived(draft.review.solutions.at(draft.index) ?? []);
</script>

<Rows
  title="Model solution"
  noun="move"
  about={solution.length > 0
    ? 'Trainees are timed against these moves, so allow for the time that it takes to notice and think.'
    : 'Play this variant as a good operator would, and your moves become its model solution.'}
  items={solution}
  onchange={(label, moves) => draft.editVariant(label, { solution: moves })}
>
  {#snippet tools()}
    <Button size="sm" icon={CircleDot} onclick={() => tryTo(() => recordSolution(draft))}>
      {solution.length > 0 ? 'Record it again' : 'Record it by playing'}
    </Button>
  {/snippet}
  {#snippet children(move, number, replace)}
    <div class="move">
      <Field
        hideLabel
        label="Time of move {number}"
        value={move.at}
        codec={offsetCodec}
        onchange={(at) => replace({ ...move, at })}
      />
      <span class="small" class:mono={move.type === 'command'}>{texts[number - 1]}</span>
    </div>
  {/snippet}
</Rows>

<style>
  .move {
    display: grid;
    grid-template-columns: 72px minmax(0, 1fr);
    align-items: center;
    gap: 8px;
    overflow-wrap: anywhere;
  }
</style>
