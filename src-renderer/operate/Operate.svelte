<script lang="ts">
  import { ecmpLoads } from '../../src-main/model/ecmp.ts';
  import { NetworkState } from '../../src-main/model/network-state.ts';
  import ScenarioPicker from '../frame/ScenarioPicker.svelte';
  import Toolbar from '../frame/Toolbar.svelte';
  import { workspace } from '../frame/workspace.svelte.ts';
  import NetworkMap from '../map/NetworkMap.svelte';
  import { NOTHING_SELECTED } from '../map/types.ts';

  let selection = $state.raw(NOTHING_SELECTED);
  const { network } = $derived(workspace);
</script>

<Toolbar title="Operate" hideTitle><ScenarioPicker /></Toolbar>
<NetworkMap
  {network}
  viewKey={workspace.current.id}
  loadBps={ecmpLoads(new NetworkState(network))}
  flowing
  {selection}
  onselect={(next) => (selection = next)}
/>
