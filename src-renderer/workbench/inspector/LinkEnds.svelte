<!-- The interface at each end of a link, and what is switched off at that end. -->
<script lang="ts">
  import { bothDirs } from '../../../src-main/graph/direction.ts';
  import { DownCause, type NetworkState } from '../../../src-main/graph/network-state.ts';
  import { formatPrefix } from '../../../src-main/model/address.ts';
  import Badge from '../../ui/Badge.svelte';

  let { state: now, link }: { state: NetworkState; link: number } = $props();

  const { network } = $derived(now);
</script>

<dl class="facts" aria-label="Interfaces">
  {#each bothDirs(link) as dir (dir)}
    {@const { node, name, address } = network.addresses.linkEnds[dir]}
    <dt>At {network.nodeName(node)}</dt>
    <dd>
      {#if now.disabled[dir] & DownCause.shut}<Badge>Shut</Badge>{/if}
      {#if now.drained[dir]}<Badge tone="accent">Drained</Badge>{/if}
      <span class="muted">{name} · {formatPrefix(address)}</span>
    </dd>
  {/each}
</dl>
