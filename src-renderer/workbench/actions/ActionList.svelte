<!-- Every action of the catalogue, with what it does and how it is typed. -->
<script lang="ts">
  import { ACTIONS } from '../../../src-main/operator/actions/catalogue.ts';
  import { capitalized } from '../../../src-main/wording/phrases.ts';
  import { matches } from '../../ui/search.ts';

  let { search }: { search: string } = $props();

  const found = $derived(
    Object.values(ACTIONS).filter(({ title, description, element, spelling }) =>
      matches(search, title, description, element, spelling?.usage),
    ),
  );
</script>

{#each Map.groupBy(found, ({ element }) => element) as [element, actions] (element)}
  <h3 class="eyebrow">{capitalized(element)}</h3>
  <dl>
    {#each actions as { title, description, spelling }, index (index)}
      <dt>{title}</dt>
      <dd>
        <p class="muted">{description}</p>
        {#if spelling}<code class="mono">{spelling.usage}</code>{/if}
      </dd>
    {/each}
  </dl>
{:else}<p class="muted">No action matches.</p>{/each}

<style>
  dl {
    display: grid;
    grid-template-columns: 180px 1fr;
    gap: 8px 12px;
    margin-bottom: 8px;
  }
  dt {
    font-weight: 500;
  }
  code {
    font-variant-ligatures: none;
  }
</style>
