<script lang="ts">
  import type { StrategyInfo } from '../../src-main/router/protocol.ts';
  import Badge from './Badge.svelte';

  let { strategy }: { strategy: StrategyInfo } = $props();
</script>

<div class="stack">
  <div class="row">
    <h2 class="grow">{strategy.name}</h2>
    <Badge>{strategy.family}</Badge>
  </div>
  <p class="small"><strong class="good">How it works.</strong> {strategy.howItWorks}</p>
  <p class="small"><strong class="warn">Where it fails.</strong> {strategy.whereItFails}</p>
  <p class="source muted">{strategy.source}</p>
</div>

<style>
  strong {
    font-weight: 600;
  }
  .source {
    font-size: var(--text-xs);
  }
</style>
