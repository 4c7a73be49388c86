<script lang="ts">
  import type { Work } from '../../../../src-main/drills/drill.ts';
  import FieldRow from '../../../ui/FieldRow.svelte';
  import Field from '../../../ui/Field.svelte';
  import Select from '../../../ui/Select.svelte';
  import { placeChoices } from '../wording.ts';
  import type { Draft } from './draft.svelte.ts';
  import { MAX_ITEMS, sentenceCodec, textUpTo, wholeClock } from './fields.ts';
  import Rows from './Rows.svelte';
  import { newWork, workTitle } from './variant-edits.ts';

  let { draft }: { draft: Draft } = $props();

  const { network } = $derived(draft.view);
  const places = $derived(
    (['link', 'node'] as const).flatMap((sort) =>
      placeChoices(network, sort).map(({ value, label }) => ({
        value: `${sort} ${value}`,
        label,
        group: sort === 'link' ? 'Links' : 'Routers',
      })),
    ),
  );

  /** A title that the author has not written follows the place. */
  function moved(work: Work, chosen: string): Work {
    const [sort, id] = [chosen.slice(0, 4), chosen.slice(5)];
    const next = { ...work, link: undefined, node: undefined, [sort]: id };
    return work.title === workTitle(draft, work)
      ? { ...next, title: workTitle(draft, next) }
      : next;
  }
</script>

<Rows
  title="Planned work"
  noun="work"
  about="Announced to the trainee. Its link or router is down for the window, whose times count from the strike."
  items={draft.variant.maintenance}
  most={MAX_ITEMS.maintenance}
  fresh={() => newWork(draft, draft.view.selection)}
  onchange={(label, maintenance) => draft.editVariant(label, { maintenance })}
>
  {#snippet children(work, number, replace)}
    <Field
      hideLabel
      label="Title of work {number}"
      value={work.title}
      codec={sentenceCodec}
      onchange={(title) => replace({ ...work, title })}
    />
    <Select
      label="Where"
      choices={places}
      value={work.link === undefined ? `node ${work.node}` : `link ${work.link}`}
      onchange={(chosen) => replace(moved(work, chosen))}
    />
    <FieldRow>
      <Field
        label="Ticket"
        value={work.id}
        codec={textUpTo(40, true)}
        onchange={(id) => replace({ ...work, id })}
      />
      <Field
        label="Starts"
        value={work.start}
        codec={wholeClock({ max: 3600 })}
        onchange={(start) => replace({ ...work, start })}
      />
      <Field
        label="Ends"
        value={work.end}
        codec={wholeClock({ min: 1, max: 3600 })}
        onchange={(end) => replace({ ...work, end })}
      />
    </FieldRow>
  {/snippet}
</Rows>
