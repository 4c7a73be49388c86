<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import Badge from '../../ui/Badge.svelte';

  let { score, passed }: { score: number; passed: boolean } = $props();
</script>

<Badge tone={passed ? 'good' : 'bad'} icon={passed ? Check : X}>
  <span class="num">{score}</span><span class="sr-only">{passed ? ', passed' : ', failed'}</span>
</Badge>
