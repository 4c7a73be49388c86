import type { RunSettings } from '../../../src-main/engine/settings.ts';
import { estimatePacketWork } from '../../../src-main/workload/packet-work.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { formatNumber } from '../../../src-main/model/units.ts';
import { confirm } from '../../ui/overlays.svelte.ts';

/** The scale asked for or, if the core would refuse it, one that the user accepts instead. */
export async function agreeOnScale(
  scenario: Scenario,
  { duration, scale }: Pick<RunSettings, 'duration' | 'scale'>,
): Promise<number | undefined> {
  const { excess, suggestedScale } = estimatePacketWork(scenario, duration, scale);
  if (!excess) return scale;
  const times = formatNumber(suggestedScale);
  const agreed = await confirm({
    title: 'Too many packets to simulate',
    text: `This run would ${excess}. Scale it down, so that one simulated packet stands for ${times}; or else shorten it, or use fluid traffic.`,
    confirm: `Scale down ${times} times`,
  });
  return agreed ? suggestedScale : undefined;
}
