<script lang="ts">
  import { scaleToUtilization } from '../../../../src-main/generators/traffic.ts';
  import { formatNumber, formatPercent, formatRate } from '../../../../src-main/model/units.ts';
  import Field from '../../../ui/Field.svelte';
  import { peakCodec } from '../codecs.ts';
  import type { Workbench } from '../workbench.svelte.ts';
  import EditDialog from './EditDialog.svelte';

  let { bench }: { bench: Workbench } = $props();

  let target = $state(0.8);
  const peak = $derived(bench.survey.peakUtilization);
  const totalBps = $derived(bench.survey.sentBps.reduce((sum, bps) => sum + bps, 0));

  function apply(): void {
    bench.editor.edit('Scale traffic', (now) => ({
      ...now,
      demands: scaleToUtilization(now, target),
    }));
  }
</script>

<EditDialog
  {bench}
  title="Scale traffic"
  description="Every demand is multiplied alike. On shortest paths, the busiest link is now at {formatPercent(
    peak,
  )}."
  confirm="Scale"
  width={420}
  {apply}
>
  <Field
    label="Peak utilization wanted"
    hint={peak > 0
      ? `${formatNumber(target / peak)}× the traffic: from ${formatRate(totalBps)} to ${formatRate((totalBps * target) / peak)}.`
      : undefined}
    codec={peakCodec}
    bind:value={target}
  />
</EditDialog>
