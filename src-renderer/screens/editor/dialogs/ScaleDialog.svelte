<script lang="ts">
  import { scaleToUtilization } from '../../../../src-main/generators/traffic.ts';
  import { InputError } from '../../../../src-main/model/errors.ts';
  import { formatNumber, formatPercent, formatRate } from '../../../../src-main/model/units.ts';
  import Field from '../../../ui/Field.svelte';
  import { peakCodec } from '../../../editing/codecs.ts';
  import { multiplyDemands } from '../../../editing/edits/demands.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import EditDialog from './EditDialog.svelte';

  let { build }: { build: BuildState } = $props();

  let target = $state(0.8);
  const peak = $derived(build.analysis.peakUtilization);
  const totalBps = $derived(build.analysis.sentBps.reduce((sum, bps) => sum + bps, 0));

  const { configured } = $derived(build);

  function apply(): void {
    if (configured && peak === 0)
      throw new InputError(
        '',
        'No link has a load yet. Wait for the map to show them, or mend the problems.',
      );
    build.editor.edit('Scale traffic', (now) =>
      configured
        ? multiplyDemands(now, now.demands.keys(), target / peak)
        : { ...now, demands: scaleToUtilization(now, target) },
    );
  }
</script>

<EditDialog
  {build}
  title="Scale traffic"
  description="Every demand is multiplied alike. {configured
    ? 'As configured'
    : 'On shortest paths'}, the busiest link is now at {formatPercent(peak)}."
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
