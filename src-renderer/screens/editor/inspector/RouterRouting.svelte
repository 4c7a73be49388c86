<!-- What the selected routers are, a summary of one's configuration, and the way into it. -->
<script lang="ts">
  import { sitesOf } from '../../../../src-main/model/sites.ts';
  import { isReflector } from '../../../editing/design/ibgp.ts';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import Select from '../../../ui/Select.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import type { Commands } from '../commands.ts';
  import { ROUTER } from '../properties.ts';
  import { giveRole, ROLES } from '../routing-commands.ts';
  import PropertyField from './PropertyField.svelte';
  import { routerFacts } from './routing-facts.ts';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const listId = $props.id();
  const indices = $derived(build.selection.nodes);
  const { design } = $derived(build);
  const roles = $derived([
    ...new Set(indices.map((node) => (design.isOurs(node) ? '' : design.roleOf(node)))),
  ]);
</script>

<Select
  showLabel
  label="Role"
  choices={ROLES}
  value={roles.length === 1 ? roles[0] : undefined}
  placeholder={roles.length === 1 ? 'In another AS' : 'Mixed'}
  onchange={(role) => tryTo(() => giveRole(build, role))}
/>
<PropertyField {build} {indices} property={ROUTER.site} placeholder="None" list={listId} />
<datalist id={listId}>
  {#each sitesOf(build.scenario).keys() as site (site)}<option value={site}></option>{/each}
</datalist>
{#if !commands.reflector.disabled}
  <Switch
    label="Route reflector"
    checked={indices.every((node) => isReflector(design, node))}
    onchange={() => tryTo(commands.reflector.run)}
  />
{/if}
{#if indices.length === 1}
  <dl class="facts">
    {#each routerFacts(build.network, indices[0]) as [name, value] (name)}
      <dt>{name}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
{/if}
<div class="row wrap">
  {#if indices.length === 1}<CommandButton command={commands.configure} size="sm" text />{/if}
  {#if !commands.reflector.disabled}
    <CommandButton command={commands.area} size="sm" text="Area or level…" />
  {/if}
</div>
