<!-- What a router's configuration has of its own, and the commits that led there. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { Action } from '../../../src-main/model/events.ts';
  import { formatClock } from '../../../src-main/model/units.ts';
  import { count } from '../../../src-main/wording/phrases.ts';
  import Button from '../../ui/Button.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import Section from '../../ui/Section.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { actionCommands, type ActionCommand } from '../actions/action-commands.ts';
  import type { WorkbenchSource } from '../source.ts';
  import { commitsOn, ownSettings, staticRoutes, type ConfigLine } from './router-config.ts';
  import { routingSections } from './routing-config.ts';
  import RoutingConfig from './RoutingConfig.svelte';

  let { source, node }: { source: WorkbenchSource; node: number } = $props();

  const MAX_LINES = 50;
  const MAX_CHANGES = 4;

  const { actionContext: context, player } = $derived(source);
  const commands = $derived(actionCommands(source, { kind: 'node', index: node }));
  const routing = $derived(routingSections(source.network, context.state.config.of(node)));
  const commits = $derived(commitsOn(context, node));
  const act = (action: Action): Promise<void> => tryTo(() => source.act([action]));
</script>

{#snippet more(total: number, shown: number)}
  {#if total > shown}<p class="small muted">And {total - shown} more.</p>{/if}
{/snippet}

{#snippet list(
  title: string,
  noun: string,
  lines: ConfigLine[],
  adding: ActionCommand['action'],
  none: string,
)}
  {@const add = commands.find(({ action }) => action === adding)}
  <Section {title}>
    {#snippet tools()}
      {#if add}<CommandButton size="sm" command={{ ...add, icon: Plus }} text="Add {noun}" />{/if}
    {/snippet}
    {#each lines.slice(0, MAX_LINES) as { name, value, note, removal }, index (index)}
      <div class="row small">
        <p class="grow num">
          <b>{name}</b>
          {value}
          {#if note}<span class="note muted">{note}</span>{/if}
        </p>
        {#if add}
          <Button
            size="sm"
            variant="ghost"
            icon={Trash}
            label="Remove {name}"
            disabled={source.finished}
            onclick={() => act(removal)}
          />
        {/if}
      </div>
    {:else}<p class="small muted">{none}</p>{/each}
    {@render more(lines.length, MAX_LINES)}
  </Section>
{/snippet}

{#each routing as section (section.title)}<RoutingConfig
    {source}
    {node}
    {section}
    {commands}
  />{/each}
{@render list(
  'Its own settings',
  'setting',
  ownSettings(context, node),
  'router-set',
  'It has the network’s settings.',
)}
{@render list('Static routes', 'route', staticRoutes(context, node), 'route-add', 'None.')}

<!-- A trainee is shown only their own, and undoes them in the inbox. -->
<Section title={player ? 'Commits' : 'Your commits'}>
  {#each commits.slice(0, MAX_LINES) as { number, at, author, comment, changes, elsewhere, revert } (number)}
    <div class="row small">
      <div class="grow">
        <p class="note muted num">
          {[`Commit ${number}`, formatClock(at), author, comment].filter(Boolean).join(' · ')}
        </p>
        {#each changes.slice(0, MAX_CHANGES) as change, index (index)}<p>{change}</p>{/each}
        {@render more(changes.length, MAX_CHANGES)}
        {#if elsewhere > 0}<p class="muted">With {count(elsewhere, 'change')} elsewhere.</p>{/if}
      </div>
      {#if revert && player}
        <Button
          size="sm"
          variant="ghost"
          icon={Undo2}
          label="Revert commit {number}"
          onclick={() => act(revert)}
        />
      {/if}
    </div>
  {:else}<p class="small muted">None so far.</p>{/each}
  {@render more(commits.length, MAX_LINES)}
</Section>

<style>
  p {
    overflow-wrap: anywhere;
  }
  b {
    margin-right: 4px;
    font-weight: 600;
  }
  .note {
    display: block;
    font-size: var(--text-xs);
  }
</style>
