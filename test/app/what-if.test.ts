import { expect, test } from 'vitest';
import { CancelledError } from '../../src-main/wire/errors.ts';
import { openApp } from '../support/app.ts';
import { loadCase, sketch } from '../support/cases.ts';

test('tuning reports its progress, and stops when it is cancelled', async () => {
  const stop = new AbortController();
  const texts: unknown[] = [];
  const tuning = openApp().call(
    'whatIf.tune',
    { scenario: loadCase('backbone-20') },
    { signal: stop.signal, onProgress: ({ text }) => (texts.push(text), stop.abort()) },
  );
  await expect(tuning).rejects.toThrow(CancelledError);
  expect(texts[0]).toMatch(/^Best so far: peak \d+%/);
});

test('a bad scenario or failure is named, and a name stays text in a spreadsheet', async () => {
  const app = openApp();
  const nodes = [{ id: 'A', label: '=SUM(1)' }, { id: 'B' }];
  const scenario = sketch(['A-B'], [['A', 'B', 1e6]], { nodes });
  await expect(app.call('whatIf.sweep', { scenario: { ...scenario, nodes: [] } })).rejects.toThrow(
    'links',
  );
  const actions = [{ type: 'link-down', link: 'B-A' } as const];
  await expect(app.call('whatIf.diagnose', { scenario, actions })).rejects.toThrow('"B-A"');
  const { csv } = await app.call('whatIf.sweep', { scenario, failures: ['nodes'] });
  expect(csv.failures).toContain(`1,node,A,"'=SUM(1)",1000000`);
  expect(csv.links).toContain('A-B,A,B,0.001,0,,');
});
