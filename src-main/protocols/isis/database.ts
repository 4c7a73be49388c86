// One level's link-state database, and its ageing (ISO 10589, sections 7.3.15 and 7.3.16).
import type { RouterContext } from '../../router/protocol.ts';
import { Deadline } from '../deadline.ts';
import { sameContent, type Level, type Lsp, type LspContent } from './messages.ts';
import type { RouterTimer } from './timers.ts';

/** MaxAge, and ZeroAgeLifetime: how long the header of a purged LSP is kept. */
export const LIFETIME_SECONDS = 1200;
const ZERO_AGE_SECONDS = 60;

const EMPTY: LspContent = { links: new Map(), prefixes: new Map() };

export interface DatabaseListener {
  /** A new instance is to go to every neighbour, but the one on the port that it came by. */
  flood(level: Level, lsp: Lsp, from?: number): void;
  contentChanged(): void;
}

export class Database {
  readonly level: Level;
  /** By key. */
  readonly lsps: (Lsp | undefined)[] = [];

  private readonly context: RouterContext<unknown>;
  private readonly listener: DatabaseListener;
  /** No later than the first of them expires. */
  private readonly ageing: Deadline;

  constructor(context: RouterContext<unknown>, level: Level, listener: DatabaseListener) {
    this.context = context;
    this.level = level;
    this.listener = listener;
    this.ageing = new Deadline(context, 'ageing' satisfies RouterTimer, level);
  }

  /** In the order of their keys. */
  get all(): Lsp[] {
    return this.lsps.filter((lsp) => lsp !== undefined);
  }

  install(lsp: Lsp, from?: number): void {
    const { lsps } = this;
    while (lsps.length <= lsp.key) lsps.push(undefined);
    const held = lsps[lsp.key];
    lsps[lsp.key] = lsp;
    this.ageBy(lsp.expiresAt);
    this.listener.flood(this.level, lsp, from);
    if (!sameContent(lsp, held)) this.listener.contentChanged();
  }

  /** Floods its header alone, which removes it everywhere. */
  purge({ key, sequence, origin }: Lsp): void {
    const expiresAt = this.context.now + ZERO_AGE_SECONDS;
    this.install(
      Object.freeze({ key, sequence, expiresAt, purged: true, origin, refresh: false, ...EMPTY }),
    );
  }

  ageingTimerFired(): void {
    const dueAt = this.ageing.at ?? -Infinity;
    if (!this.ageing.passed()) return;
    for (const lsp of this.all) {
      if (lsp.expiresAt > Math.max(dueAt, this.context.now)) this.ageBy(lsp.expiresAt);
      else if (lsp.purged) this.lsps[lsp.key] = undefined;
      else this.purge(lsp);
    }
  }

  clear(): void {
    this.lsps.length = 0;
    this.ageing.clear();
  }

  private ageBy(at: number): void {
    if (at < (this.ageing.at ?? Infinity)) this.ageing.setAt(at);
  }
}
