import { RunQuery } from './run-query.svelte.ts';
import { latestBy } from './moments.ts';
import type { Player } from './player.svelte.ts';

/**
 * For a component: routes can change between two frames of a recording. Where the playhead rests
 * after such a change, this has the moment simulated again, so that the map agrees with the log.
 */
export function keepFrameExact(player: () => Player): void {
  const wanted = $derived.by(() => {
    const { run, cursor, playing } = player();
    if (cursor === undefined || playing || !run.small || run.settings.traffic === 'packet')
      return false;
    return (latestBy(run.log, cursor)?.at ?? 0) > (latestBy(run.frames, cursor)?.at ?? 0);
  });
  const query = new RunQuery(player, () => (wanted ? { frame: true } : undefined));
  $effect(() => {
    const { answer } = query;
    player().exactFrame = answer?.faithful ? answer.frame : undefined;
  });
}
