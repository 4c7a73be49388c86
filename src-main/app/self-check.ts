// Uses each part that packaging can break: built-in scenarios, worker threads, SQLite, migrations.
import type { App } from './app.ts';

const CUT_AT_SECONDS = 5;
const RUN_SECONDS = 30;

export async function checkCore(app: App, report: (done: string) => void): Promise<void> {
  const scenarios = await app.call('scenarios.list');
  const { id: scenarioId } = await app.call('scenarios.duplicate', { id: 'abilene' });
  const { scenario } = await app.call('scenarios.get', { id: scenarioId });
  report(`${scenarios.length} scenarios were listed, and one was copied to the library.`);

  const { summary } = await app.call('live.start', {
    scenarioId,
    settings: { duration: RUN_SECONDS },
    actions: [{ at: CUT_AT_SECONDS, type: 'link-down', link: scenario.links[0].id }],
    startAt: RUN_SECONDS,
  });
  await app.call('live.stop', { id: summary.id });
  const { verified } = await app.call('runs.verify', { id: summary.id });
  if (!verified) throw new Error('The stored run differs from a second simulation.');
  report('A run with a cut link was simulated, stored, read back and verified.');
}
