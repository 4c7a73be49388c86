<!-- Traffic pasted from a spreadsheet, with what it will do shown before it does it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { formatRate } from '../../../src-main/model/units.ts';
  import { count } from '../../../src-main/model/wording.ts';
  import Notice from '../../ui/Notice.svelte';
  import Select from '../../ui/Select.svelte';
  import Switch from '../../ui/Switch.svelte';
  import { errorText } from '../../ui/toasts.svelte.ts';
  import { replaceDemands, setFlows } from '../edit/demands.ts';
  import { readSheet, type Sheet } from '../spreadsheet.ts';
  import { RATE_UNITS } from '../tables/matrix.ts';
  import type { BuildDialog, Workbench } from '../workbench.svelte.ts';
  import EditDialog from './EditDialog.svelte';

  let { bench, pasted }: { bench: Workbench; pasted: Extract<BuildDialog, { kind: 'sheet' }> } =
    $props();

  const { scenario, network } = untrack(() => bench);
  const { corner, unitBps = 1e6, text: firstText } = untrack(() => pasted);
  const [first, second] = [network.nodeName(0), network.nodeName(1)];

  let text = $state(firstText);
  let unit = $state(String(unitBps));
  let replace = $state(false);

  const { sheet, error }: { sheet?: Sheet; error?: string } = $derived.by(() => {
    if (text.trim() === '') return {};
    try {
      return { sheet: readSheet(text, scenario.nodes, { unitBps: Number(unit), corner }) };
    } catch (refusal) {
      return { error: errorText(refusal) };
    }
  });
  const sending = $derived(sheet?.flows.filter(({ rate }) => rate > 0) ?? []);
  const shapes = {
    list: 'A list',
    matrix: 'A matrix',
    numbers: `Numbers, from the cell ${network.nodeName(corner?.row ?? 0)} → ${network.nodeName(corner?.column ?? 0)}`,
  };

  function apply(): void {
    bench.editor.edit(
      'Paste traffic',
      (now) => (replace ? replaceDemands(now, sending) : setFlows(now, sheet?.flows ?? [])),
      { selectNew: [] },
    );
    bench.showTab('demands');
  }
</script>

<EditDialog
  {bench}
  title="Paste traffic from a spreadsheet"
  description="Three columns (from, to, rate), or a matrix with senders down the side and receivers across the top."
  confirm="Set traffic"
  width={560}
  disabled={!sheet}
  {apply}
>
  <textarea
    class="input mono"
    rows="8"
    spellcheck="false"
    aria-label="Cells from a spreadsheet"
    aria-invalid={error !== undefined}
    placeholder={`${first}\t${second}\t250\n${second}\t${first}\t1.5G`}
    bind:value={text}></textarea>
  {#if error}
    <Notice tone="bad">{error}</Notice>
  {:else if sheet}
    {@const empty = sheet.flows.length - sending.length}
    <Notice tone="good">
      {shapes[sheet.shape]}: {count(sending.length, 'demand')}, {formatRate(
        sending.reduce((sum, { rate }) => sum + rate, 0),
      )} in all{empty > 0 ? `, and ${count(empty, 'pair')} set to nothing` : ''}.
    </Notice>
  {/if}
  {#if sheet?.usedUnit}
    <Select
      showLabel
      label="Numbers with no unit are"
      width="180px"
      bind:value={unit}
      choices={RATE_UNITS.map(({ bps, name }) => ({ value: String(bps), label: name }))}
    />
  {/if}
  {#if scenario.demands.length > 0}
    <Switch label="Delete all other traffic" bind:checked={replace} />
  {/if}
</EditDialog>

<style>
  textarea {
    flex: none;
    resize: vertical;
    tab-size: 14;
    white-space: pre;
  }
</style>
