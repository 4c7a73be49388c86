// What the app gives to the code that answers requests.
import type { Library } from '../../db/library.ts';
import type { Progress } from '../wire/messages.ts';
import type { Events } from './api/events.ts';
import type { Jobs } from './jobs/jobs.ts';

/** State that outlives a request, such as the live runs. */
export interface Service {
  /** Called before the workers and the library close: the last chance to store anything. */
  close(): void | Promise<void>;
  /** Tries to store what it holds, and gives a sentence for each thing that still is not stored. */
  unsavedWork?(): string[];
}

export interface Context {
  readonly library: Library;
  readonly jobs: Jobs;
  /** Sends an event to every open page. */
  readonly emit: <E extends keyof Events>(event: E, payload: Events[E]) => void;
  /** The app's one instance of a class, made when it is first asked for. */
  readonly service: <S extends Service>(Kind: new (context: Context) => S) => S;
  readonly log: (message: string) => void;
}

/** Its last two fields make a `CallOptions`, so it can be handed to `jobs.run` as it is. */
export interface RequestContext extends Context {
  /** Aborted when the caller cancels, or its page goes away. */
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}
