<!-- A drill's objectives: open before the debrief, and met or missed in it. -->
<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Badge from '../../ui/Badge.svelte';

  interface Props {
    label?: string;
    objectives: readonly { text: string; required?: boolean; met?: boolean }[];
  }
  let { label = 'Objectives', objectives }: Props = $props();
</script>

<ul aria-label={label}>
  {#each objectives as { text, required, met }, index (index)}
    <li>
      {#if met === undefined}<span class="icon muted"><Circle size={8} /></span>
      {:else if met}<span class="icon good" role="img" aria-label="Met">
          <CircleCheck size={15} />
        </span>
      {:else}<span class="icon bad" role="img" aria-label="Missed"><CircleX size={15} /></span>{/if}
      <span class="grow">{text}</span>
      {#if required}<Badge tone={met === false ? 'bad' : 'neutral'}>Required</Badge>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 5px;
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: start;
    gap: 7px;
    overflow-wrap: anywhere;
  }
  .icon {
    display: flex;
    align-items: center;
    flex: 0 0 15px;
    justify-content: center;
    height: 1lh;
  }
</style>
