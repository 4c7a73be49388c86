<!-- Names the library's damaged items, and says what repairing would do to each. -->
<script lang="ts">
  import { describeDamage } from '../../src-main/wording/library-damage.ts';
  import { count } from '../../src-main/wording/phrases.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { tryTo } from '../ui/toasts.svelte.ts';
  import { libraryHealth as health } from './library-health.svelte.ts';

  const { damaged } = $derived(health);
  const repairable = $derived(damaged.some(({ remedy }) => remedy !== 'none'));
</script>

<Dialog
  bind:open={health.reviewing}
  title="{count(damaged.length, 'item')} in your library {damaged.length === 1
    ? 'is'
    : 'are'} damaged"
  description="The rest is sound, and no backup is replaced until this is settled."
  width={560}
  onsubmit={() => health.repair()}
>
  <ul class="stack">
    {#each damaged as item (`${item.kind} ${item.id}`)}
      <li class="card row">
        <div class="grow">
          <div class="row">
            <strong class="truncate">{item.name}</strong><Badge>{item.kind}</Badge>
          </div>
          <p class="small muted">{describeDamage(item)}</p>
        </div>
        {#if item.remedy === 'none'}
          <Button
            size="sm"
            aria-label="Delete {item.name}"
            onclick={() => tryTo(() => health.discard(item))}
          >
            Delete…
          </Button>
        {/if}
      </li>
    {/each}
  </ul>
  {#snippet footer()}
    <Button onclick={() => (health.reviewing = false)}>Not now</Button>
    {#if repairable}<Button type="submit" variant="primary">Repair</Button>{/if}
  {/snippet}
</Dialog>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    gap: 12px;
    padding: 10px 12px;
  }
  p {
    margin-top: 2px;
  }
</style>
