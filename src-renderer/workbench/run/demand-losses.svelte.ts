import { RunQuery } from './run-query.svelte.ts';
import type { Player } from './player.svelte.ts';
import { isLosing } from './series.ts';

/** For a component: the bit/s that each demand is losing, or NaN until the simulator has said. */
export function watchDemandLosses(
  player: () => Player | undefined,
  wanted: () => boolean = () => true,
): (demand: number) => number {
  const frame = $derived(player()?.frame);
  const losing = $derived(frame !== undefined && isLosing(frame));
  const query = new RunQuery(player, () =>
    losing && wanted() ? { demandLosses: true } : undefined,
  );
  const losses = $derived(query.answer?.demandLosses);
  return (demand) => (losing ? (losses?.[demand] ?? NaN) : 0);
}
