<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { ListedScenario } from './catalogue.svelte.ts';
  import ScenarioCard from './ScenarioCard.svelte';

  let { scenarios }: { scenarios: ListedScenario[] } = $props();

  const shelves = $derived(
    [
      { title: 'Yours', items: scenarios.filter(({ builtIn }) => !builtIn) },
      { title: 'Built in', items: scenarios.filter(({ builtIn }) => builtIn) },
    ].filter(({ items }) => items.length > 0),
  );
</script>

<div class="shelves scroll fill">
  {#each shelves as { title, items } (title)}
    <section aria-label={title}>
      <h2 class="eyebrow">{title}</h2>
      <div class="cards">
        {#each items as scenario (scenario.id)}<ScenarioCard {scenario} />{/each}
      </div>
    </section>
  {:else}
    <EmptyState icon={SearchX} title="No scenario matches" text="Try fewer or other words." />
  {/each}
</div>

<style>
  .shelves {
    gap: 20px;
    padding: 16px 18px 24px;
    background: var(--bg);
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(270px, 1fr));
    gap: 14px;
    margin-top: 8px;
  }
</style>
