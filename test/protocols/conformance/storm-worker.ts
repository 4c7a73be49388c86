// A thread of `npm run storms`. It answers each id and seed with how that storm went.
import { parentPort } from 'node:worker_threads';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { runConfiguredStorm } from './configured-storm.ts';
import { CONFIGURED_STORMS } from './generators.ts';
import { runStorm } from './run-storm.ts';

/** Inspecting and replaying costs several times the storm itself, so only some storms have it. */
const INSPECT_EVERY = 20;

export type StormReport = Omit<ReturnType<typeof runStorm>, 'simulation'> | { error: unknown };

function weather(id: string, seed: number): StormReport {
  try {
    const inspect = seed % INSPECT_EVERY === 0;
    const generator = CONFIGURED_STORMS.find((each) => each.id === id);
    const { events, ambushes, loopSeconds, recoverySeconds } = generator
      ? runConfiguredStorm(generator, seed, inspect)
      : runStorm(findStrategy(id), seed, { commits: seed % 2 === 0, inspect });
    return { events, ambushes, loopSeconds, recoverySeconds };
  } catch (error) {
    return { error };
  }
}

parentPort!.on('message', ({ id, seed }) => parentPort!.postMessage(weather(id, seed)));
