// The core that every host runs: one library, the workers, and the API over both.
import { Library } from '../../db/library.ts';
import { DamageError } from '../../db/storage-error.ts';
import { isConflict } from '../model/conflict.ts';
import { InputError, quote } from '../model/errors.ts';
import { checkSchema } from '../model/schema-check.ts';
import { CancelledError } from '../wire/errors.ts';
import type { CallOptions } from '../wire/messages.ts';
import type { Events } from './api/events.ts';
import { requests, type CallArguments, type Method, type Result } from './api/index.ts';
import type { Request } from './api/request.ts';
import { AutoBackup } from './auto-backup.ts';
import type { Context, Service } from './context.ts';
import { Jobs } from './jobs/jobs.ts';
import { LibraryWatch } from './library-watch.ts';
import { appendLog } from './log.ts';
import { builtInFolder, dataFolder } from './paths.ts';
import { Repair } from './repair.ts';

export type EmittedEvent = { [E in keyof Events]: { event: E; payload: Events[E] } }[keyof Events];

export class App {
  readonly context: Context;
  private readonly listeners = new Set<(emitted: EmittedEvent) => void>();
  private readonly services = new Map<unknown, Service>();
  private readonly logCrash = (error: Error): void => this.context.log(`Crash: ${error.stack}`);
  private closing: Promise<void> | undefined;

  /** Opens the library in `folder`, and creates it on the first start. */
  constructor(folder = dataFolder()) {
    this.context = {
      library: new Library(folder, builtInFolder),
      jobs: new Jobs(),
      emit: (event, payload) => {
        for (const listener of this.listeners) listener({ event, payload } as EmittedEvent);
      },
      service: <S extends Service>(Kind: new (context: Context) => S) => {
        if (!this.services.has(Kind)) this.services.set(Kind, new Kind(this.context));
        return this.services.get(Kind) as S;
      },
      log: (message) => appendLog(folder, message),
    };
  }

  /** For a host that stays open: backups, news of others' writes, and crashes in the log. */
  startUpkeep(): void {
    // The page opens on a live run, and takes a while to ask for it.
    this.context.jobs.prepare('runHost');
    this.context.service(AutoBackup);
    this.context.service(LibraryWatch);
    process.on('uncaughtExceptionMonitor', this.logCrash);
  }

  get hasUpkeep(): boolean {
    return this.services.has(AutoBackup);
  }

  call<M extends Method>(method: M, ...rest: CallArguments<M, CallOptions>): Promise<Result<M>> {
    return this.dispatch(method, rest[0], rest[1]) as Promise<Result<M>>;
  }

  /** Answers a request of which nothing is known yet, not even that its method exists. */
  async dispatch(method: string, payload: unknown, watch: CallOptions = {}): Promise<unknown> {
    if (this.closing) throw new CancelledError();
    if (!Object.hasOwn(requests, method)) {
      throw new InputError('', `There is no request ${quote(method)}.`);
    }
    const { schema, handle }: Request = requests[method as Method];
    const { signal = new AbortController().signal, onProgress = (): void => {} } = watch;
    try {
      return await handle(checkSchema(schema, payload), { ...this.context, signal, onProgress });
    } catch (error) {
      if (error instanceof DamageError) this.context.service(Repair).suspect();
      if (!(error instanceof InputError || error instanceof CancelledError || isConflict(error))) {
        this.context.log(`${method} failed: ${error instanceof Error ? error.stack : error}`);
      }
      throw error;
    }
  }

  /** Hears every event, until the function that it returns is called. */
  subscribe(listener: (emitted: EmittedEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Tries once more to store everything. Gives a sentence for each thing that quitting would lose. */
  unsavedWork(): string[] {
    const losses = [...this.services.values()].flatMap((service) => service.unsavedWork?.() ?? []);
    try {
      this.context.library.storage.secure();
    } catch (error) {
      losses.push(
        `All that was done since the last backup is at risk. ${(error as Error).message}`,
      );
    }
    return losses;
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  private async shutDown(): Promise<void> {
    for (const service of [...this.services.values()].reverse()) {
      try {
        await service.close();
      } catch (error) {
        this.context.log(`Closing failed: ${error instanceof Error ? error.stack : error}`);
      }
    }
    await this.context.jobs.close();
    this.context.library.close();
    process.off('uncaughtExceptionMonitor', this.logCrash);
  }
}
