// A worker thread's side of the conversation with `Thread`.
import { parentPort } from 'node:worker_threads';
import { packError } from '../../wire/errors.ts';
import type { Progress, Reply } from '../../wire/messages.ts';

const PROGRESS_INTERVAL_MS = 80;

type Loaders = Record<string, () => Promise<(input: never, notify: never) => unknown>>;

export interface Registry {
  tasks: Loaders;
  actors: Loaders;
}

export type ThreadRequest =
  | { kind: 'task' | 'actor'; name: string; input: unknown }
  | { kind: 'load'; name: string }
  | { kind: 'method'; name: string; args: unknown[] };

export type ThreadMessage = Reply | { kind: 'event'; event: unknown };

function post(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

function progressReporter(id: number): (progress: Progress) => void {
  let lastMs = -Infinity;
  return (progress) => {
    if (progress.fraction < 1 && performance.now() - lastMs < PROGRESS_INTERVAL_MS) return;
    lastMs = performance.now();
    post({ kind: 'progress', id, progress });
  };
}

export function serveThread(registry: Registry): void {
  let actor: Promise<unknown> | undefined;

  async function handle(id: number, request: ThreadRequest): Promise<unknown> {
    if (request.kind === 'method') {
      const target = (await actor) as Record<string, (...args: unknown[]) => unknown>;
      return target[request.name](...request.args);
    }
    if (request.kind === 'load') return void (await registry.actors[request.name]());
    const input = request.input as never;
    if (request.kind === 'task') {
      return (await registry.tasks[request.name]())(input, progressReporter(id) as never);
    }
    const emit = (event: unknown): void => post({ kind: 'event', event });
    actor = registry.actors[request.name]().then((make) => make(input, emit as never));
    await actor;
    return undefined;
  }

  parentPort?.on('message', async ({ id, request }: { id: number; request: ThreadRequest }) => {
    try {
      post({ kind: 'result', id, result: await handle(id, request) });
    } catch (error) {
      post({ kind: 'error', id, error: packError(error) });
    }
  });
}
