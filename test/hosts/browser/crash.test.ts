// The whole app in a process of its own, ended while a run is playing.
import { expect, test } from 'vitest';
import { openApp, tempFolder } from '../../support/app.ts';
import { sketch } from '../../support/cases.ts';
import { startHost } from '../../support/host.ts';
import { isPosix } from '../../support/platform.ts';
import { connectTo } from '../../support/socket-client.ts';

const scenario = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 1e8]]);
const cut = { type: 'link-down', link: 'A-C' };

test.for([
  ['SIGKILL', 'interrupted'],
  [isPosix ? 'SIGTERM' : undefined, 'finished'],
] as const)(
  'after %s the run is %s, and can be replayed and continued',
  async ([signal, status]) => {
    const folder = tempFolder();
    const host = await startHost(folder);
    const call = connectTo(host.url);
    let id: string;
    try {
      const stored = await call('scenarios.create', { scenario });
      id = (await call('live.start', { scenarioId: stored.id, startAt: 20 })).summary.id;
      await call('live.control', { id, playing: true, speed: 1 });
      await call('live.act', { id, actions: [cut] });
    } finally {
      await host.stop(signal);
    }

    const app = openApp(folder);
    const run = await app.call('runs.get', { id });
    expect(run).toMatchObject({ summary: { status }, scenario, actions: [cut] });
    expect(await app.call('runs.verify', { id })).toMatchObject({ verified: true });
    const branch = await app.call('live.branch', { id, at: 20 });
    expect(branch.differsAt).toBeUndefined();
  },
);
