<!-- The properties of whatever is selected, or of the scenario when nothing is. -->
<script lang="ts">
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { execute } from '../../../ui/commands.svelte.ts';
  import { matchesShortcut } from '../../../ui/shortcuts.ts';
  import { INSPECTOR_ID, type Commands } from '../commands.ts';
  import { writtenName } from '../../../editing/demand-parts.ts';
  import { LISTS, NOUNS } from '../../../editing/edits/limits.ts';
  import { inWords, isEmpty } from '../../../editing/edits/selection.ts';
  import { ACTIONS } from '../../../../src-main/operator/actions/catalogue.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import DemandForm from './DemandForm.svelte';
  import IncidentForm from '../../../editing/IncidentForm.svelte';
  import LinkForm from './LinkForm.svelte';
  import RouterForm from './RouterForm.svelte';
  import ScenarioForm from './ScenarioForm.svelte';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const { selection, network, scenario } = $derived(build);
  const heading = $derived.by(() => {
    const [list, ...others] = LISTS.filter((each) => selection[each].length > 0);
    if (!list) return { kind: 'Scenario', name: scenario.name };
    if (others.length > 0 || selection[list].length > 1) {
      return { kind: 'Selection', name: inWords((each) => selection[each].length) };
    }
    const [index] = selection[list];
    const names = {
      nodes: () => network.nodeName(index),
      links: () => network.linkName(index),
      demands: () => writtenName(network, index),
      events: () => ACTIONS[scenario.events[index].type].title,
    };
    return { kind: NOUNS[list], name: names[list]() };
  });

  function openCommit(router: string): void {
    const [event] = selection.events;
    build.dialog = { kind: 'commit', router, event, at: scenario.events[event].at };
  }

  let typing = false;

  /** A field with nothing of its own to take back leaves Escape and Undo to the editor. */
  function onkeydown(event: KeyboardEvent): void {
    const { target } = event;
    if (!(target instanceof HTMLElement) || !target.matches('input, textarea')) return;
    if (event.key === 'Escape') return build.map?.focus();
    if (target.ariaInvalid === 'true') return;
    if (event.key === 'Enter') typing = false;
    const command = [commands.undo, commands.redo].find(({ shortcut = '' }) =>
      matchesShortcut(shortcut, event),
    );
    if (typing || !command) return;
    event.preventDefault();
    execute(command);
  }
</script>

<div class="head row">
  <div class="grow">
    <p class="eyebrow">{heading.kind}</p>
    <h2 class="truncate">{heading.name}</h2>
  </div>
  {#if !isEmpty(selection)}
    {#if !commands.duplicate.disabled}<CommandButton command={commands.duplicate} />{/if}
    <CommandButton command={commands.remove} />
  {/if}
</div>
<!-- svelte-ignore a11y_no_static_element_interactions -->
<div
  id={INSPECTOR_ID}
  class="scroll"
  {onkeydown}
  oninput={({ target }) => (typing = Reflect.get(target ?? {}, 'type') !== 'checkbox')}
  onfocusin={() => (typing = false)}
>
  {#key selection}
    {#if isEmpty(selection)}<ScenarioForm {build} {commands} />{/if}
    {#if selection.nodes.length > 0}<RouterForm {build} {commands} />{/if}
    {#if selection.links.length > 0}<LinkForm {build} {commands} />{/if}
    {#if selection.demands.length > 0}<DemandForm {build} />{/if}
    {#if selection.events.length > 0}<IncidentForm view={build} onopen={openCommit} />{/if}
  {/key}
</div>

<style>
  .head {
    gap: 2px;
    padding: 9px 8px 9px 14px;
    border-bottom: 1px solid var(--border);
  }
</style>
