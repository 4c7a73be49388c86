import { untrack } from 'svelte';
import type { InspectionQuery } from '../../../src-main/analysis/inspect/inspect.ts';
import { call, type Result } from '../../api.ts';
import { errorText } from '../../ui/toasts.svelte.ts';
import type { Player } from './player.svelte.ts';

/** While the clock runs, tables are read afresh this often at most. */
const REST_MS = 250;
/** The answer to the question before stays this long, so that a quick new one causes no flicker. */
const GRACE_MS = 120;
/** When an answer about the past takes this long, the page owns up to showing an older one. */
const PATIENCE_MS = 400;

/**
 * Keeps asking the simulator about what the recording does not hold, for as long as the component
 * that made it is on screen. One question is out at a time, and the next is always the newest.
 * Without a player it asks nothing.
 */
export class RunQuery {
  answer = $state.raw<Result<'runs.inspect'>>();
  error = $state<string>();
  private wanted: { player: Player; query: InspectionQuery } | undefined;
  private busy = false;
  private wake: (() => void) | undefined;
  private subject = '';

  constructor(
    player: () => Player | undefined,
    query: () => InspectionQuery | undefined,
    restMs = REST_MS,
  ) {
    const question = $derived(JSON.stringify(player() && query()));
    const subject = $derived(`${player()?.run.id} ${question}`);
    const idle = $derived(question === undefined);
    $effect.pre(() => {
      void [player(), idle];
      this.answer = this.error = undefined;
    });
    $effect.pre(() => {
      this.subject = subject;
      this.wake?.();
      const outdated = untrack(() => this.answer);
      const timer = setTimeout(
        () => this.answer === outdated && (this.answer = undefined),
        GRACE_MS,
      );
      return () => {
        clearTimeout(timer);
        this.wanted = undefined;
      };
    });
    $effect(() => {
      // Stepping from message to message can change the routers without moving the clock.
      const asked = player();
      void [subject, asked?.cursor ?? asked?.run.live];
      this.wanted =
        !asked || question === undefined
          ? undefined
          : { player: asked, query: JSON.parse(question) };
      queueMicrotask(() => void this.ask(restMs));
    });
  }

  private async ask(restMs: number): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    while (this.wanted) {
      const { subject } = this;
      const { player, query } = this.wanted;
      const startMs = performance.now();
      this.wanted = undefined;
      let overdue = false;
      const patience = setTimeout(() => {
        overdue = !player.inControl;
        if (overdue) player.overdueAnswers++;
      }, PATIENCE_MS);
      const outcome = await call('runs.inspect', {
        id: player.run.id,
        at: player.cursor,
        ...query,
      }).then(
        (answer) => ({ answer, error: undefined }),
        (error) => ({ answer: undefined, error: errorText(error) }),
      );
      clearTimeout(patience);
      if (overdue) player.overdueAnswers--;
      if (subject !== this.subject) continue;
      Object.assign(this, outcome);
      if (!player.playing) continue;
      // A costly question is asked less often, to leave the simulator time to simulate.
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        setTimeout(resolve, Math.max(restMs, Math.min(2000, 3 * (performance.now() - startMs))));
      });
    }
    this.busy = false;
  }
}
