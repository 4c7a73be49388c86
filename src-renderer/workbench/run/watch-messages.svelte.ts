import { untrack } from 'svelte';
import type { MapMessage } from '../../map/types.ts';
import { Flights } from './flights.ts';
import { RunQuery } from './run-query.svelte.ts';
import type { Player } from './player.svelte.ts';

const RECALLED = 200;
const RECALL_EVERY_MS = 60;

/** For a component: the messages to draw on the map, while `wanted` says so. */
export function watchMessages(
  player: () => Player,
  wanted: () => boolean,
): { readonly list: MapMessage[] } {
  const flights = new Flights();
  let list = $state.raw<MapMessage[]>([]);
  let frame = 0;
  let recalledAt = Infinity;

  const recalling = (): boolean => wanted() && player().cursor !== undefined && player().run.small;
  const past = new RunQuery(
    player,
    () => (recalling() ? { messages: { limit: RECALLED } } : undefined),
    RECALL_EVERY_MS,
  );

  function draw(): void {
    cancelAnimationFrame(frame);
    const { at, state } = player();
    const { messages, catchingUp } = flights.positions(at, performance.now(), (link) =>
      state.linkUp(link),
    );
    if (messages.length > 0 || list.length > 0) list = messages;
    if (catchingUp) frame = requestAnimationFrame(draw);
  }

  $effect.pre(() => {
    void player();
    flights.clear();
    return () => cancelAnimationFrame(frame);
  });
  $effect(() => {
    const { run, cursor } = player();
    if (wanted() && cursor === undefined && run.live) {
      const { flights: crossing, current, playing } = run.live;
      flights.add(
        crossing.filter(({ arrivesAt }) => playing || arrivesAt > current.at),
        performance.now(),
      );
    }
    untrack(draw);
  });
  $effect(() => {
    const { at, messages } = past.answer ?? {};
    if (at === undefined) return void (recalledAt = Infinity);
    const since = untrack(() => player().playing) ? Math.min(recalledAt, at) : at;
    flights.add(
      messages?.messages.filter(({ arrivesAt }) => arrivesAt > since) ?? [],
      performance.now(),
    );
    recalledAt = at;
    untrack(draw);
  });

  return {
    get list() {
      return list;
    },
  };
}
