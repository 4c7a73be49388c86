<!-- The lines of policy that a route met, each with what it did. -->
<script lang="ts">
  import type { PolicyLine } from '../../../../src-main/router/labelled.ts';

  let { policy = [] }: { policy?: readonly PolicyLine[] } = $props();
</script>

{#each policy as { line, effect }, index (index)}
  <p><code class="mono">{line}</code> {effect}</p>
{/each}

<style>
  p {
    font-size: var(--text-xs);
  }
  code {
    padding: 1px 4px;
    border-radius: 3px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: inherit;
    box-decoration-break: clone;
  }
</style>
