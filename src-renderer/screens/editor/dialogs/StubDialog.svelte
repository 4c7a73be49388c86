<script lang="ts">
  import { InputError } from '../../../../src-main/model/errors.ts';
  import { addStubNetwork } from '../../../editing/edits/router-config.ts';
  import Field from '../../../ui/Field.svelte';
  import type { BuildState } from '../build-state.svelte.ts';
  import { interfaceAddressCodec } from '../config-forms.ts';
  import EditDialog from './EditDialog.svelte';

  let { build, node }: { build: BuildState; node: number } = $props();

  let address = $state<string>();

  function apply(): void {
    const given = address;
    if (given === undefined) throw new InputError('', 'Enter the router’s address on it.');
    build.editor.edit('Add stub network', (now) => addStubNetwork(now, node, given));
  }
</script>

<EditDialog
  {build}
  title="Add a stub network"
  description="A network of hosts behind this router. Routing advertises it, and demands can go to it."
  confirm="Add network"
  width={400}
  {apply}
>
  <Field
    label="The router’s address on it"
    placeholder="Such as 192.0.2.1/24"
    codec={interfaceAddressCodec}
    bind:value={address}
  />
</EditDialog>
