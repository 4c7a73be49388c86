<script lang="ts">
  import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
  import Play from '@lucide/svelte/icons/play';
  import { count } from '../../../src-main/wording/phrases.ts';
  import { libraryHealth } from '../../frame/library-health.svelte.ts';
  import { workspace } from '../../frame/workspace.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import { openMenu } from '../../ui/overlays.svelte.ts';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { openScenario, scenarioMenu } from './actions.ts';
  import type { ListedScenario } from './catalogue.svelte.ts';
  import Thumbnail from '../../map/Thumbnail.svelte';
  import { formatWhen } from '../../ui/dates.ts';

  let { scenario }: { scenario: ListedScenario } = $props();

  const titleId = $props.id();
  const { id, counts, description, tryThis, modifiedMs } = $derived(scenario);
  const size = $derived(
    [
      count(counts.nodes, 'router'),
      count(counts.links, 'link'),
      counts.events > 0 ? count(counts.events, 'incident') : count(counts.demands, 'demand'),
    ].join(' · '),
  );
  const damaged = $derived(
    scenario.damaged || libraryHealth.damaged.some((item) => item.id === id),
  );
  const open = (screen: 'operate' | 'build'): unknown => tryTo(() => openScenario(id, screen));

  let expanded = $state(false);
  let shownPx = $state(0);
  let wholePx = $state(0);

  function oncontextmenu(event: MouseEvent): void {
    event.preventDefault();
    openMenu(event, scenarioMenu(scenario));
  }
</script>

<article class="card" aria-labelledby={titleId} {oncontextmenu}>
  <!-- The buttons below do the same for the keyboard. -->
  <div
    class="picture"
    role="presentation"
    onclick={() => open(counts.nodes > 0 ? 'operate' : 'build')}
  >
    {#if counts.nodes > 0}<Thumbnail preview={scenario.preview} />{:else}<p class="muted">
        {scenario.damaged ? 'No preview' : 'Empty'}
      </p>{/if}
  </div>
  <div class="words stack">
    <div>
      <div class="title row">
        <h3 id={titleId} class="grow">{scenario.name || 'Untitled'}</h3>
        {#if id === workspace.current.id}<Badge tone="accent">Current</Badge>{/if}
        {#if damaged}<Badge tone="warn">Damaged</Badge>{/if}
      </div>
      {#if !scenario.damaged}<p class="small muted">{size}</p>{/if}
    </div>
    {#if description}
      <div class="small muted">
        <div class="about" class:expanded bind:clientHeight={shownPx}>
          <p bind:clientHeight={wholePx}>{description}</p>
        </div>
        {#if expanded || wholePx > shownPx + 1}
          <button
            class="link"
            aria-expanded={expanded}
            aria-describedby={titleId}
            onclick={() => (expanded = !expanded)}
          >
            {expanded ? 'Less' : 'More'}
          </button>
        {/if}
      </div>
    {/if}
    {#if tryThis}<p class="try small"><b>Try this.</b> {tryThis}</p>{/if}
  </div>
  <div class="foot row">
    <Button
      icon={Play}
      disabled={counts.nodes === 0}
      aria-describedby={titleId}
      onclick={() => open('operate')}
    >
      Run
    </Button>
    <Button
      icon={PencilRuler}
      variant="ghost"
      aria-describedby={titleId}
      onclick={() => open('build')}
    >
      Edit
    </Button>
    <span class="when grow truncate small muted">
      {modifiedMs === null ? '' : formatWhen(modifiedMs)}
    </span>
    <Menu label="More for {scenario.name}" entries={scenarioMenu(scenario)} />
  </div>
</article>

<style>
  article {
    display: flex;
    flex-direction: column;
    min-width: 0;
    padding: 0;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  article:hover {
    border-color: var(--border-strong);
  }
  .picture {
    position: relative;
    height: 132px;
    border-bottom: 1px solid var(--border);
    background: var(--map-sea);
    cursor: pointer;
  }
  .picture p {
    line-height: 132px;
    text-align: center;
  }
  .title {
    align-items: baseline;
  }
  .words {
    flex: 1;
    gap: 8px;
    padding: 12px 14px 4px;
  }
  h3 {
    font-size: var(--text-lg);
    letter-spacing: -0.01em;
  }
  .about {
    max-height: 3lh;
    overflow: hidden;
    white-space: pre-line;
  }
  .about.expanded {
    max-height: none;
  }
  .try {
    padding-left: 9px;
    border-left: 2px solid var(--brand);
  }
  .try b {
    font-weight: 600;
  }
  .foot {
    gap: 4px;
    padding: 8px 8px 12px 14px;
  }
  .when {
    text-align: right;
  }
</style>
