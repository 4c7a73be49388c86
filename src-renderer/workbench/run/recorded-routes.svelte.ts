import { call, type Result } from '../../api.ts';
import type { Player } from './player.svelte.ts';

/** Most answers about the past come sooner than this, and are whole. */
const WAIT_MS = 150;

/** A router's next hops at a past moment, for as long as the simulator has yet to get there. */
export class RecordedRoutes {
  routes = $state.raw<Result<'runs.routes'>>(null);

  /** `answeredAt` is the moment of the whole answer that is in hand. */
  constructor(
    player: () => Player | undefined,
    router: () => number,
    answeredAt: () => number | undefined,
  ) {
    $effect(() => {
      const [id, at, node] = [player()?.run.id, player()?.cursor, router()];
      if (id === undefined || at === undefined || at === answeredAt()) return;
      let wanted = true;
      const timer = setTimeout(async () => {
        // Whatever fails here fails for the whole answer too, which says so.
        const routes = await call('runs.routes', { id, at, router: node }).catch(() => null);
        if (wanted) this.routes = routes;
      }, WAIT_MS);
      return () => {
        wanted = false;
        clearTimeout(timer);
        this.routes = null;
      };
    });
  }
}
