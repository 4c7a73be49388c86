<!-- The risk groups that the selected links are in, and those that they could join. -->
<script lang="ts">
  import { textCodec } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import { GLOSSARY } from '../../../ui/glossary.ts';
  import Section from '../../../ui/Section.svelte';
  import { editLinks, riskGroupNames, withRiskGroups } from '../../../editing/edits/links.ts';
  import type { BuildState } from '../build-state.svelte.ts';

  let { build }: { build: BuildState } = $props();

  /** Past this many, other groups are joined by typing their name. */
  const MAX_OFFERED = 8;

  const links = $derived(build.selection.links.map((index) => build.scenario.links[index]));
  const all = $derived(riskGroupNames(build.scenario.links));
  const groups = $derived((all.length > MAX_OFFERED ? riskGroupNames(links) : all).toSorted());

  function setMember(group: string, member: boolean): void {
    if (group === '') return;
    const before = build.scenario;
    build.editor.edit(member ? 'Join risk group' : 'Leave risk group', (now) =>
      editLinks(
        now,
        links.map(({ id }) => id),
        (link) => {
          const present = link.riskGroups ?? [];
          return withRiskGroups(
            link,
            member ? [...present, group] : present.filter((each) => each !== group),
          );
        },
      ),
    );
    build.reportDeleted(before);
  }
</script>

<Section title="Risk groups">
  {#each groups as group (group)}
    {@const members = links.filter((link) => link.riskGroups?.includes(group)).length}
    <label class="row">
      <input
        type="checkbox"
        checked={members === links.length}
        indeterminate={members > 0 && members < links.length}
        onchange={({ currentTarget }) => setMember(group, currentTarget.checked)}
      />
      <span class="truncate">{group}</span>
    </label>
  {/each}
  <Field
    hideLabel
    label="Add to a risk group"
    placeholder="Add to a group, such as “north duct”"
    hint={groups.length === 0 ? GLOSSARY.riskGroup.explanation : undefined}
    value=""
    codec={textCodec()}
    onchange={(group) => setMember(group, true)}
  />
</Section>

<style>
  input {
    margin: 0;
  }
</style>
