// A process that writes to a library, and prints one line of JSON after each write has returned.
// Its argument is `{ folder, builtInFolder, migrations, work, tag, times }`.
import { writeSync } from 'node:fs';
import { Library } from '../../../db/library.ts';
import { contentOf, extraMigrations } from './writes.ts';

const {
  folder,
  builtInFolder,
  migrations,
  work,
  tag,
  times = 100_000,
} = JSON.parse(process.argv[2]);
const tell = (line: object) => writeSync(1, `${JSON.stringify(line)}\n`);
const open = (extra = 0) =>
  new Library(folder, builtInFolder, [...migrations, ...extraMigrations(extra)]);

const scenario: any = {
  version: 1,
  name: tag,
  nodes: [{ id: 'A' }],
  links: [],
  demands: [],
  events: [],
};

const WORK: Record<string, () => void> = {
  edit() {
    const { scenarios } = open();
    const { id } = scenarios.create({ ...scenario, seed: 0, description: contentOf(0) });
    for (let step = 1; step <= times; step++) {
      scenarios.save(id, { ...scenario, seed: step, description: contentOf(step) });
      tell({ id, step });
    }
  },
  record() {
    const { runs } = open();
    const id = runs.create({ name: tag, scenario, strategy: 'ospf', inputs: {} });
    for (let step = 1; step <= times; step++) {
      runs.append(id, { chunks: [Buffer.from(contentOf(step))], actions: [step], result: step });
      tell({ id, step });
    }
    runs.append(id, { status: 'finished' });
  },
  migrate() {
    for (let step = 1; step <= times; step++) {
      open(step).close();
      tell({ step });
    }
  },
};

tell({ started: true });
try {
  WORK[work]();
} catch (error) {
  tell({ error: (error as Error).message });
}
