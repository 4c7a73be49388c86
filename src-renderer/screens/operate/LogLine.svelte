<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Dot from '@lucide/svelte/icons/dot';
  import type { LogEntry } from '../../../src-main/engine/narrator.ts';

  let { entry }: { entry: LogEntry } = $props();

  const Icon = $derived({ bad: CircleAlert, good: CircleCheck, neutral: Dot }[entry.tone]);
</script>

<span class="icon" data-tone={entry.tone}><Icon size={13} /></span><span
  class:cause={entry.kind === 'event' || entry.kind === 'action'}
>
  {entry.text}
</span>

<style>
  .icon {
    display: inline-flex;
    margin-right: 6px;
    color: var(--tone);
    vertical-align: -2px;
  }
  .cause {
    font-weight: 600;
  }
</style>
