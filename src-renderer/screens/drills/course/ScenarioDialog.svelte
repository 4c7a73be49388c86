<!-- Asks for one of the library's scenarios. -->
<script lang="ts">
  import { call } from '../../../api.ts';
  import { workspace } from '../../../frame/workspace.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Select from '../../../ui/Select.svelte';
  import { tryTo } from '../../../ui/toasts.svelte.ts';
  import type { Choice } from '../../../ui/types.ts';

  interface Props {
    title: string;
    text: string;
    confirm: string;
    onchoose: (scenarioId: string) => unknown;
    onclose: () => void;
  }
  let { title, text, confirm, onchoose, onclose }: Props = $props();

  let chosen = $state(workspace.current.id);
  let choices = $state.raw<Choice[]>([]);

  void tryTo(async () => {
    choices = (await call('scenarios.list'))
      .filter(({ binnedMs }) => binnedMs === null)
      .sort((a, b) => Number(a.builtIn) - Number(b.builtIn))
      .map(({ id, name, builtIn }) => ({
        value: id,
        label: name,
        group: builtIn ? 'Built in' : 'Yours',
      }));
  });

  function onsubmit(): void {
    const [choose, id] = [onchoose, chosen];
    onclose();
    void tryTo(() => choose(id));
  }
</script>

<Dialog open {title} description={text} width={440} {onclose} {onsubmit}>
  <Select showLabel label="Scenario" {choices} bind:value={chosen} />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">{confirm}</Button>
  {/snippet}
</Dialog>
