<!-- A dialog that ends in one edit. If `apply` throws, it stays open and says why. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import type { BuildState } from '../build-state.svelte.ts';

  interface Props {
    build: BuildState;
    title: string;
    description?: string;
    confirm: string;
    width?: number;
    disabled?: boolean;
    apply: () => Promise<void> | void;
    children: Snippet;
  }
  let { build, confirm, disabled, apply, children, ...rest }: Props = $props();

  const close = (): void => (build.dialog = undefined);

  const { nodes } = untrack(() => build.scenario);

  async function submit(): Promise<void> {
    if (nodes.some(({ id }) => !build.network.nodeIndex.has(id)))
      throw new InputError('', 'The routers were changed elsewhere. Close this and open it again.');
    await apply();
    close();
  }
</script>

<Dialog open {...rest} onclose={close} onsubmit={submit}>
  {@render children()}
  {#snippet footer()}
    <Button onclick={close}>Cancel</Button>
    <Button type="submit" variant="primary" {disabled}>{confirm}</Button>
  {/snippet}
</Dialog>
