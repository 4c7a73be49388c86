<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Progress from '../../ui/Progress.svelte';
  import { openRun } from './open-run.svelte.ts';
</script>

<div class="opening floating row">
  <span>Preparing the run…</span>
  <div class="grow"><Progress label="Preparing the run" /></div>
  <Button size="sm" onclick={() => openRun.opening?.abort()}>Cancel</Button>
</div>

<style>
  /* Most runs open before this has begun to show. */
  .opening {
    gap: 12px;
    width: 340px;
    padding: 6px 6px 6px 12px;
    animation: appear 0.2s 0.4s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
