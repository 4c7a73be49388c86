import { expect, test } from 'vitest';
import { CancelledError } from '../../../src-main/wire/errors.ts';
import { openApp } from '../../support/app.ts';
import { sketch } from '../../support/cases.ts';

const scenario = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], { duration: 100 });
const cut = { at: 20, type: 'link-down', link: 'A-C' } as const;
const ospf = { strategy: 'ospf' };

test('each contender is kept once, and a cancelled comparison keeps nothing', async () => {
  const app = openApp();
  const slow = { ...ospf, parameters: { fastDetection: false } };
  const payload = { scenario, actions: [cut], contenders: [ospf, slow, ospf], seeds: 2 };
  const stop = new AbortController();
  const watch = {
    signal: stop.signal,
    onProgress: ({ fraction }: any) => fraction > 0 && stop.abort(),
  };
  await expect(app.call('compare.run', payload, watch)).rejects.toThrow(CancelledError);
  expect(await app.call('runs.list')).toEqual([]);

  const heard: any[] = [];
  const first = await app.call('compare.run', payload, { onProgress: (each) => heard.push(each) });
  expect(heard.at(-1)).toEqual({ fraction: 1, text: '6 of 6 runs done', parts: [1, 1, 1] });
  expect(first.rows.map(({ label }) => label)).toEqual([
    'OSPF (fast detection on) #1',
    'OSPF (fast detection on) #2',
    'OSPF (fast detection off)',
  ]);
  const again = await app.call('compare.run', payload);
  expect(again).toEqual(first);
  expect(await app.call('runs.list')).toHaveLength(3);

  const other = await app.call('compare.run', { ...payload, actions: [{ ...cut, at: 21 }] });
  expect(other.rows[0].runId).not.toBe(first.rows[0].runId);
});

test('a run that was stopped early is taken as far as the other', async () => {
  const app = openApp();
  const stopped = async (network: typeof scenario, startAt: number) => {
    const { summary } = await app.call('live.start', {
      scenario: network,
      actions: [cut],
      startAt,
    });
    await app.call('live.stop', { id: summary.id });
    return summary.id;
  };
  const ids = [await stopped(scenario, 30), await stopped(scenario, 80)];
  const { rows, notes, verdict } = await app.call('compare.stored', { ids });
  expect(rows[0].trials).toEqual(rows[1].trials);
  expect(verdict[0]).toMatch(/too close to call/);
  expect(notes).toEqual([expect.stringMatching(/#1 ends at 00:30. It is simulated on to 01:20/)]);

  const elsewhere = sketch([{ id: 'A-C', from: 'X', to: 'Y' }], [['X', 'Y', 1e6]]);
  await expect(
    app.call('compare.stored', { ids: [ids[0], await stopped(elsewhere, 30)] }),
  ).rejects.toThrow('different networks');
});

test.for([
  [{ contenders: [{ strategy: 'osfp' }] }, 'Did you mean "ospf"?'],
  [{ contenders: [] }, 'contenders'],
  [{ seeds: 0 }, 'seeds'],
  [{ actions: [{ ...cut, link: 'A-Z' }] }, '"A-Z"'],
  [{ settings: { measureFrom: 100 } }, 'must be before the end'],
] as const)('%j is refused', async ([change, message]) => {
  const payload: any = { scenario, contenders: [ospf], ...change };
  await expect(openApp().call('compare.run', payload)).rejects.toThrow(message);
});
