<!-- The bar across the top of every screen. `title` names the screen for a screen reader too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** For screens whose bar opens with the scenario's name instead. */
    hideTitle?: boolean;
    children?: Snippet;
    end?: Snippet;
  }
  let { title, hideTitle = false, children, end }: Props = $props();
</script>

<header class="row">
  <h1 class={hideTitle ? 'sr-only' : 'truncate'}>{title}</h1>
  {@render children?.()}
  <span class="grow"></span>
  {@render end?.()}
</header>

<style>
  header {
    flex: 0 0 var(--bar);
    padding: 0 12px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  h1 {
    margin: 0 6px 0 2px;
  }
</style>
