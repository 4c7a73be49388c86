// Uses each part that packaging can break: built-in scenarios, worker threads, SQLite, migrations.
import type { App } from './app.ts';

export async function checkCore(app: App, report: (done: string) => void): Promise<void> {
  const scenarios = await app.call('scenarios.list');
  const { id } = await app.call('scenarios.duplicate', { id: scenarios[0].id });
  await app.call('scenarios.get', { id });
  report(`${scenarios.length} built-in scenarios were read, and one was copied to the library.`);
  await app.context.jobs.run('backUp', app.context.library.file);
  report('A worker thread backed up the library.');
}
