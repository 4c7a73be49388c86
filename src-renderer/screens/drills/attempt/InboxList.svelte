<!-- One list of the inbox. The lists share the pane's height, and each scrolls by itself. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Badge from '../../../ui/Badge.svelte';
  import type { Tone } from '../../../ui/types.ts';

  interface Props {
    title: string;
    /** What calls for attention, such as "2 new". */
    news?: string | false;
    tone?: Tone;
    /** Takes only the height that it needs, and not a share of what is left. */
    fitted?: boolean;
    tools?: Snippet;
    children: Snippet;
  }
  let { title, news, tone = 'bad', fitted = false, tools, children }: Props = $props();
</script>

<section aria-label={title} class:fitted>
  <div class="head row">
    <h3 class="eyebrow">{title}</h3>
    <span class="grow row" aria-live="polite">
      {#if news}<span class="sr-only">{title}:</span><Badge {tone}>{news}</Badge>{/if}
    </span>
    {@render tools?.()}
  </div>
  <ul class="scroll small">{@render children()}</ul>
</section>

<style>
  section {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 84px;
    border-top: 1px solid var(--border);
  }
  section:first-child {
    border-top: 0;
  }
  .fitted {
    flex: 0 1 auto;
    min-height: 62px;
    max-height: 37%;
  }
  .head {
    flex: 0 0 32px;
    padding: 0 6px 0 12px;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  ul > :global(li) {
    position: relative;
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 0 6px 0 12px;
    border-top: 1px solid color-mix(in srgb, var(--border) 55%, transparent);
    overflow-wrap: anywhere;
  }
  ul > :global(li > .grow) {
    padding: 5px 0;
    text-align: left;
  }
  ul > :global(li:has(> button.grow):hover) {
    background-image: linear-gradient(var(--hover) 0 0);
  }
  ul > :global(li.open) {
    box-shadow: inset 3px 0 var(--tone);
  }
  ul > :global(li.urgent) {
    background-color: var(--tone-soft);
  }
</style>
