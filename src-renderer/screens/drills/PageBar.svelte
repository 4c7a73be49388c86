<!-- The bar of a page within Drills: the way back, and the drill's title. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import Toolbar from '../../frame/Toolbar.svelte';
  import Button from '../../ui/Button.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { drillsView } from './drills-view.svelte.ts';

  interface Props {
    title: string;
    back?: { label: string; run: () => unknown };
    children?: Snippet;
    end?: Snippet;
  }
  let {
    title,
    back = { label: 'Back to all drills', run: () => drillsView.home() },
    children,
    end,
  }: Props = $props();
</script>

<Toolbar title="Drills" hideTitle {end}>
  <Button variant="ghost" icon={ArrowLeft} label={back.label} onclick={() => tryTo(back.run)} />
  <h2 class="truncate">{title}</h2>
  {@render children?.()}
</Toolbar>

<style>
  h2 {
    min-width: 60px;
    margin-left: -4px;
  }
</style>
