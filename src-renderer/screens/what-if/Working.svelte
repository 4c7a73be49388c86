<!-- Work that is under way: how far it is, and a way to stop it. -->
<script lang="ts">
  import { formatPercent } from '../../../src-main/model/units.ts';
  import type { Progress as Report } from '../../api.ts';
  import Button from '../../ui/Button.svelte';
  import Progress from '../../ui/Progress.svelte';

  let { label, progress, oncancel }: { label: string; progress?: Report; oncancel?: () => void } =
    $props();
</script>

<div class="row">
  <div class="stack grow">
    <p class="row small muted num">
      <span class="grow truncate">{progress?.text ?? `${label}…`}</span>
      {#if progress}{formatPercent(progress.fraction)}{/if}
    </p>
    <Progress {label} value={progress?.fraction} />
  </div>
  {#if oncancel}<Button onclick={oncancel}>Cancel</Button>{/if}
</div>

<style>
  .stack {
    gap: 4px;
  }
</style>
