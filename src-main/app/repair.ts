// Finding and repairing damaged items, with the app's knowledge of what follows from what.
import { readJson } from '../../db/cells.ts';
import type { Rebuilders } from '../../db/damage.ts';
import { isQuickToRead } from '../../db/health.ts';
import type { Library } from '../../db/library.ts';
import { pendingRecovery, type Recovery } from '../../db/recovery.ts';
import type { Drill } from '../drills/drill.ts';
import { cardOf } from '../drills/trainee-view.ts';
import { decodeChunks } from '../formats/backhoe/chunks.ts';
import type { DamagedItem, ItemKind } from '../wording/library-damage.ts';
import type { Context, Service } from './context.ts';
import { dataFolder } from './paths.ts';
import { LiveRuns } from './runs/live-runs.ts';
import { additionOf } from './runs/stored-runs.ts';

function rebuilders({ sql, scenarios, runs, drills }: Library): Rebuilders {
  return {
    scenario: (id) => void scenarios.save(id, scenarios.get(id).scenario),
    run: (id) => runs.setResult(id, additionOf(decodeChunks(runs.chunks(id)), []).result),
    drill: (id) => {
      const drill = readJson<Drill>(sql, 'drills', 'body', id);
      if (drill) drills.save(id, drill, cardOf(drill));
    },
  };
}

/** Found without opening the library, and nothing if its folder cannot be read. */
export function peekAtRecovery(): Recovery | undefined {
  try {
    return pendingRecovery(dataFolder());
  } catch {
    return undefined;
  }
}

export class Repair implements Service {
  private readonly context: Context;
  private suspected = false;

  constructor(context: Context) {
    this.context = context;
  }

  /** Damage has been met. The pages are told, and the next check leaves nothing out. */
  suspect(): void {
    this.suspected = true;
    this.context.emit('library.damaged', undefined);
  }

  /** A large library's recordings are read only if `thorough`, or if there is cause. */
  check(thorough: boolean): DamagedItem[] {
    const { library } = this.context;
    library.storage.secure();
    const recordings = thorough || this.suspected || isQuickToRead(library.file);
    return library.damage.find({ recordings });
  }

  repair(): DamagedItem[] {
    const { library, emit } = this.context;
    const repaired = library.damage.repair(rebuilders(library));
    emit('library.changed', undefined);
    return repaired;
  }

  async discard(kind: ItemKind, id: string): Promise<void> {
    const { library, service, emit } = this.context;
    library.damage.discard(kind, id);
    if (kind === 'run') await service(LiveRuns).abandon(id);
    emit('library.changed', undefined);
  }

  close(): void {}
}
