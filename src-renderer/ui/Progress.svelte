<!-- A job's progress, from 0 to 1. With no value, it only shows that work is going on. -->
<script lang="ts">
  import { Progress } from 'bits-ui';

  let { label, value }: { label: string; value?: number } = $props();
</script>

<Progress.Root value={value ?? null} max={1} aria-label={label}>
  {#snippet child({ props })}
    <div {...props} class="track">
      <div class="bar" class:busy={value === undefined} style:width="{(value ?? 0.3) * 100}%"></div>
    </div>
  {/snippet}
</Progress.Root>

<style>
  .track {
    width: 100%;
    min-width: 60px;
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--border);
  }
  .bar {
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
    transition: width 0.15s;
  }
  .busy {
    animation: sweep 1.2s ease-in-out infinite;
  }
  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
